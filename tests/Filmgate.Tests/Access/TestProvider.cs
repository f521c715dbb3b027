using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Filmgate.Tests;

/// <summary>An OpenID provider on loopback, at which one person is signed in. It insists on the client's secret and on PKCE.</summary>
internal sealed class TestProvider : IAsyncDisposable
{
    public const string ClientId = "filmgate";
    public const string ClientSecret = "made-up client secret";

    private readonly RSA key = RSA.Create(2048);
    private WebApplication app;
    private Dictionary<string, string> asked;

    public string Url => app.Urls.Single();

    public Dictionary<string, object> Person { get; set; }

    /// <summary>Spoils the token before it is signed.</summary>
    public Action<SecurityTokenDescriptor> Spoil { get; set; }

    public static async Task<TestProvider> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        var provider = new TestProvider { app = builder.Build() };
        provider.app.MapGet("/.well-known/openid-configuration", provider.Describe);
        provider.app.MapGet("/keys", provider.Keys);
        provider.app.MapGet("/authorize", provider.Authorize);
        provider.app.MapPost("/token", provider.TokenAsync);
        provider.app.MapGet("/userinfo", () => provider.Person);
        await provider.app.StartAsync();
        return provider;
    }

    public static SigningCredentials SigningWith(RSA rsa) => new(new RsaSecurityKey(rsa) { KeyId = "1" }, SecurityAlgorithms.RsaSha256);

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        key.Dispose();
    }

    private Dictionary<string, object> Describe() => new()
    {
        ["issuer"] = Url,
        ["authorization_endpoint"] = $"{Url}/authorize",
        ["token_endpoint"] = $"{Url}/token",
        ["userinfo_endpoint"] = $"{Url}/userinfo",
        ["jwks_uri"] = $"{Url}/keys",
    };

    private object Keys()
    {
        var open = key.ExportParameters(includePrivateParameters: false);
        var only = new { kty = "RSA", kid = "1", n = Base64Url.EncodeToString(open.Modulus), e = Base64Url.EncodeToString(open.Exponent) };
        return new { keys = new[] { only } };
    }

    private IResult Authorize(HttpRequest request)
    {
        asked = request.Query.ToDictionary(pair => pair.Key, pair => pair.Value.ToString());
        var answer = new Dictionary<string, string> { ["code"] = "made-up-code", ["state"] = asked["state"] };
        return Results.Redirect(QueryHelpers.AddQueryString(asked["redirect_uri"], answer));
    }

    private async Task<IResult> TokenAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        var challenge = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString())));
        if (form["client_secret"] != ClientSecret || challenge != asked["code_challenge"] || form["redirect_uri"] != asked["redirect_uri"])
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }

        // As many providers do, it gives the address only when asked for the user's details.
        var token = new SecurityTokenDescriptor
        {
            Issuer = Url,
            Audience = ClientId,
            Claims = new Dictionary<string, object> { ["sub"] = Person["sub"], ["nonce"] = asked["nonce"] },
            SigningCredentials = SigningWith(key),
        };
        Spoil?.Invoke(token);
        var signed = new JsonWebTokenHandler().CreateToken(token);
        return Results.Json(new { token_type = "Bearer", access_token = "made-up", id_token = signed });
    }
}
