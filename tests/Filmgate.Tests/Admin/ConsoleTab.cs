using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Filmgate.Tests.Admin;

/// <summary>A browser tab, worked as a person would: by the words on the page.</summary>
internal sealed class ConsoleTab(BrowserTab tab) : IAsyncDisposable
{
    public IPage Page => tab.Page;

    /// <summary>The last number in the address's path.</summary>
    public long Id => new Uri(Page.Url).AbsolutePath.Split('/').Select(part => long.TryParse(part, out var id) ? id : 0).Last(id => id > 0);

    public Task<IResponse> GoAsync(string path) => Page.GotoAsync($"admin/{path}".TrimEnd('/'));

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true }).And(Page.Locator("input, select, textarea"));

    public async Task FillAsync(params (string Label, string Text)[] values)
    {
        foreach (var (label, text) in values)
        {
            await Field(label).FillAsync(text);
        }
    }

    /// <summary>Presses a button or follows a link, and waits for the page that it leads to.</summary>
    public Task ClickAsync(string name) => LoadAsync(() => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true })
        .Or(Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true })).Last.ClickAsync());

    /// <summary>Presses a key, and waits for the page that it leads to.</summary>
    public Task PressAsync(string key) => LoadAsync(() => Page.Keyboard.PressAsync(key));

    public Task UnfoldAsync(string summary) => Page.Locator("summary", new() { HasText = summary }).First.ClickAsync();

    public Task SeeAsync(string text) => Assertions.Expect(Page.Locator("main")).ToContainTextAsync(text);

    /// <summary>The error is tied to the field, so that it is read out with it.</summary>
    public Task SeeErrorAsync(string label, string text) =>
        Assertions.Expect(Field(label)).ToHaveAccessibleDescriptionAsync(new Regex(text));

    public Task ChooseFileAsync(string name, string text) =>
        Field("File").SetInputFilesAsync(new FilePayload { Name = name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(text) });

    public async Task<string> DownloadAsync(ILocator control) =>
        await File.ReadAllTextAsync(await (await Page.RunAndWaitForDownloadAsync(() => control.ClickAsync())).PathAsync());

    public async Task SignInAsync(string name, string password)
    {
        await FillAsync(("Name", name), ("Password", password));
        await ClickAsync("Sign in");
    }

    /// <summary>
    /// Fails on an axe violation, on an address that has lost the path prefix, and on a form that posts without its token.
    /// </summary>
    public async Task CheckAsync(string prefix = ConsoleFixture.Prefix)
    {
        await tab.AssertAccessibleAsync();
        var addresses = await Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('*')]"
            + ".flatMap(e => ['href', 'src', 'action', 'formaction'].map(a => e.getAttribute(a))).filter(a => a)");
        Assert.All(addresses, address => Assert.Matches($"^(#|{prefix}/)", address));
        Assert.Equal(0, await Page.Locator("form[method=post]:not(:has([name=__RequestVerificationToken]))").CountAsync());
    }

    public ValueTask DisposeAsync() => tab.DisposeAsync();

    private async Task LoadAsync(Func<Task> action)
    {
        var loaded = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        void OnLoad(object sender, IPage page) => loaded.TrySetResult();
        Page.Load += OnLoad;
        await action();
        await loaded.Task.WaitAsync(TimeSpan.FromMinutes(2));
        Page.Load -= OnLoad;
    }
}
