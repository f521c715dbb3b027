using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Tests.Admin;

namespace Filmgate.Tests;

public class StorageSiteTests
{
    private const string Master = "<generation>Master</generation>";

    [Fact]
    public async Task Only_a_copy_at_another_known_site_makes_a_master_safe()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("film", $"""
            <work><title>Film</title><variant><manifestation>
              {Pair("racks", "<storage>Vault 2, rack 1</storage>", "<storage>Vault 2, rack 9</storage>")}
              {Pair("spelt", Site("Main store"), Site("MAIN-STORE "))}
              {Pair("vague", Site("Main store"), Site("unknown") + "<storage>Vault 7</storage>")}
              {Pair("safe", Site("Main store"), Site("Mine"))}
              {Pair("reels", Site("Main store"), $"<unit>{Site("Mine")}</unit><unit>{Site("Mine")}</unit>")}
              {Pair("split", Site("Main store"), $"{Site("Mine")}<unit><title>1</title></unit><unit>{Site("Main store")}</unit>")}
              <item><identifier>alone</identifier>{Master}</item>
            </manifestation></variant></work>
            """);

        string[] expected =
        [
            "racks: Its site is unknown, so no copy counts as elsewhere. True",
            "spelt: Every copy is at the same site. False",
            "vague: The site of a copy is unknown, so it does not count as elsewhere. True",
            "split: Every copy is at the same site. False",
            "alone: No copy is recorded. Its site is unknown. True",
        ];
        var listed = (await gateway.JsonAsync("holdings", "--without-copy")).At("items").EnumerateArray();
        Assert.Equal(expected, listed.Select(item => $"{item.At("identifier")}: {item.At("finding")} {item.At("isSiteUnknown")}"));
        Assert.Contains("rack 1\tIts site is unknown", (await gateway.RunAsync("holdings", "--without-copy")).Output);
        var staff = new ODataCalls(gateway, await gateway.Get<ApiKeys>().AddAsync("reader", StaffRole.Reader, default));
        Assert.Equal(
            ["racks", "vague", "alone"], await staff.ListAsync("MastersWithoutCopyElsewhere()?$filter=IsSiteUnknown", "Identifier"));
    }

    [Fact]
    public async Task A_site_is_given_in_a_sheet_in_the_form_and_with_a_step()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.Get<Users>().AddAsync("ann", StaffRole.Editor, "correct horse battery", default);
        using var console = new ConsoleClient(gateway.Url);
        await console.SendAsync("sign-in", "Sign in", ("Name", "ann"), ("Password", "correct horse battery"));
        var sheet = gateway.Folder.Write("a.csv", "Identifier,Title,Inventory Number,Shelf,Site\nF1,Film,T-1,Rack 4,Main store\n");
        await gateway.JsonAsync("import", sheet);
        var tape = (await gateway.JsonAsync("holdings", "Main store")).At("items/0");
        var form = $"records/{tape.At("workId")}/edit/{tape.At("itemId")}";
        Assert.Equal("Main store", tape.At("site").GetString());

        await console.SendAsync(form, "Save", ("generation-0-0", "Original"), ("site-0-0", "Town house"));
        await RecordFileAsync(gateway, "T-1-A");
        (await console.GetAsync("holdings?atRisk=true")).Says("The site of a copy is unknown");
        Assert.Equal("Rack 4, Town house", (await gateway.JsonAsync("holdings", "--without-copy")).At("items/0/storage").GetString());

        await RecordFileAsync(gateway, "T-1-B", "--site", "Data centre");
        var masters = (await gateway.JsonAsync("holdings", "--without-copy")).At("items").EnumerateArray();
        Assert.Equal(["T-1-A", "T-1-B"], masters.Select(item => item.At("identifier").GetString()));
        (await console.GetAsync(form)).Says("<option value=\"Data centre\"");
    }

    private static async Task RecordFileAsync(TestGateway gateway, string code, params string[] more) => await gateway.JsonAsync(
    [
        "workflow", "record", "T-1", "videotape", "master", "--agent", "Lab", "--set", "container=Matroska", "--set", "codec=FFV1",
        "--file", code, "--storage", "Server 1", .. more,
    ]);

    private static string Site(string name) => $"<storage type='site'>{name}</storage>";

    private static string Pair(string code, string master, string copy) =>
        $"<item key='{code}'><identifier>{code}</identifier>{Master}{master}</item>"
        + $"<item>{copy}<relation type='derived from' target='{code}'/></item>";
}
