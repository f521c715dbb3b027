using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Filmgate.Gateway;

/// <summary>A public page.</summary>
internal abstract class SitePage : PageModel
{
    public SourceTitles Sources => field ??= HttpContext.RequestServices.GetRequiredService<SourceTitles>();

    /// <summary>The site's root, with no final slash.</summary>
    public string SiteUrl => HttpContext.RequestServices.GetRequiredService<Identity>().SiteUrl(Request);

    /// <summary>The page's lasting address, from "~/"; null for a page that search engines should not list.</summary>
    public string? Address { get; protected set; }

    public string? Summary { get; protected set; }

    public JsonObject? StructuredData { get; protected set; }

    protected CancellationToken Cancellation => HttpContext.RequestAborted;

    public string Absolute(string address) => SiteUrl + address[1..];

    // By its name, Razor Pages would take this for the handler of an HTTP method PAGE.
    [NonHandler]
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        await Sources.LoadAsync(Cancellation);
        await next();
    }
}
