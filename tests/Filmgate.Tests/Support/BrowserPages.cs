using Microsoft.Playwright;

namespace Filmgate.Tests;

internal static class BrowserPages
{
    /// <summary>Clicks the first link of that name and waits for the page it leads to.</summary>
    public static async Task FollowAsync(this ILocator within, string name)
    {
        var from = within.Page.Url;
        await within.GetByRole(AriaRole.Link, new() { Name = name }).First.ClickAsync();
        await within.Page.ArriveAsync($"the link {name} has led to its page", url => url != from);
    }

    /// <summary>Waits until the page whose address ends so has loaded.</summary>
    public static Task ArriveAtAsync(this IPage page, string path) =>
        page.ArriveAsync($"{path} has loaded", url => url.EndsWith(path, StringComparison.Ordinal));

    // WaitForURLAsync can miss a load event that comes just as it starts to listen, and then waits in vain.
    private static Task ArriveAsync(this IPage page, string what, Func<string, bool> isThere) =>
        Eventually.TrueAsync(what, async () => isThere(page.Url) && await page.EvaluateAsync<string>("document.readyState") == "complete");

    /// <summary>Opens every fold, and throws the sources switch if the page shows one.</summary>
    public static Task UnfoldAsync(this IPage page) => page.EvaluateAsync("""
        document.querySelectorAll('details').forEach(fold => fold.open = true);
        document.querySelectorAll('#show-sources').forEach(box => box.checked = true);
        """);

    /// <summary>The visible text, with each run of white space as one space.</summary>
    public static async Task<string> ReadAsync(this ILocator part) =>
        string.Join(' ', (await part.InnerTextAsync()).Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

    public static Task<string> ReadAsync(this IPage page, string selector) => page.Locator(selector).ReadAsync();
}
