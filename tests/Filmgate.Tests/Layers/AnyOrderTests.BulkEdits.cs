using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Tests.Layers;

/// <summary>The steps that make bulk edits, and undo them at once or much later.</summary>
public partial class AnyOrderTests
{
    /// <summary>Those that still stand, each with the check that it has put among the decisions.</summary>
    private readonly List<(long Run, Func<StoredRecord, bool> Stands)> bulkEdits = [];

    private async Task BulkEditAsync()
    {
        var (matter, request, holds) = AnyBulkEdit();
        if (await RunBulkAsync(request) is not { } run)
        {
            return;
        }

        Func<StoredRecord, bool> stands = record => holds(record.Document);
        bulkEdits.Add((run, stands));
        await using var db = await DatabaseAsync();
        foreach (var changed in new RecordSelection { RunId = run }.In(db))
        {
            decided[(changed.Identifier, matter)] = stands;
        }
    }

    private async Task BulkEditAndUndoAsync()
    {
        var before = await StateAsync();
        if (await RunBulkAsync(AnyBulkEdit().Request) is { } run)
        {
            Assert.NotEqual(before, await StateAsync());
            await UndoBulkAsync(run);
            Assert.Equal(before, await StateAsync());
        }
    }

    /// <summary>Its own decisions go, and all others must stand. So must a withdrawal by the source that it had made needless.</summary>
    private async Task UndoAnyBulkEditAsync()
    {
        if (bulkEdits.Count == 0)
        {
            return;
        }

        var bulk = Pick([.. bulkEdits]);
        bulkEdits.Remove(bulk);
        await UndoBulkAsync(bulk.Run);
        foreach (var key in decided.Keys.Where(key => ReferenceEquals(decided[key], bulk.Stands)).ToList())
        {
            decided.Remove(key);
        }

        foreach (var identifier in Own)
        {
            var layers = (await RecordAsync(identifier)).Layers;
            Assert.False(layers.Document.IsPublished && !layers.SourceDocument.IsPublished, string.Join('\n', told));
        }
    }

    private async Task UndoBulkAsync(long run)
    {
        told.Add($"undo {run}");
        await Gateway.Get<RunUndo>().UndoAsync(run, "ann", null, default);
    }

    /// <summary>Null if none of the records would change.</summary>
    private async Task<long?> RunBulkAsync(BulkRequest request)
    {
        var selection = new RecordSelection { Ids = [(await RecordAsync(Pick(All))).Id, (await RecordAsync(Pick(All))).Id] };
        var editor = Gateway.Get<BulkEditor>();
        var plan = await editor.PreviewAsync(selection, request, null, default);
        if (plan.Changing == 0)
        {
            return null;
        }

        var run = await editor.RunAsync(plan, "ann", null, default);
        told.Add($"run {run.Id}: {run.Description} in {string.Join(", ", plan.RecordIds)}");
        Assert.Equal(plan.Changing, run.Updated);
        return run.Id;
    }

    private (string Matter, BulkRequest Request, Func<RecordDocument, bool> Holds) AnyBulkEdit()
    {
        var rights = Pick("CC0", "CC BY");
        var subject = ValueName.Parse("subject");
        static bool Says(RecordDocument document, string text) => document.Root.Statements.Exists(said => said.Text == text);
        return Pick<(string, BulkRequest, Func<RecordDocument, bool>)>(
            ("withdrawal", new(BulkAction.Unpublish), document => !document.IsPublished),
            ("rights", new(BulkAction.Set) { Field = ValueName.Parse("rights"), Value = rights }, document => Says(document, rights)),
            ("added subject", new(BulkAction.Add) { Field = subject, Value = "Fog" }, document => Says(document, "Fog")),
            ("removed subject", new(BulkAction.Remove) { Field = subject, Find = "Boats" }, document => !Says(document, "Boats")),
            (
                "replaced credit",
                new(BulkAction.Replace) { Field = ValueName.Parse("credit"), Find = "Ann", Value = "Cleo" },
                document => document.Root.All(EntityKind.Credit).Any(credit => credit.Children[0].DisplayTitle() is "Cleo")));
    }
}
