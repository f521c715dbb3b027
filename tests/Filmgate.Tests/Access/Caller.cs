using System.Text;
using Filmgate.Gateway;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Filmgate.Tests;

/// <summary>Someone who calls over HTTP with fixed headers, and follows no redirect.</summary>
internal sealed record Caller(params string[] Headers)
{
    private static readonly HttpClient Http =
        new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    public static Caller WithKey(string key) => new($"Authorization: Bearer {key}");

    /// <summary>A browser that has signed in; null if it was refused.</summary>
    public static async Task<Caller> SignedInAsync(TestGateway gateway, string name, string password)
    {
        await using var scope = gateway.Get<IServiceScopeFactory>().CreateAsyncScope();
        var http = new DefaultHttpContext { RequestServices = scope.ServiceProvider };
        return await gateway.Get<SignIns>().SignInAsync(http, name, password) ? new Caller($"Cookie: {CookieOf(http)}") : null;
    }

    /// <summary>The same browser with the anti-forgery token that one of the gateway's own pages would give it.</summary>
    public async Task<Caller> OnOwnPageAsync(TestGateway gateway)
    {
        string[] headers = [];
        await InServerAsync(gateway, http =>
        {
            var token = gateway.Get<IAntiforgery>().GetAndStoreTokens(http);
            var cookies = string.Join("; ", http.Request.Headers.Cookie.Append(CookieOf(http)));
            headers = [$"Cookie: {cookies}", $"{token.HeaderName}: {token.RequestToken}"];
            return Task.CompletedTask;
        });
        return new(headers);
    }

    /// <summary>Runs code as a page would for this caller.</summary>
    public async Task InServerAsync(TestGateway gateway, Func<HttpContext, Task> page)
    {
        await using var scope = gateway.Get<IServiceScopeFactory>().CreateAsyncScope();
        var http = new DefaultHttpContext { RequestServices = scope.ServiceProvider };
        Array.ForEach(Headers, header => http.Request.Headers.Append(header.Split(": ")[0], header.Split(": ", 2)[1]));
        http.User = (await http.AuthenticateAsync()).Principal ?? http.User;
        await page(http);
    }

    public Task<Reply> GetAsync(TestGateway gateway, string path) => SendAsync(gateway, "GET", path);

    public async Task<Reply> SendAsync(
        TestGateway gateway, string method, string path, string body = null, string type = "application/json")
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), gateway.Url + path);
        request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, type);
        Array.ForEach(Headers, header => request.Headers.TryAddWithoutValidation(header.Split(": ")[0], header.Split(": ", 2)[1]));
        using var response = await Http.SendAsync(request);
        return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), $"{response.Headers}{response.Content.Headers}");
    }

    private static string CookieOf(HttpContext http) => http.Response.Headers.SetCookie.Single().Split(';')[0];
}

/// <param name="Headers">One "Name: value" to a line.</param>
internal sealed record Reply(int Status, string Body, string Headers);
