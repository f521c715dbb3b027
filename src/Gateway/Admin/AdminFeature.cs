using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Filmgate.Gateway.Admin;

/// <summary>The staff console. Its pages name their own routes, all under /admin.</summary>
internal static class AdminFeature
{
    public static void AddAdmin(this IServiceCollection services)
    {
        services.AddSingleton<Jobs>().AddHostedService(provider => provider.GetRequiredService<Jobs>());
        services.AddSingleton<Uploads>().AddHostedService(provider => provider.GetRequiredService<Uploads>());
        services.AddSingleton<PickLists>().AddSingleton<EntityFinder>().AddSingleton<WorkFinder>().AddSingleton<EntryEditor>();
        services.AddSingleton<AgentSketches>().AddSingleton<UploadImports>();
        services.AddSingleton<SettingsEditor>().AddSingleton<VocabularyEditor>().AddSingleton<WorkflowEditor>();
        services.AddSingleton<SavedMappings>().AddSingleton<FileIntake>();
        services.Configure<CookieTempDataProviderOptions>(options =>
        {
            options.Cookie.Name = "filmgate-notice";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });

        // Collections have the same pages as agents.
        services.Configure<RazorPagesOptions>(pages => pages.Conventions
            .AddPageRoute("/Admin/Names/Names", "/admin/collections")
            .AddPageRoute("/Admin/Names/Name", "/admin/collections/{id:long}")
            .AddPageRoute("/Admin/Names/EditName", "/admin/collections/{id:long}/edit")
            .AddPageRoute("/Admin/Names/DeleteName", "/admin/collections/{id:long}/delete"));
    }
}
