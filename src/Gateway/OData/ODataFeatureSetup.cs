using System.Reflection;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.OData;
using Microsoft.AspNetCore.OData.Formatter.Serialization;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.Extensions.Options;

namespace Filmgate.Gateway;

/// <summary>The OData service.</summary>
internal static class ODataFeatureSetup
{
    public static void AddCatalogueOData(this IServiceCollection services)
    {
        // Every role may see private rows, so being signed in is what counts.
        services.AddHttpContextAccessor().AddScoped(provider =>
        {
            var caller = provider.GetRequiredService<IHttpContextAccessor>().HttpContext?.User;
            var store = provider.GetRequiredService<CatalogueStore>();
            return caller?.Identity?.IsAuthenticated == true ? store.Staff() : store.Public();
        });
        services.AddScoped<ODataQueries>().AddScoped<ODataSearch>().AddScoped<EntityTags>();
        services.AddScoped<WriteAnswers>().AddScoped<FunctionCalls>();
        services.AddMvcCore()
            .ConfigureApplicationPartManager(parts => parts.FeatureProviders.Add(new InternalControllers()))
            .AddOData(options =>
            {
                options.TimeZone = TimeZoneInfo.Utc;
                options.EnableQueryFeatures().Conventions.Clear();
            });
        services.AddSingleton(NewService);
    }

    public static void MapCatalogueOData(this WebApplication app) => app.MapControllers();

    private static ODataService NewService(IServiceProvider services)
    {
        var options = services.GetRequiredService<IOptions<ODataOptions>>().Value;
        options.AddRouteComponents(ODataRequests.Prefix, CatalogueEdm.Model, route => route
            .AddSingleton<SkipTokenHandler, NextLinks>()
            .AddSingleton<ODataResourceSerializer, RowSerializer>());
        return new ODataService(CatalogueEdm.Model);
    }

    private sealed class InternalControllers : ControllerFeatureProvider
    {
        protected override bool IsController(TypeInfo typeInfo) =>
            typeInfo.IsNotPublic && !typeInfo.IsAbstract && typeInfo.IsAssignableTo(typeof(ControllerBase));
    }
}
