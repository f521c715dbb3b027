using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Makes the archive's own title and year those by which a merged work is listed, however the other sources have typed theirs.
/// </summary>
internal sealed class LeadingValues(Entity work, Attribution attribution)
{
    /// <summary>The records of the source "local" speak first, then other imported ones, then harvested ones; the older first.</summary>
    public void TakeFrom(IReadOnlyList<WorkMember> members)
    {
        var ranked = members.OrderBy(member => member.Source != SourceRow.Local).ThenBy(member => member.IsHarvested).ToList();
        if (ranked.Find(member => TitleOf(member) is not null) is { } titled && TitleOf(titled)!.Text != work.DisplayTitle())
        {
            PutFirst(TitleOf(titled)!, "preferred", titled);
        }

        if (ranked.Find(member => DateOf(member) is not null) is { } dated && dated.Document.Root.Years() != work.Years())
        {
            PutFirst(DateOf(dated)!, "reference", dated);
        }
    }

    // The name of a series, a subtitle or a number is what a record is listed by only for want of a title.
    private static Statement? TitleOf(WorkMember member)
    {
        var root = member.Document.Root;
        var listed = root.DisplayTitle();
        return root.AndDescendants().Select(Headings.PreferredTitle)
            .FirstOrDefault(title => title?.Text == listed && title.TypeCode is not ("series" or "subtitle" or "number"));
    }

    private static Statement? DateOf(WorkMember member)
    {
        var root = member.Document.Root;
        var years = root.Years();
        return root.AndDescendants().Select(Headings.PreferredDate)
            .FirstOrDefault(date => date is not null && YearSpan.FromEdtf(date.Code) == years);
    }

    /// <param name="typeCode">The type that outranks all others of its field.</param>
    private void PutFirst(Statement value, string typeCode, WorkMember member)
    {
        var leading = attribution.Add(value with { TypeCode = typeCode }, [member.Source]);
        var first = work.Statements.FindIndex(said => said.Field == value.Field);
        var same = work.Statements.FindIndex(said => Sameness.Same(said, value));
        if (same >= 0)
        {
            attribution.Transfer(work.Statements[same], leading);
            work.Statements.RemoveAt(same);
        }

        work.Statements.Insert(Math.Max(first, 0), leading);
    }
}
