using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;

namespace Filmgate.Tests;

public sealed class EndpointWalkTests
{
    private const string Password = "correct horse battery";

    /// <summary>OAI-PMH reads by POST; the others take a password or a one-time token.</summary>
    private static readonly string[] OpenToAll = ["/oai", "/oai/union", "/oai/feeds/work", SignIns.Path, FirstAdmin.Path];

    private static readonly string[] OpenToReaders = [.. OpenToAll, "/admin/sign-out", "/admin/password"];

    private static readonly string[] AdminsOnly =
    [
        "/admin/users", "/admin/keys", "/admin/sources", "/admin/feeds", "/admin/backups", "/admin/settings", "/admin/vocabularies",
        "/admin/workflows", "/admin/archives",
    ];

    [Fact]
    public async Task No_endpoint_writes_for_a_caller_who_may_not()
    {
        await using var gateway = await TestGateway.ServingAsync();
        Assert.Equal(1, await gateway.PutAsync("film", "<work><title>Film</title><credit><agent><name>Ann</name></agent></credit></work>"));
        var users = gateway.Get<Users>();
        await Task.WhenAll(Enum.GetValues<StaffRole>().Select(role => users.AddAsync(role.Name(), role, Password, default)));
        var signedIn = await Task.WhenAll(Roles.Names.Select(name => Caller.SignedInAsync(gateway, name, Password)));
        var readersKey = await gateway.Get<ApiKeys>().AddAsync("script", StaffRole.Reader, default);
        (string Who, Caller Caller, Func<string, bool> May)[] callers =
        [
            ("anyone", await new Caller().OnOwnPageAsync(gateway), OpenToAll.Contains),
            ("a reader", await signedIn[0].OnOwnPageAsync(gateway), OpenToReaders.Contains),
            ("a reader's key", Caller.WithKey(readersKey), OpenToReaders.Contains),
            ("an editor", await signedIn[1].OnOwnPageAsync(gateway), path => !AdminsOnly.Any(path.StartsWith)),
            ("another site, through an admin's browser", signedIn[2], path => path.StartsWith("/oai", StringComparison.Ordinal)),
        ];
        var before = await StoredState.ReadAsync(gateway);

        var (faults, writes) = (new List<string>(), 0);
        foreach (var (route, path, method, query) in Calls(gateway))
        {
            var isRead = method is "GET" or "HEAD";
            var isOpen = route.Metadata.GetMetadata<IAuthorizeData>() is null || route.Metadata.GetMetadata<IAllowAnonymous>() is not null;
            if (!isRead && !OpenToAll.Contains(path) && isOpen)
            {
                faults.Add($"{method} {path} has no authorization policy");
            }

            // A read is made by everyone, the admin too: it must write nothing, which the comparison below shows.
            foreach (var (who, caller, _) in callers.Where(caller => isRead || !caller.May(path)))
            {
                var reply = await caller.SendAsync(gateway, method, path + query, isRead ? null : """{"Title": "Changed"}""");
                writes += isRead ? 0 : 1;
                if (!isRead && !IsRefusal(reply))
                {
                    faults.Add($"{method} {path}{query} answered {who} with {reply.Status}");
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(writes > 0, "No endpoint that writes was found.");
        Assert.Equal(before, await StoredState.ReadAsync(gateway));
    }

    private static IEnumerable<(RouteEndpoint Route, string Path, string Method, string Query)> Calls(TestGateway gateway) =>
        from route in Routes.Of(gateway)
        from path in route.Paths(parameter => parameter.IsNumber() ? ["1"] : parameter.Name is "first" ? ["Works", "Works(1)"] : ["work"])
        from call in route.Calls()
        select (route, path, call.Method, call.Query);

    private static bool IsRefusal(Reply reply) =>
        reply.Status is 401 or 403
        || (reply.Status is 302 && new[] { SignIns.Path, SignIns.DeniedPath }.Any(path => reply.Headers.Contains($"Location: {path}?")))
        || (reply.Status is 400 && reply.Body.Contains("anti-forgery"));
}
