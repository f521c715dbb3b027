using System.Data.Common;
using System.Text;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public class WritePathTests : IAsyncLifetime
{
    private const string Film = """
        <work key="persona"><title>Persona</title><date code="1966">1966</date>
          <credit type="creator"><role>Director</role><agent><name>Ingmar Bergman</name></agent></credit>
          <variant><manifestation><duration code="5040">84 min</duration>
            <item><identifier>A1</identifier><storage>Vault 3</storage></item>
            <item><identifier>A2</identifier><collection><title>Prints</title></collection></item>
          </manifestation></variant>
        </work>
        """;

    private TestGateway gateway;

    public async Task InitializeAsync() => gateway = await TestGateway.ServingAsync();

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Fact]
    public async Task A_record_becomes_rows_at_every_level()
    {
        var id = await gateway.PutAsync("1", Film);

        await using var db = gateway.Get<CatalogueStore>().Public();
        var work = await db.Set<WorkRow>().Include(row => row.Credits).ThenInclude(credit => credit.Agent)
            .Include(row => row.Variants).ThenInclude(row => row.Manifestations).ThenInclude(row => row.Items).AsSplitQuery().SingleAsync();
        Assert.Equal((id, "Persona", 1966), (work.Id, work.Title, work.Year));
        Assert.Equal(("Director", "Ingmar Bergman"), work.Credits.Select(credit => (credit.Role, credit.Agent.Name)).Single());
        var manifestation = work.Variants.Single().Manifestations.Single();
        Assert.Equal(5040, manifestation.DurationSeconds);
        Assert.Equal(["A1", "A2"], manifestation.Items.Select(item => item.Identifier).Order());
        Assert.Equal("Prints", await db.Set<MembershipRow>().Select(row => row.Collection.Title).SingleAsync());
    }

    [Fact]
    public async Task A_row_without_its_parent_is_refused_before_and_after_a_batch_is_laid_out()
    {
        var (writer, source) = (gateway.Get<CatalogueWriter>(), await gateway.Get<CatalogueWriter>().EnsureSourceAsync("real", default));
        var unknown = new SourceRow { Id = source.Id + 1, Name = "removed meanwhile" };
        var orphan = new TitleRow { EntityId = 999_999, Field = "title" };

        await Assert.ThrowsAnyAsync<DbException>(() => writer.WriteAsync(new RecordBatch(unknown, [Documents.Upsert("1", Film)]), default));
        await Assert.ThrowsAnyAsync<DbException>(() => writer.WriteAsync(
            new RecordBatch(source, [Documents.Upsert("1", Film)]), (turn, _) => turn.InsertAsync([orphan], default), default));

        await using var db = gateway.Get<CatalogueStore>().Staff();
        Assert.Equal(0, await db.Set<EntityRow>().CountAsync());
    }

    [Fact]
    public async Task A_batch_sees_the_names_that_others_wrote_and_none_that_a_failed_one_did()
    {
        var writer = gateway.Get<CatalogueWriter>();
        var number = 0;
        var source = await writer.EnsureSourceAsync(SourceRow.Local, default);
        static string By(string name) => $"<work><credit><agent><name>{name}</name></agent></credit></work>";
        RecordBatch Batch(string name) => new(source, [Documents.Upsert($"run {++number}", By(name))]);

        await writer.WriteAsync(Batch("Again"), default);
        await writer.WriteAsync(Batch("Again"), default);

        await Assert.ThrowsAsync<IOException>(() => writer.WriteAsync(Batch("Retried"), (_, _) => throw new IOException(), default));
        await gateway.PutAsync("as many ids", By("Other"));
        await writer.WriteAsync(Batch("Retried"), default);

        await writer.WriteAsync(Batch("Hidden meanwhile"), default);
        await gateway.DeleteAsync($"run {number}");
        await writer.WriteAsync(Batch("Hidden meanwhile"), default);

        await writer.WriteAsync(Batch("Old name"), default);
        await gateway.Get<Ledger>().WriteAsync(
            async turn => (await turn.Db.Set<AgentRow>().AsTracking().SingleAsync(row => row.Name == "Old name")).Name = "New name",
            default);
        await writer.WriteAsync(Batch("Old name"), default);

        await using var db = gateway.Get<CatalogueStore>().Public();
        Assert.Equal(
            ["Again 2", "Other 1", "Retried 1", "Hidden meanwhile 1", "New name 1", "Old name 1"],
            (await db.Set<AgentRow>().OrderBy(row => row.Id).Select(row => new { row.Name, row.Contributions.Count }).ToListAsync())
            .Select(agent => $"{agent.Name} {agent.Count}"));
    }

    [Fact]
    public async Task Ids_survive_edits_reordering_and_deletion()
    {
        var id = await gateway.PutAsync("1", Film);
        var before = await ItemIdsAsync();

        await gateway.DeleteAsync("1");
        Assert.Empty(await ItemIdsAsync());
        var again = await gateway.PutAsync(
            "1", Film.Replace("<item><identifier>A1", "<item><identifier>A0</identifier></item><item><note>Worn</note><identifier>A1"));

        var after = await ItemIdsAsync();
        Assert.Equal(id, again);
        Assert.Equal((before["A1"], before["A2"]), (after["A1"], after["A2"]));
        Assert.DoesNotContain(after["A0"], before.Values);
    }

    [Fact]
    public async Task The_stamp_moves_only_when_the_public_record_does()
    {
        var id = await gateway.PutAsync("1", Film);
        var first = await RecordAsync(id);

        Assert.Equal(RecordOutcome.Unchanged, (await gateway.WriteAsync("local", Documents.Upsert("1", Film)))[0].Outcome);
        await gateway.PutAsync("1", Film.Replace("Vault 3", "Vault 4"));
        var moved = await RecordAsync(id);
        await gateway.PutAsync("1", Film.Replace("84 min", "85 min"));

        Assert.True(moved.Version > first.Version);
        Assert.Equal(first.Stamp, moved.Stamp);
        Assert.True((await RecordAsync(id)).Stamp > first.Stamp);
    }

    [Fact]
    public async Task Replaced_originals_stay_in_the_change_log()
    {
        await gateway.PutAsync("1", Film);
        await gateway.PutAsync("1", "<work><title>Other</title></work>");

        await using var db = gateway.Get<CatalogueStore>().Staff();
        Assert.Equal(
            Documents.Xml(Film), (await db.Set<ChangeRow>().SingleAsync(row => row.Kind == RecordOutcome.Updated)).PreviousOriginal);
    }

    [Fact]
    public async Task Private_parts_are_in_neither_the_public_document_nor_the_public_rows()
    {
        var id = await gateway.PutAsync("1", Film);

        await using var anonymous = gateway.Get<CatalogueStore>().Public();
        await using var staff = gateway.Get<CatalogueStore>().Staff();
        Assert.DoesNotContain("Vault", Encoding.UTF8.GetString((await gateway.Get<PublicRecords>().FindAsync(id, default)).Xml));
        Assert.False(await anonymous.Set<DetailRow>().AnyAsync(row => row.Text == "Vault 3"));
        Assert.True(await staff.Set<DetailRow>().AnyAsync(row => row.Text == "Vault 3"));
    }

    [Fact]
    public async Task An_agent_is_shared_and_is_public_only_while_a_public_record_names_it()
    {
        await gateway.PutAsync("1", Film);
        await gateway.PutAsync("2", Film, published: false);
        await using var anonymous = gateway.Get<CatalogueStore>().Public();
        await using var staff = gateway.Get<CatalogueStore>().Staff();
        Assert.Equal(1, await anonymous.Set<AgentRow>().CountAsync());

        await gateway.DeleteAsync("1");
        Assert.Equal((0, 0), (await anonymous.Set<AgentRow>().CountAsync(), await anonymous.Set<CollectionRow>().CountAsync()));

        await gateway.PutAsync("2", Film);
        Assert.Equal((1, 1), (await anonymous.Set<AgentRow>().CountAsync(), await staff.Set<AgentRow>().CountAsync()));
    }

    [Fact]
    public async Task A_relation_finds_a_target_that_arrives_later_and_keeps_it_through_edits()
    {
        await gateway.PutAsync("essay", """<work><relation type="about" target="persona"/><relation type="about" target="1"/></work>""");
        var target = await gateway.PutAsync("1", Film);
        await gateway.PutAsync("1", Film.Replace("84 min", "85 min"));

        await using var db = gateway.Get<CatalogueStore>().Public();
        Assert.Equal([target, target], await db.Set<RelationRow>().Select(row => row.TargetId).ToListAsync());
        await gateway.DeleteAsync("1");
        Assert.Equal([null, null], await db.Set<RelationRow>().Select(row => row.TargetId).ToListAsync());
    }

    [Fact]
    public async Task Changes_to_one_record_in_one_batch_apply_in_order_and_case_tells_identifiers_apart()
    {
        var results = await gateway.WriteAsync(
            "local", Documents.Upsert("a", Film), Documents.Upsert("A", Film), Documents.Upsert("a", "<work/>"),
            new RecordDeletion("A"), new RecordDeletion("b"));

        Assert.Equal(
            [RecordOutcome.Added, RecordOutcome.Added, RecordOutcome.Updated, RecordOutcome.Deleted, RecordOutcome.Unchanged],
            results.Select(result => result.Outcome));
    }

    [Fact]
    public async Task A_failure_in_the_checkpoint_undoes_the_whole_batch()
    {
        var writer = gateway.Get<CatalogueWriter>();
        var batch = new RecordBatch(await writer.EnsureSourceAsync("local", default), [Documents.Upsert("1", Film)]);

        await Assert.ThrowsAsync<IOException>(() => writer.WriteAsync(batch, (_, _) => throw new IOException(), default));

        await using var db = gateway.Get<CatalogueStore>().Staff();
        Assert.Equal(
            0, await db.Set<RecordRow>().CountAsync() + await db.Set<EntityRow>().CountAsync() + await db.Set<ChangeRow>().CountAsync());
    }

    [Fact]
    public async Task A_stale_edit_is_refused()
    {
        var first = (await gateway.WriteAsync("local", Documents.Upsert("1", Film)))[0];
        await gateway.PutAsync("1", "<work><title>Theirs</title></work>");

        await Assert.ThrowsAsync<EditConflictException>(
            () => gateway.WriteAsync("local", Documents.Upsert("1", Film) with { ExpectedVersion = first.Version }));
    }

    [Fact]
    public async Task Followers_get_each_work_once_in_its_latest_state()
    {
        var one = await gateway.PutAsync("1", Film);
        var two = await gateway.PutAsync("2", "<work><title>Two</title></work>");
        await gateway.PutAsync("hidden", Film, published: false);
        await gateway.DeleteAsync("1");

        var changes = await gateway.Get<PublicRecords>().ChangesAfterAsync(0, 10, default);

        Assert.Equal([(two, "Two"), (one, null)], changes.Select(change => (change.Id, change.Record?.Document.Root.DisplayTitle())));
    }

    private Task<RecordRow> RecordAsync(long id) => gateway.Get<StaffRecords>().FindAsync(id, default);

    private async Task<Dictionary<string, long>> ItemIdsAsync()
    {
        await using var db = gateway.Get<CatalogueStore>().Public();
        return await db.Set<ItemRow>().ToDictionaryAsync(row => row.Identifier, row => row.Id);
    }
}
