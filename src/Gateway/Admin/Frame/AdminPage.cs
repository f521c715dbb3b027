using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Filmgate.Gateway.Admin;

/// <summary>A page that needs a sign-in. One that changes something also names a higher policy.</summary>
[Authorize(Roles.Reader)]
internal abstract class AdminPage : ConsolePage
{
    public bool MayEdit => User.IsInRole(Roles.Editor);

    public bool MayManage => User.IsInRole(Roles.Admin);

    /// <summary>For a page that shows a long list.</summary>
    public Paging Paging { get; protected set; } = new(Next: null);

    protected string Actor => User.Actor();

    [NonHandler]
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        // The request before this one may have saved something on another node.
        await HttpContext.RequestServices.GetRequiredService<CatalogueStore>().ConsoleFiles.RefreshAsync(Aborted);
        await base.OnPageHandlerExecutionAsync(context, next);
    }
}
