using Microsoft.Playwright;

namespace Filmgate.Tests;

/// <summary>One Chromium for all tests. It ends with the test process, when the driver's pipe closes.</summary>
internal static class Browser
{
    // Records name other hosts for their stills and videos, and no test may reach those.
    private const string OnlyLoopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

    private static readonly Lazy<Task<IBrowser>> Chromium = new(async () =>
        await (await Playwright.CreateAsync()).Chromium.LaunchAsync(
            new() { ExecutablePath = Surroundings.Chromium, Args = ["--no-proxy-server", OnlyLoopback] }));

    /// <summary>Opens a tab with cookies of its own. Addresses given to it are relative to <paramref name="siteUrl"/>.</summary>
    public static async Task<BrowserTab> OpenAsync(string siteUrl, bool phone = false, bool dark = false, bool scripts = true)
    {
        var context = await (await Chromium.Value).NewContextAsync(new()
        {
            BaseURL = siteUrl + "/",
            ViewportSize = phone ? new() { Width = 360, Height = 740 } : new() { Width = 1280, Height = 900 },
            ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
            JavaScriptEnabled = scripts,
        });

        // The limit only keeps a broken test from hanging.
        context.SetDefaultTimeout(120_000);
        Assertions.SetDefaultExpectTimeout(60_000);
        return new BrowserTab(await context.NewPageAsync(), new Uri(siteUrl));
    }
}
