using System.Net;
using Filmgate.Catalogue;

namespace Filmgate.Tests.Admin;

[Collection(nameof(ConsoleFixture))]
public sealed class RecordFormTests(ConsoleFixture console)
{
    private TestGateway Gateway => console.Gateway;

    [Fact]
    public async Task An_unpublished_record_leaves_the_site_and_only_a_version_that_was_seen_is_published_again()
    {
        var id = await Gateway.PutAsync("recalled", "<work><title>Recalled</title></work>");
        using var editor = await console.SignInAsync("editor");
        var hidden = await editor.SendAsync($"records/{id}/publishing", "Unpublish");
        hidden.Says("The record is no longer public.");
        await Gateway.PageAsync($"/works/{id}", HttpStatusCode.NotFound);
        Assert.True((await Gateway.OaiHeadersAsync()).Single(header => header.Id == id).IsDeleted);

        var changed = await editor.SendAsync($"records/{id}/edit/{id}", "Save", ("title-0-0", "Recalled and recut"));
        (await editor.SendAsync(hidden, "Publish")).Says("Nothing was changed.");
        await Gateway.PageAsync($"/works/{id}", HttpStatusCode.NotFound);

        (await editor.SendAsync(changed, "Publish")).Says("The record is published.");
        Assert.Contains("Recalled and recut", await Gateway.PageAsync($"/works/{id}"));
        Assert.False((await Gateway.OaiHeadersAsync()).Single(header => header.Id == id).IsDeleted);
    }

    [Fact]
    public async Task A_person_is_described_renamed_and_deleted_and_the_address_stays_private()
    {
        using var editor = await console.SignInAsync("editor");
        var refused = await editor.SendAsync("records/new/agent", "Save", ("address-0-0", "2 Example Quay"));
        refused.Says("Give the name.", 422);

        var saved = await editor.SendAsync(refused, "Save", ("name-0-0", "Ida <b>Exampel"), ("type-0-0", "person"));
        saved.Says("2 Example Quay");
        Assert.DoesNotContain("<b>", saved.Html);
        (await editor.SendAsync($"{saved.Path}/edit", "Save", ("name-0-0", "Ida Example"))).Says("2 Example Quay");
        var page = await Gateway.PageAsync($"/{saved.Path}");
        Assert.Contains("Ida Example", page);
        Assert.DoesNotMatch("Exampel|Example Quay", page);

        (await editor.SendAsync($"{saved.Path}/delete", "Delete")).Says("Ida Example was deleted.");
        Assert.Equal(404, (await editor.GetAsync(saved.Path)).Status);
        await Gateway.PageAsync($"/{saved.Path}", HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_relation_links_to_its_target()
    {
        var target = await Gateway.PutAsync("the-series", "<work><title>The series</title></work>");
        var id = await Gateway.PutAsync("an-episode", "<work><relation type='part of' target='the-series'/></work>");
        using var reader = await console.SignInAsync("reader");
        (await reader.GetAsync($"records/{id}")).Says($"href=\"{ConsoleFixture.Prefix}/admin/records/{target}\"");
    }

    [Fact]
    public async Task A_credited_person_cannot_be_deleted()
    {
        var id = await Gateway.PutAsync(
            "credited", "<work><title>Credited</title><credit><agent><name>Kept</name></agent></credit></work>");
        var agent = (await console.DocumentAsync(id)).Root.Children[0].Children[0].Id;
        using var editor = await console.SignInAsync("editor");
        (await editor.SendAsync($"agents/{agent}/delete", "Delete")).Says("Kept still has 1 credit.", 422);
        Assert.Contains("Kept", await Gateway.PageAsync($"/agents/{agent}"));
    }

    [Fact]
    public async Task A_collection_takes_members_by_its_title_is_renamed_in_them_and_leaves_them_when_deleted()
    {
        using var editor = await console.SignInAsync("editor");
        (await editor.SendAsync("records/new/collection", "Save")).Says("Give the collection a title.", 422);
        var home = (await editor.SendAsync("records/new/collection", "Save", ("title-0-0", "Attic reels"))).Path;
        var id = await Gateway.PutAsync("member", "<work><title>A reel from the attic</title></work>");
        await editor.SendAsync($"records/{id}/edit/{id}", "Save", ("collection-0-0", "Attic reels"));
        (await editor.GetAsync(home)).Says("A reel from the attic");

        var stale = await editor.GetAsync($"{home}/edit");
        await editor.SendAsync($"{home}/edit", "Save", ("title-0-0", "Loft reels"));
        var conflict = await editor.SendAsync(stale, "Save", ("description-0-0", "Found in a move."));
        conflict.Says("changed this record while you had it open", 409);
        (await editor.SendAsync(conflict, "Save")).Says("Found in a move.");
        Assert.Equal("Loft reels", (await console.DocumentAsync(id)).Root.All(EntityKind.Collection).Single().DisplayTitle());

        (await editor.SendAsync($"{home}/delete", "Delete")).Says("Loft reels was deleted.");
        Assert.DoesNotContain("Loft reels", await Gateway.PageAsync($"/works/{id}"));
    }

    [Fact]
    public async Task A_changed_year_of_ownership_shows_in_the_history_and_can_be_undone()
    {
        var first = (await Gateway.WriteAsync(
            SourceRow.Local, Documents.Upsert("owned", "<work><title>Owned</title><ownership from='1950'>A donor</ownership></work>")))[0];
        using var editor = await console.SignInAsync("editor");
        await editor.SendAsync($"records/{first.Id}/edit/{first.Id}", "Save", ("ownership-0-1", "1905"));
        (await editor.GetAsync($"records/{first.Id}/history")).Says("A donor (from 1905)");

        await editor.SendAsync($"records/{first.Id}/history/{first.Version}", "Bring back this version");
        Assert.Equal([new Qualifier("from", "1950")], (await console.DocumentAsync(first.Id)).Root.First(Field.Ownership).Qualifiers);
    }
}
