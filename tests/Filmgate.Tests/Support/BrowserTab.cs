using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Filmgate.Tests;

/// <summary>A browser page that notes script errors, breaches of the content security policy and requests to other hosts.</summary>
internal sealed class BrowserTab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public BrowserTab(IPage page, Uri site)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) => NoteIf(message.Text.Contains("Content Security Policy"), message.Text);
        page.Request += (_, request) => NoteIf(IsToOtherHost(request, site) && !MayLoad(request), $"Request to {request.Url}");
        page.Response += (_, response) => NoteIf(response.Status >= 400 && response.Url.Contains("/assets/"), $"Missing {response.Url}");
    }

    public IPage Page { get; }

    /// <summary>What a page may ask of other hosts. Until a visitor clicks, that is stills, without a word of who asks.</summary>
    public Func<IRequest, bool> MayLoad { get; set; } =
        request => request.ResourceType is "image" && string.IsNullOrEmpty(request.Headers.GetValueOrDefault("referer"));

    /// <summary>Fails on a WCAG 2.2 AA violation that axe finds, a page wider than the screen, or any fault noted so far.</summary>
    public async Task AssertAccessibleAsync()
    {
        var result = await Page.RunAxe(new AxeRunOptions
        {
            RunOnly = new() { Type = "tag", Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] },
            ResultTypes = [ResultType.Violations],
        });
        var violations = result.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id} ({rule.Help}): {node.Html}")).ToList();
        Assert.True(violations.Count == 0, $"{Page.Url}\n{string.Join('\n', violations)}");
        Assert.False(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"), $"{Page.Url} scrolls sideways.");
        Assert.True(faults.IsEmpty, $"{Page.Url}\n{string.Join('\n', faults)}");
    }

    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync();

    private static bool IsToOtherHost(IRequest request, Uri site) =>
        new Uri(request.Url) is { Scheme: not ("blob" or "data") } url && url.Authority != site.Authority;

    private void NoteIf(bool wrong, string fault)
    {
        if (wrong)
        {
            faults.Enqueue(fault);
        }
    }
}
