using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Filmgate.Tests;

/// <summary>A browser's requests, with cookies of its own: a language chosen on a shared client would last into other tests.</summary>
internal sealed class Visitor : IDisposable
{
    public Visitor(TestGateway gateway, string acceptLanguage = null)
    {
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = gateway.Http.BaseAddress };
        Http.DefaultRequestHeaders.Add("Accept", "text/html,*/*;q=0.8");
        if (acceptLanguage is not null)
        {
            Http.DefaultRequestHeaders.TryAddWithoutValidation("Accept-Language", acceptLanguage);
        }
    }

    public HttpClient Http { get; }

    public async Task<IHtmlDocument> OpenAsync(string path)
    {
        using var response = await Http.GetAsync(path);
        return new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync());
    }

    public void Dispose() => Http.Dispose();
}
