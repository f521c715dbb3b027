namespace Filmgate.Tests;

[Collection(nameof(DemoSite))]
public sealed class AccessibilityTests(DemoSite site)
{
    [TheoryNeeding(Need.Chromium)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public async Task Every_kind_of_page_passes_axe_and_fits_the_screen(bool phone, bool dark)
    {
        var (fanny, video) = (await site.WorkAsync("Fanny och Alexander 1982"), await site.WorkAsync("Do You Remember This Movie 1979"));
        async Task<string> LinkedFrom(string work, string kind) =>
            Pages.Links(await site.Gateway.PageAsync(work)).Last(link => link.StartsWith($"/{kind}/", StringComparison.Ordinal));
        string[] paths =
        [
            "", "search", "search?q=family&genre=Drama&decade=1980s", "search?q=qqqq", fanny, video,
            await LinkedFrom(fanny, "agents"), await LinkedFrom(video, "collections"),
            await LinkedFrom(await site.WorkAsync("Hamlet staged by John Gielgud"), "events"), "collections", "partners", "no/such/page",
            $"{video}/tree", "originals?title=Do+You+Remember+This+Movie%3F",
            "search?view=grid&yearFrom=1950", "search/advanced", "search/facets/genre", "agents", "subjects",
            "archives", $"archives/local?work={fanny.Split('/')[1]}",
        ];

        await using var tab = await Browser.OpenAsync(site.Gateway.Url, phone, dark);
        foreach (var path in paths)
        {
            await tab.Page.GotoAsync(path);
            await tab.Page.UnfoldAsync();
            await tab.AssertAccessibleAsync();
        }

        if (phone)
        {
            await tab.Page.GotoAsync("search?q=bergman");
            await tab.Page.ClickAsync(".to-filters");
            await tab.AssertAccessibleAsync();
        }
    }
}
