using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public class SharedEditorTests(EditingFixture fixture) : IClassFixture<EditingFixture>
{
    private readonly RecordEditor editor = fixture.Gateway.Get<RecordEditor>();
    private readonly SharedEditor shared = fixture.Gateway.Get<SharedEditor>();

    [Fact]
    public async Task A_new_name_reaches_every_record_and_outlasts_a_restored_version()
    {
        var (first, agent) = await CreditAsync("<name>Sven Nykvst</name>");
        var (second, _) = await CreditAsync("<name>Sven Nykvst</name>", published: false);
        await shared.ChangeAsync(agent, null, entity => RecordEditorTests.Retype(entity, Field.Name, "Sven Nykvist"), "ann", default);
        await fixture.Gateway.Get<RecordHistory>().RestoreAsync(first.Id, first.Version, null, "ann", default);

        Assert.Equal((agent, "Sven Nykvist"), await MentionAsync(first.Id));
        Assert.Equal((agent, "Sven Nykvist"), await MentionAsync(second.Id));
        Assert.Equal("Sven Nykvist", (await fixture.Gateway.GetJsonAsync($"/odata/Agents({agent})")).GetProperty("Name").GetString());
    }

    [Fact]
    public async Task Another_name_in_one_credit_means_another_agent()
    {
        var (first, agent) = await CreditAsync("<name>Bibi Andersson</name>");
        var (second, _) = await CreditAsync("<name>Bibi Andersson</name>");
        await editor.ChangeAsync(
            second.Id,
            null,
            document => RecordEditorTests.Retype(document.Root.Children[0].Children[0], Field.Name, "Harriet Andersson"),
            "ann",
            default);

        Assert.Equal((agent, "Bibi Andersson"), await MentionAsync(first.Id));
        Assert.NotEqual(agent, (await MentionAsync(second.Id)).Id);
    }

    [Fact]
    public async Task Statements_are_changed_where_they_were_said_and_added_once()
    {
        var (first, agent) = await CreditAsync("<name>Liv Ullmann</name><date>1939</date><note>Wrong</note>");
        await CreditAsync("<name>Liv Ullmann</name><date>1939</date>");
        var version = (await shared.LoadAsync(agent, default)).Version;
        await shared.ChangeAsync(
            agent,
            version,
            entity =>
            {
                RecordEditorTests.Retype(entity, Field.Date, "1938");
                entity.Statements.RemoveAll(said => said.Field is Field.Note);
                entity.Statements.Add(new Statement(Field.Address, "Made-up street 1"));
            },
            "ann",
            default);

        var gathered = (await shared.LoadAsync(agent, default)).Entity;
        var mention = (await editor.LoadAsync(first.Id, default)).Document.Root.Children[0].Children[0];
        Assert.Equal(["Liv Ullmann", "Made-up street 1", "1938"], gathered.Statements.Select(said => said.Code ?? said.Text));
        Assert.Equal(["Liv Ullmann", "1938"], mention.Statements.Select(said => said.Text));
        await Assert.ThrowsAsync<EditConflictException>(() =>
            shared.ChangeAsync(agent, version, entity => entity.Type = "person", "bo", default));
    }

    [Fact]
    public async Task Describing_an_agent_of_unpublished_records_does_not_publish_it()
    {
        var (_, agent) = await CreditAsync("<name>Hidden Donor</name>", published: false);
        await shared.ChangeAsync(agent, null, entity => entity.Statements.Add(new(Field.Note, "Gave the prints")), "ann", default);
        Assert.Empty((await fixture.Gateway.GetJsonAsync($"/odata/Agents?$filter=Id eq {agent}")).GetProperty("value").EnumerateArray());
    }

    [Theory]
    [InlineData("Shy Donor", false)]
    [InlineData("Shy Lender", true)]
    public async Task An_agent_made_private_while_unpublished_stays_so_when_its_record_is_published(string name, bool isDescribed)
    {
        var (record, agent) = await CreditAsync($"<name>{name}</name>", published: false);
        await shared.ChangeAsync(
            agent, null, entity => entity.Statements.AddRange(isDescribed ? [new(Field.Note, "Gave the prints")] : []), "ann", default);
        Assert.False((await shared.LoadAsync(agent, default)).Entity.IsPrivate);

        await shared.ChangeAsync(agent, null, entity => entity.IsPrivate = true, "ann", default);
        await editor.SetPublishedAsync(record.Id, null, true, "ann", default);
        await CreditAsync($"<name>{name}</name>");
        Assert.False(await IsShownAsync(agent));

        await shared.ChangeAsync(agent, null, entity => entity.IsPrivate = false, "ann", default);
        Assert.True(await IsShownAsync(agent));
    }

    [Fact]
    public async Task Bringing_back_an_earlier_version_does_not_bring_out_a_private_agent()
    {
        var (record, agent) = await CreditAsync("<name>Withdrawn Witness</name>");
        await shared.ChangeAsync(agent, null, entity => entity.Statements.Add(new Statement(Field.Note, "Interviewed")), "ann", default);
        var own = await editor.LoadAsync((await shared.LoadAsync(agent, default)).RecordId.Value, default);
        await shared.ChangeAsync(agent, null, entity => entity.IsPrivate = true, "ann", default);

        await fixture.Gateway.Get<RecordHistory>().RestoreAsync(record.Id, record.Version, null, "ann", default);
        Assert.False(await IsShownAsync(agent));
        await fixture.Gateway.Get<RecordHistory>().RestoreAsync(own.Id, own.Version, null, "ann", default);
        Assert.False(await IsShownAsync(agent));
    }

    [Fact]
    public async Task An_agent_that_is_private_in_all_its_credits_can_be_made_public()
    {
        var document = Documents.Parse("<work><title>A film</title><credit><agent><name>Late Consent</name></agent></credit></work>");
        var mention = document.Root.Children[0].Children[0];
        mention.IsPrivate = true;
        await editor.CreateAsync(document, "ann", default);
        Assert.False(await IsShownAsync(mention.Id));

        await shared.ChangeAsync(mention.Id, null, entity => entity.IsPrivate = false, "ann", default);
        var credits = await fixture.Gateway.GetJsonAsync($"/odata/Credits?$filter=AgentId eq {mention.Id}");
        Assert.Equal(1, credits.GetProperty("value").GetArrayLength());
    }

    [Fact]
    public async Task A_credited_agent_cannot_be_deleted_and_a_deleted_collection_leaves_its_members()
    {
        var (_, agent) = await CreditAsync("<name>Gunnar Fischer</name>");
        await Assert.ThrowsAsync<EntityInUseException>(() => shared.DeleteAsync(agent, null, "ann", default));

        var document = Documents.Parse(
            "<work><title>Member</title><collection><title>Short-lived</title><note>Boxes</note></collection></work>");
        var made = await editor.CreateAsync(document, "ann", default);
        var collection = document.Root.Children[0].Id;
        await shared.DeleteAsync(collection, null, "ann", default);
        Assert.Null(await shared.LoadAsync(collection, default));
        Assert.Empty((await editor.LoadAsync(made.Id, default)).Document.Root.Children);

        await fixture.Gateway.Get<RecordHistory>().RestoreAsync(made.Id, made.Version, null, "ann", default);
        Assert.Equal("Short-lived", (await editor.LoadAsync(made.Id, default)).Document.Root.Children[0].DisplayTitle());
    }

    private async Task<(RecordResult Record, long Agent)> CreditAsync(string agent, bool published = true)
    {
        var document = Documents.Parse($"<work><title>A film</title><credit><agent>{agent}</agent></credit></work>", published);
        return (await editor.CreateAsync(document, "ann", default), document.Root.Children[0].Children[0].Id);
    }

    private async Task<bool> IsShownAsync(long agent) =>
        (await fixture.Gateway.GetJsonAsync($"/odata/Agents?$filter=Id eq {agent}")).GetProperty("value").GetArrayLength() > 0;

    private async Task<(long Id, string Name)> MentionAsync(long recordId)
    {
        var mention = (await editor.LoadAsync(recordId, default)).Document.Root.Children[0].Children[0];
        return (mention.Id, mention.DisplayTitle());
    }
}
