using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Filmgate.Gateway.Admin;

/// <summary>
/// What all pages of the console share. Only the ways in derive from it directly; the rest are an <see cref="AdminPage"/>.
/// </summary>
internal abstract class ConsolePage : PageModel
{
    public const string NoticeKey = "notice";
    public const string WarningKey = "warning";

    /// <summary>A key for errors that belong to no one field.</summary>
    protected const string WholeForm = "";

    protected CancellationToken Aborted => HttpContext.RequestAborted;

    // By its name, Razor Pages would take this for the handler of an HTTP method PAGE.
    [NonHandler]
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        // Razor Pages would otherwise show the page, with nothing loaded, to a request that it has no handler for.
        var isRead = HttpMethods.IsGet(Request.Method) || HttpMethods.IsHead(Request.Method);
        if (context.HandlerMethod is null && !isRead)
        {
            context.Result = BadRequest();
            return;
        }

        context.Result = await PrepareAsync();
        if (context.Result is not null)
        {
            return;
        }

        await next();
        if (!isRead && !ModelState.IsValid && Response.StatusCode == StatusCodes.Status200OK)
        {
            Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
        }
    }

    /// <summary>Loads what the address names, before any handler runs.</summary>
    /// <returns>An answer that takes the handler's place, or null to go on.</returns>
    protected virtual Task<IActionResult?> PrepareAsync() => Task.FromResult<IActionResult?>(null);

    /// <summary>Goes to a path under /admin, and says there what was done.</summary>
    protected IActionResult Done(string path, string notice) => GoToSaying(path, NoticeKey, notice);

    /// <summary>Goes to a path under /admin, and says there why nothing was done.</summary>
    protected IActionResult Refused(string path, string warning) => GoToSaying(path, WarningKey, warning);

    protected IActionResult GoTo(string path) => LocalRedirect($"~/admin/{path}".TrimEnd('/'));

    /// <summary>Does something that may be refused, and shows the reason beside the field if it is.</summary>
    protected async Task<bool> TryAsync(string field, Func<Task> action)
    {
        try
        {
            await action();
            return true;
        }
        catch (FilmgateException refusal)
        {
            if (refusal is FieldException wrong && Request.HasFormContentType && Request.Form.ContainsKey(wrong.Field))
            {
                field = wrong.Field;
            }

            ModelState.AddModelError(field, refusal.Message);
            return false;
        }
    }

    /// <summary>Makes a change and goes on to a path under /admin. If the change is refused, the page stays and says why.</summary>
    protected async Task<IActionResult> ChangeAsync(Func<Task> change, string path, string notice)
    {
        if (await TryAsync(WholeForm, change))
        {
            return Done(path, notice);
        }

        return Page();
    }

    protected bool Require(bool holds, string field, string otherwise)
    {
        if (!holds)
        {
            ModelState.AddModelError(field, otherwise);
        }

        return holds;
    }

    /// <summary>For the two boxes of a new password.</summary>
    /// <exception cref="FieldException">They differ.</exception>
    protected static string NewPassword(string? password, string? again) =>
        password == again ? password ?? "" : throw new FieldException("Again", Passwords.Differ);

    private IActionResult GoToSaying(string path, string key, string message)
    {
        // The message travels in a cookie.
        TempData[key] = Words.Cut(message, 400);
        return GoTo(path);
    }
}
