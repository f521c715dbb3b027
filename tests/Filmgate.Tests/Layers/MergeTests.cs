using Filmgate.Catalogue;

namespace Filmgate.Tests.Layers;

/// <summary>What a record comes to as staff's edits and a source's versions follow each other, through the write path.</summary>
public class MergeTests(EditingFixture fixture) : IClassFixture<EditingFixture>
{
    private const string Ann = "<credit><role>Director</role><agent><name>Ann</name></agent></credit>";
    private const string Bo = "<credit><role>Camera</role><agent><name>Bo</name></agent></credit>";

    private static readonly Dictionary<string, Action<RecordDocument>> Edits = new()
    {
        ["retitle"] = document => document.Root.Retype(Field.Title, "Ours"),
        ["unpublish"] = document => document.IsPublished = false,
        ["publish"] = document => document.IsPublished = true,
        ["date"] = document => document.Root.Statements.Add(new(Field.Date, "1952")),
        ["subject"] = document => document.Root.Statements.Add(new(Field.Subject, "Ours")),
        ["drop last value"] = document => document.Root.Statements.RemoveAt(document.Root.Statements.Count - 1),
        ["hide last value"] = document => document.Root.Statements[^1] = document.Root.Statements[^1] with { IsPrivate = true },
        ["drop last child"] = document => document.Root.Children.RemoveAt(document.Root.Children.Count - 1),
        ["hide last child"] = document => document.Root.Children[^1].IsPrivate = true,
        ["hide last copy"] = document => document.Root.AndDescendants()[^1].IsPrivate = true,
        ["drop last copy"] = document => document.Root.Children[0].Children[0].Children.Remove(document.Root.AndDescendants()[^1]),
        ["shelve"] = document => document.Root.AndDescendants()[^1].Statements.Add(new(Field.Storage, "Vault")),
        ["credit Bo"] = document => document.Root.Children.Add(Documents.Parse($"<work>{Bo}</work>").Root.Children[0]),
    };

    /// <summary>Steps are the content of the source's work, or the name of an edit. Then the outline, and the conflicts.</summary>
    public static TheoryData<string[], string, string> Histories => new()
    {
        { ["<title>A</title><date>1</date>", "retitle", "<title>A</title><date>2</date>"], "title=Ours date=2", "" },
        { ["<title>A</title>", "retitle", "<title>B</title>"], "title=Ours", "title" },
        { ["<title>A</title>", "retitle", "<title>B</title>", "<title>Ours</title>"], "title=Ours", "" },
        { ["<title>A</title>", "retitle", "<title>Ours</title>", "<title>A</title>"], "title=Ours", "title" },
        { ["<title>A</title><note>N</note>", "retitle", "<title>A</title>"], "title=Ours", "" },
        { ["", "date", "<date>1953</date>"], "date=1952", "date" },
        { ["", "date", "<date>1952</date>"], "date=1952", "" },
        { ["", "subject", "<subject>Theirs</subject>"], "subject=Ours subject=Theirs", "" },
        { ["<note>N</note>", "drop last value", "<title>A</title><note>N</note>"], "title=A", "" },
        { ["<note>N</note>", "drop last value", "", "<note>N</note>"], "", "note" },
        { ["<note>N</note>", "hide last value", "<note>N, mended</note>"], "!note=N", "note" },
        { ["<note>N</note>", "hide last value", "", "<note>N</note>"], "!note=N", "note" },
        { ["<title>A</title>", "unpublish", "<title>B</title>"], "unpublished title=B", "" },
        { ["<title>A</title>", "unpublish", "?<title>A</title>", "<title>A</title>"], "unpublished title=A", "published" },
        { ["<title>A</title>", "unpublish", "publish", "?<title>A</title>"], "unpublished title=A", "" },
        { ["?<title>A</title>", "publish", "?<title>B</title>"], "title=B", "" },
        { [Ann + Bo, "drop last child", Bo + Ann], "credit(role=Director agent(name=Ann))", "" },
        { [Bo, "drop last child", "", Bo], "", "whole" },
        { [Bo, "hide last child", "", Bo], "!credit(role=Camera agent(name=Bo))", "whole" },
        { ["", "credit Bo", Bo], "credit(role=Camera agent(name=Bo))", "" },
        { ["<title>A</title>" + Ann, "retitle", "<title>A</title>" + Bo], "title=Ours credit(role=Camera agent(name=Bo))", "" },
        { [Ann + Bo, "hide last child", Ann, Bo], "!credit(role=Camera agent(name=Bo))", "whole" },
        { [Ann + Bo, "drop last child", Ann, Bo], "", "whole" },
        {
            [Ann + Bo, "hide last child", Bo.Replace("Camera", "Sound") + Ann.Replace("Director", "Writer")],
            "!credit(role=Sound agent(name=Bo)) credit(role=Writer agent(name=Ann))", ""
        },
        {
            [Copies("1", "2"), "shelve", Copies("2")],
            "variant(manifestation(item(identifier=2 storage=Vault)))", ""
        },
        {
            [Copies("1", "2"), "shelve", Copies("1")],
            "variant(manifestation(item(identifier=1) item(identifier=2 storage=Vault)))", "whole"
        },
        { [Copies("1"), "hide last copy", Copies("01")], "variant(manifestation(!item(identifier=01)))", "" },
        { [Copies("1"), "drop last copy", Copies("01")], "variant(manifestation())", "whole" },
        {
            [Copies("1"), "hide last copy", Copies("1", "2")],
            "variant(manifestation(!item(identifier=1) item(identifier=2)))", ""
        },
        {
            [Copies("1", "2"), "hide last copy", Copies("01", "02")],
            "variant(manifestation(!item(identifier=01) !item(identifier=02) !item(identifier=2)))", "private private whole"
        },
        {
            [Copies("1", "2"), "drop last copy", Copies("01", "02")],
            "variant(manifestation(!item(identifier=01) !item(identifier=02)))", "private private"
        },
        {
            ["<variant key='a'><manifestation key='m'/></variant>", "shelve", "<variant key='b'><manifestation key='m'/></variant>"],
            "variant(manifestation(storage=Vault))", ""
        },
    };

    [Theory]
    [MemberData(nameof(Histories))]
    public async Task Only_what_the_source_changed_is_applied(string[] steps, string expected, string conflicts)
    {
        var gateway = fixture.Gateway;
        var identifier = Guid.NewGuid().ToString("N");
        var id = 0L;
        foreach (var step in steps)
        {
            if (Edits.TryGetValue(step, out var edit))
            {
                await gateway.Get<Curation.RecordEditor>().ChangeAsync(id, null, edit, "ann", default);
            }
            else
            {
                id = await gateway.PutAsync(identifier, $"<work>{step.TrimStart('?')}</work>", "merging", published: !step.StartsWith('?'));
            }
        }

        var record = await gateway.Get<Curation.RecordEditor>().LoadAsync(id, default);
        Assert.Equal(expected, Outline.Of(record.Document));
        Assert.Equal(conflicts, string.Join(' ', record.Layers.Conflicts.Select(slot => slot.What)));
    }

    private static string Copies(params string[] codes) =>
        $"<variant><manifestation>{string.Concat(codes.Select(Copy))}</manifestation></variant>";

    private static string Copy(string code) => $"<item><identifier>{code}</identifier></item>";
}
