using System.Net;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Tests.Admin;
using Microsoft.IdentityModel.Tokens;

namespace Filmgate.Tests;

public sealed class OpenIdTests : IAsyncLifetime
{
    private const string Ann = "ann@example.org";

    private readonly TestGateway gateway = new() { Environment = { ["FILMGATE_PATH_BASE"] = "/films" } };
    private TestProvider provider;

    public async Task InitializeAsync()
    {
        provider = await TestProvider.StartAsync();
        gateway.Environment["FILMGATE_OIDC__AUTHORITY"] = provider.Url;
        gateway.Environment["FILMGATE_OIDC__CLIENT_ID"] = TestProvider.ClientId;
        gateway.Environment["FILMGATE_OIDC__CLIENT_SECRET"] = TestProvider.ClientSecret;
        gateway.Environment["FILMGATE_OIDC__LABEL"] = "Campus";
        await gateway.ServeAsync();
        await gateway.Get<Users>().AddAsync(Ann, StaffRole.Editor, Tokens.New(), default);
    }

    public async Task DisposeAsync()
    {
        await gateway.DisposeAsync();
        await provider.DisposeAsync();
    }

    [Fact]
    public async Task A_user_is_found_by_a_verified_address_once_and_then_only_as_the_same_person()
    {
        (await SignInAsync("7", Ann, isVerified: false)).Says("you are no user here");
        (await SignInAsync("8", "stranger@example.org")).Says("you are no user here");

        var first = await SignInAsync("1", "Ann@Example.org");
        var renamed = await SignInAsync("1", "ann.ek@example.org");
        var successor = await SignInAsync("2", Ann);
        await gateway.Get<Users>().RemoveAsync(Ann, default);
        var removed = await SignInAsync("1", Ann);

        Assert.Equal(["import", "import", "sign-in", "sign-in"], [first.Path, renamed.Path, successor.Path, removed.Path]);
        Assert.Contains($"<strong>{Ann}</strong>", renamed.Html);
    }

    [Fact]
    public async Task A_token_that_is_not_to_be_trusted_signs_nobody_in()
    {
        using var otherKey = RSA.Create(2048);
        Action<SecurityTokenDescriptor>[] faults =
        [
            token => token.SigningCredentials = TestProvider.SigningWith(otherKey),
            token => token.Audience = "another client",
            token => token.Issuer = "https://elsewhere.example",
            token => token.Claims["nonce"] = "of another sign-in",
            token =>
            {
                token.NotBefore = DateTime.UtcNow.AddHours(-2);
                token.Expires = DateTime.UtcNow.AddHours(-1);
            },
        ];
        foreach (var fault in faults)
        {
            provider.Spoil = fault;
            (await SignInAsync("1", Ann)).Says("Signing in through Campus did not succeed");
        }

        using var unasked = new ConsoleClient($"{gateway.Url}/films");
        (await unasked.GetAsync("sign-in/oidc?code=made-up-code&state=forged")).Says("did not succeed");
        Assert.DoesNotContain("   at ", gateway.LogText);
    }

    [Fact]
    public async Task While_the_provider_is_down_the_page_says_so_and_offers_the_password()
    {
        await provider.DisposeAsync();

        var page = await SignInAsync("1", Ann);

        page.Says("did not succeed");
        Assert.Contains("type=\"password\"", page.Html);
    }

    private async Task<ConsoleReply> SignInAsync(string subject, string email, bool isVerified = true)
    {
        provider.Person = new() { ["sub"] = subject, ["email"] = email, ["email_verified"] = isVerified };
        using var browser = new ConsoleClient($"{gateway.Url}/films");
        var page = await browser.GetAsync("import");
        var link = Regex.Match(page.Html, "href=\"([^\"]*)\">Sign in with Campus").Groups[1].Value;
        return await browser.GetAsync(new Uri(page.Url, WebUtility.HtmlDecode(link)));
    }
}
