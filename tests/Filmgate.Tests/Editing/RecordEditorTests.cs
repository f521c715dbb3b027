using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public class RecordEditorTests(EditingFixture fixture) : IClassFixture<EditingFixture>
{
    private readonly RecordEditor editor = fixture.Gateway.Get<RecordEditor>();
    private readonly RecordHistory history = fixture.Gateway.Get<RecordHistory>();

    [Fact]
    public async Task A_changed_text_is_parsed_again_and_ids_stay()
    {
        var made = await CreateAsync("<work><title>Persona</title><date>ca. 1965</date>"
            + "<variant><manifestation><duration>85 min</duration></manifestation></variant></work>");
        var before = (await editor.LoadAsync(made.Id, default)).Document.Root;
        await editor.ChangeAsync(made.Id, made.Version, document => Retype(document.Root, Field.Date, "18 October 1966"), "ann", default);

        var after = (await editor.LoadAsync(made.Id, default)).Document.Root;
        Assert.Equal(("1965~", "1966-10-18"), (before.First(Field.Date).Code, after.First(Field.Date).Code));
        Assert.Equal("5100", after.AndDescendants()[2].First(Field.Duration).Code);
        Assert.Equal(before.AndDescendants().Select(entity => entity.Id), after.AndDescendants().Select(entity => entity.Id));
    }

    [Fact]
    public async Task Of_several_changes_to_one_version_exactly_one_is_stored()
    {
        var made = await CreateAsync("<work><title>Contested</title></work>");
        var attempts = await Task.WhenAll(Enumerable.Range(0, 6).Select(n => Record.ExceptionAsync(() =>
            editor.ChangeAsync(made.Id, made.Version, document => Retype(document.Root, Field.Title, $"{n}"), "ann", default))));

        Assert.Equal(5, attempts.OfType<EditConflictException>().Count());
        Assert.Equal($"{Array.IndexOf(attempts, null)}", (await editor.LoadAsync(made.Id, default)).Document.Root.DisplayTitle());
    }

    [Fact]
    public async Task A_change_of_nothing_makes_no_version()
    {
        var made = await CreateAsync(
            "<work><title>Still</title><credit><role>Director</role><agent><name>Still Agent</name></agent></credit></work>");
        Assert.Equal(
            made with { Outcome = RecordOutcome.Unchanged }, await editor.ChangeAsync(made.Id, made.Version, _ => { }, "ann", default));
    }

    [Fact]
    public async Task History_tells_who_changed_what_and_brings_back_a_deleted_record()
    {
        var made = await CreateAsync("<work><title>First</title><variant><title>Cut</title></variant></work>");
        await editor.ChangeAsync(made.Id, null, document => Retype(document.Root, Field.Title, "Second"), "bo", default);
        await editor.ChangeAsync(made.Id, null, document => document.Root.Children.Clear(), "bo", default);
        var deleted = await editor.DeleteAsync(made.Id, null, "cy", default);
        await Assert.ThrowsAsync<MissingEntityException>(() => editor.SetPublishedAsync(made.Id, null, true, "cy", default));
        await history.RestoreAsync(made.Id, made.Version, deleted.Version, "di", default);

        var entries = await history.ListAsync(made.Id, default);
        Assert.Equal(
            ["di Added", "cy Deleted", "bo Updated", "bo Updated", "ann Added"],
            entries.Select(entry => $"{entry.Actor} {entry.Kind}"));
        Assert.Equal([new Difference("work Second", "variant", "Cut", null)], entries[2].Differences);
        Assert.Equal([new Difference("work Second", "title", "First", "Second")], entries[3].Differences);
        var work = await fixture.Gateway.GetJsonAsync($"/odata/Works({made.Id})?$expand=Variants");
        Assert.Equal(("First", 1), (work.GetProperty("Title").GetString(), work.GetProperty("Variants").GetArrayLength()));
    }

    [Fact]
    public async Task Bringing_back_a_version_does_not_publish_an_unpublished_record()
    {
        var made = await CreateAsync("<work><title>Withdrawn</title></work>");
        await editor.SetPublishedAsync(made.Id, null, false, "ann", default);
        await history.RestoreAsync(made.Id, made.Version, null, "ann", default);
        Assert.False((await editor.LoadAsync(made.Id, default)).Document.IsPublished);
    }

    internal static void Retype(Entity entity, Field field, string text)
    {
        var at = entity.Statements.FindIndex(said => said.Field == field);
        entity.Statements[at] = entity.Statements[at] with { Text = text };
    }

    private Task<RecordResult> CreateAsync(string xml) => editor.CreateAsync(Documents.Parse(xml), "ann", default);
}
