using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Tells what records lack for the format that they are in, and for one that they are meant for.</summary>
/// <param name="target">Null if they are meant for none.</param>
internal sealed class NeedCheck(Crosswalk? target, string siteUrl)
{
    public IEnumerable<RecordProblem> Of(SplitRecord record, IReadOnlyList<RecordDocument> documents)
    {
        var own = record.Crosswalk == target ? [] : documents.SelectMany(document => Lacks(record.Crosswalk, document));

        // Another edition of the format may ask less, and a setting may give what the file does not.
        var problems = own.Select(need => ProblemOf(record.Crosswalk, need, record.Line, need.Setting is null && IsAsWritten(record)));
        return problems.Concat(documents.SelectMany(document => ForTarget(document, record.Line)));
    }

    public IEnumerable<RecordProblem> ForTarget(RecordDocument? document, int line)
    {
        if (target is null || document is null || Privacy.PublicView(document) is not { } shown)
        {
            return [];
        }

        return Lacks(target, shown).Select(need => ProblemOf(target, need, line, isError: true));
    }

    private static RecordProblem ProblemOf(Crosswalk format, Need need, int line, bool isError) =>
        new(line, need.Field, isError, $"It is not offered in {format.Prefix}, because it lacks {Need.InWords([need])}.");

    private static bool IsAsWritten(SplitRecord record) => SourceTree.RootOf(record.Xml).NamespaceURI == record.Crosswalk.Namespace;

    private IReadOnlyList<Need> Lacks(Crosswalk format, RecordDocument document) =>
        format.Needs.Count == 0 ? [] : format.Lacks(CatalogueXml.Write(document), siteUrl);
}
