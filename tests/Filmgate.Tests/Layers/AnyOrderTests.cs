using System.Text.Json;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Harvesting;

namespace Filmgate.Tests.Layers;

/// <summary>
/// Design invariant 7, over seeded sequences of whole and partial sheets, harvests, replays, edits, edited exports and undos.
/// </summary>
public partial class AnyOrderTests : LayersRig
{
    private const int Steps = 45;
    private static readonly string[] Own = ["own-1", "own-2"];
    private static readonly string[] All = [.. Own, TestPartner.Id(1), TestPartner.Id(2)];

    /// <summary>What staff have decided, by record and matter, as a check of the record.</summary>
    private readonly Dictionary<(string Identifier, string Matter), Func<StoredRecord, bool>> decided = [];
    private readonly List<JsonElement> runs = [];
    private readonly List<string> told = [];
    private readonly List<Export> exports = [];
    private Random random;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task No_decision_is_lost_nothing_withdrawn_is_published_and_undo_restores_the_document_before(int seed)
    {
        random = new Random(seed);
        Partner.Records.RemoveRange(2, 8);
        await ServeAsync();
        await AddAsync();
        await ImportOnceAsync();
        await HarvestOnceAsync();
        await ExportAsync();
        Func<Task>[] steps =
            [EditOnceAsync, EditOnceAsync, EditOnceAsync, EditExportAsync, RunAsync, RunAsync, RunAsync, RunAndUndoAsync, UndoAnyAsync];
        steps = [.. steps, BulkEditAsync, BulkEditAsync, BulkEditAndUndoAsync, UndoAnyBulkEditAsync];

        for (var step = 0; step < Steps; step++)
        {
            await Pick(steps)();
            await AssertDecisionsStandAsync();
        }

        Assert.True(decided.Count > 4, "The sequence decides too little to show anything.");
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private async Task AssertDecisionsStandAsync()
    {
        var served = await Gateway.OaiHeadersAsync();
        foreach (var ((identifier, matter), stands) in decided)
        {
            var record = await RecordAsync(identifier);
            Assert.True(stands(record), $"{matter} of {identifier} is lost: {Outline.Of(record.Document)}\n{string.Join('\n', told)}");
            if (matter is "withdrawal" or "deletion")
            {
                Assert.DoesNotContain(served, header => header.Id == record.Id && !header.IsDeleted);
            }
        }
    }

    private async Task RunAsync() => runs.Add(await AnyRunAsync());

    private Task<JsonElement> AnyRunAsync() => Pick(
        ImportOnceAsync, ImportPartialAsync, ImportStaleAsync, HarvestOnceAsync, () => Gateway.JsonAsync("replay", Pick("local", "p")))();

    private async Task RunAndUndoAsync()
    {
        var before = await StateAsync();
        var run = await AnyRunAsync();
        told.Add("undo that");
        await UndoAsync(run);
        Assert.Equal(before, await StateAsync());
    }

    private async Task UndoAnyAsync()
    {
        if (runs.Count > 0)
        {
            var run = Pick([.. runs]);
            runs.Remove(run);
            told.Add($"undo {run.At("run")}");
            await UndoAsync(run);
        }
    }

    private async Task<List<string>> StateAsync()
    {
        var states = new List<string>();
        foreach (var identifier in All)
        {
            var record = await RecordAsync(identifier);
            states.Add($"{record.IsDeleted} {System.Text.Encoding.UTF8.GetString(CatalogueXml.Write(record.Document))}");
        }

        return states;
    }

    /// <summary>The source draws from the same few values as staff, so that it often comes to agree with them and then not.</summary>
    private async Task<JsonElement> ImportOnceAsync()
    {
        var rows = Own.Select(identifier => string.Join(
            ',', identifier, Pick("Harbour", "Harbour I", "Harbour II"), "1931", Pick("", "Ann", "Ann; Bo", "Bo; Ann", "Bo"),
            Pick("", "Boats", "Boats; Fog"), Pick("", "Vault 1", "Vault 2"), Pick("", "", "private")));
        var sheet = string.Join('\n', rows.Prepend("Identifier,Title,Date,Director,Subject,Storage,Visibility"));
        var report = await Gateway.JsonAsync("import", Gateway.Folder.Write("own.csv", sheet), "--doubtful", "update");
        told.Add($"run {report.At("run")}: {sheet}");
        return report;
    }

    /// <summary>It also checks that the sheet leaves alone what it has no column for.</summary>
    private async Task<JsonElement> ImportPartialAsync()
    {
        var (heading, cell) = Pick(("Rights", Pick("", "Ours")), ("Director", Pick("", "Bo")), ("Subject", Pick("", "Boats")));
        var sheet = $"Identifier,{heading},Title\n{Pick(Own)},{cell},{Pick("Harbour", "Harbour I")}";
        var before = await ShelvingAsync();
        var report = await Gateway.JsonAsync("import", Gateway.Folder.Write("partial.csv", sheet), "--doubtful", "update");
        told.Add($"run {report.At("run")}: {sheet}");
        Assert.Equal(before, await ShelvingAsync());
        return report;
    }

    /// <summary>An export of any age, edited in a value about which staff decide nothing here.</summary>
    private Task<JsonElement> ImportStaleAsync()
    {
        var export = Pick([.. exports]);
        return ImportExportAsync(export with { Text = export.Text.Replace(">1931<", ">1932<").Replace(",1931,", ",1932,") });
    }

    private async Task EditExportAsync()
    {
        var record = await RecordAsync(Pick(All));
        var old = record.Document.Root.First(Field.Title).Text;
        var title = Pick("Harbour", "Harbour I", "Harbour II");
        var export = await ExportAsync();
        var separator = export.Format is "csv" ? "\n" : "<!--";
        var pieces = export.Text.Split(separator);
        var at = Array.FindIndex(pieces, piece => Regex.IsMatch(piece, $@":{record.Id}:\w{{16}}:"));
        if (at < 0 || old == title)
        {
            return;
        }

        pieces[at] = pieces[at].Replace($",{old},", $",{title},").Replace($">{old}<", $">{title}<");
        await ImportExportAsync(export with { Text = string.Join(separator, pieces) });
        told.Add($"which retitles {record.Identifier} as {title}");
        decided[(record.Identifier, "title")] = later => later.Document.Root.First(Field.Title).Text == title;
    }

    private async Task<Export> ExportAsync()
    {
        var format = Pick("csv", "csv", "filmgate", "pbcore", "oai_dc");
        exports.Add(new Export(format, (await Gateway.RunAsync("export", "--to", format, Pick("--public", "--include-private"))).Output));
        return exports[^1];
    }

    private async Task<JsonElement> ImportExportAsync(Export export)
    {
        var before = await ShelvingAsync();
        var name = $"export-{told.Count}.{(export.Format is "csv" ? "csv" : "xml")}";
        var report = await Gateway.JsonAsync("import", Gateway.Folder.Write(name, export.Text));
        told.Add($"run {report.At("run")}: an export as {export.Format}");
        Assert.Equal(0, report.At("added").GetInt32());
        Assert.Equal(before, await ShelvingAsync());
        return report;
    }

    /// <summary>Where each record's copies are kept, and whether it is published.</summary>
    private async Task<List<string>> ShelvingAsync()
    {
        var shelving = new List<string>();
        foreach (var identifier in All)
        {
            var document = (await RecordAsync(identifier)).Document;
            shelving.Add($"{document.IsPublished} {string.Join(", ", document.Root.Texts(Field.Storage))}");
        }

        return shelving;
    }

    private async Task<JsonElement> HarvestOnceAsync()
    {
        var more = Pick("", "</dc:title><dc:creator>Bo</dc:creator><dc:subject>Boats</dc:subject><dc:title>Also");
        var isDeleted = told.Count > 2 && random.Next(6) == 0;
        Partner.Change(Pick(1, 2), record => record with { Title = Pick("Harbour", "Harbour I") + more, IsDeleted = isDeleted });
        var report = await Gateway.JsonAsync("harvest", "p");
        told.Add($"run {report.At("run")}: {string.Join("; ", Partner.Records.Select(record => $"{record.Title} {record.IsDeleted}"))}");
        return report;
    }

    private async Task EditOnceAsync()
    {
        var record = await RecordAsync(Pick(All));
        if (record.IsDeleted)
        {
            return;
        }

        if (random.Next(25) == 0)
        {
            await Gateway.Get<RecordEditor>().DeleteAsync(record.Id, null, "ann", default);
            decided[(record.Identifier, "deletion")] = later => later.IsDeleted;
            return;
        }

        var (matter, change, holds) = AnyEdit();
        if (!holds(record.Document))
        {
            told.Add($"{matter} of {record.Identifier}");
            await EditAsync(record.Identifier, change);
            decided[(record.Identifier, matter)] = later => holds(later.Document);
        }
    }

    private (string Matter, Action<RecordDocument> Change, Func<RecordDocument, bool> Holds) AnyEdit()
    {
        var title = Pick("Harbour", "Harbour I", "Harbour II");
        static bool IsBo(Entity credit) => credit.Kind is EntityKind.Credit && credit.Children[0].DisplayTitle() is "Bo";
        static bool IsBoats(Statement said) => said.Text is "Boats";
        return Pick<(string, Action<RecordDocument>, Func<RecordDocument, bool>)>(
            ("withdrawal", document => document.IsPublished = false, document => !document.IsPublished),
            ("title", document => document.Root.Retype(Field.Title, title), document => document.Root.First(Field.Title).Text == title),
            (
                "removed subject",
                document => document.Root.Statements.RemoveAll(IsBoats),
                document => !document.Root.Statements.Exists(IsBoats)),
            ("added subject", AddFog, document => document.Root.Statements.Exists(said => said.Text is "Fog")),
            ("added copy", AddCopy, document => document.Root.AndDescendants().Exists(entity => entity.Key is "our-copy")),
            (
                "hidden credit",
                document => document.Root.Children.FindAll(IsBo).ForEach(credit => credit.IsPrivate = true),
                document => document.Root.Children.FindAll(IsBo).TrueForAll(credit => credit.IsPrivate)));
    }

    private static void AddFog(RecordDocument document) => document.Root.Statements.Add(new(Field.Subject, "Fog"));

    private static void AddCopy(RecordDocument document) => document.Root.Children.Add(
        Documents.Parse("<work><variant><manifestation><item key='our-copy'/></manifestation></variant></work>").Root.Children[0]);

    private sealed record Export(string Format, string Text);
}
