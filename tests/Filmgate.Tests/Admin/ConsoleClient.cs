using System.Net;
using System.Text.RegularExpressions;

namespace Filmgate.Tests.Admin;

/// <summary>Works the console over plain HTTP: it keeps cookies, follows redirects, and sends a form as its page filled it in.</summary>
internal sealed class ConsoleClient(string siteUrl) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });

    /// <param name="path">Under /admin.</param>
    public async Task<ConsoleReply> GetAsync(string path) => await ReadAsync(await http.GetAsync($"{siteUrl}/admin/{path}"));

    public async Task<ConsoleReply> GetAsync(Uri address) => await ReadAsync(await http.GetAsync(address));

    /// <summary>Opens a page, types into the controls of those names, and presses a button.</summary>
    public async Task<ConsoleReply> SendAsync(string path, string button, params (string Name, string Value)[] typed) =>
        await SendAsync(await GetAsync(path), button, typed);

    /// <summary>The same on a page that was opened earlier.</summary>
    public async Task<ConsoleReply> SendAsync(ConsoleReply page, string button, params (string Name, string Value)[] typed)
    {
        var (form, pressed) = Assert.Single(
            from each in Elements(page.Html, "form")
            from candidate in Elements(each.Content, "button")
            where candidate.Content.Trim() == button
            select (each, candidate));
        var values = Controls(form.Content).ToDictionary();
        foreach (var (name, value) in typed)
        {
            Assert.Contains($"name=\"{name}\"", form.Content);
            values[name] = value;
        }

        if (pressed["name"] is { } key)
        {
            values[key] = pressed["value"];
        }

        using var content = new FormUrlEncodedContent(values);
        return await ReadAsync(await http.PostAsync(new Uri(page.Url, pressed["formaction"] ?? form["action"] ?? ""), content));
    }

    /// <summary>Sends files with the one form of the page that takes any.</summary>
    public async Task<ConsoleReply> UploadAsync(ConsoleReply page, params string[] paths)
    {
        var form = Assert.Single(Elements(page.Html, "form"), each => each["enctype"] is not null);
        using var content = new MultipartFormDataContent();
        foreach (var (name, value) in Controls(form.Content).Where(control => control.Name != "files"))
        {
            content.Add(new StringContent(value), name);
        }

        foreach (var path in paths)
        {
            content.Add(new ByteArrayContent(await File.ReadAllBytesAsync(path)), "files", Path.GetFileName(path));
        }

        return await AwaitAsync(await ReadAsync(await http.PostAsync(new Uri(page.Url, form["action"] ?? ""), content)));
    }

    /// <summary>Asks for a page again until it shows no more progress.</summary>
    public async Task<ConsoleReply> AwaitAsync(ConsoleReply page)
    {
        await Eventually.TrueAsync("the work has ended", async () =>
        {
            if (page.Html.Contains("data-live", StringComparison.Ordinal))
            {
                page = await ReadAsync(await http.GetAsync(page.Url));
            }

            return !page.Html.Contains("data-live", StringComparison.Ordinal);
        });
        return page;
    }

    public Task<byte[]> DownloadAsync(string path) => http.GetByteArrayAsync($"{siteUrl}/admin/{path}");

    public void Dispose() => http.Dispose();

    private static async Task<ConsoleReply> ReadAsync(HttpResponseMessage response)
    {
        using (response)
        {
            return new((int)response.StatusCode, response.RequestMessage.RequestUri, await response.Content.ReadAsStringAsync())
            {
                Bytes = await response.Content.ReadAsByteArrayAsync(),
            };
        }
    }

    private static IEnumerable<(string Name, string Value)> Controls(string form)
    {
        var inputs = Regex.Matches(form, "<input\\b([^>]*)>").Select(input => new Element(input.Groups[1].Value, ""))
            .Where(input => input["type"] is not ("checkbox" or "radio") || input["checked"] is not null);
        return
        [
            .. inputs.Select(input => (input["name"], input["value"] ?? "")),
            .. Elements(form, "textarea").Select(area => (area["name"], WebUtility.HtmlDecode(area.Content))),
            .. Elements(form, "select").Select(select =>
                (select["name"], Elements(select.Content, "option").OrderBy(option => option["selected"] is null).First()["value"])),
        ];
    }

    private static IEnumerable<Element> Elements(string html, string tag) =>
        Regex.Matches(html, $"(?s)<{tag}\\b([^>]*)>(.*?)</{tag}>")
            .Select(found => new Element(found.Groups[1].Value, found.Groups[2].Value));

    private sealed record Element(string Attributes, string Content)
    {
        public string this[string name] => Regex.Match(Attributes, $"\\s{name}=\"([^\"]*)\"") is { Success: true } found
            ? WebUtility.HtmlDecode(found.Groups[1].Value)
            : null;
    }
}

/// <param name="Url">Where the redirects ended.</param>
internal sealed record ConsoleReply(int Status, Uri Url, string Html)
{
    /// <summary>For an answer that is a file.</summary>
    public byte[] Bytes { get; init; } = [];

    /// <summary>The address under /admin.</summary>
    public string Path => Url.AbsolutePath.Split("/admin", 2)[1].TrimStart('/');

    /// <summary>The words of the main part, without the markup.</summary>
    public string Text => Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(Html, "(?s)^.*<main[^>]*>|<[^>]*>", " ")), @"\s+", " ");

    public void Says(string text, int status = 200)
    {
        Assert.Contains(text, WebUtility.HtmlDecode(Html));
        Assert.Equal(status, Status);
    }
}
