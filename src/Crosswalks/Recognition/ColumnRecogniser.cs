namespace Filmgate.Crosswalks;

/// <summary>
/// Proposes a mapping for the columns of a sheet that follows no profile. It goes from the surest evidence to the least sure: whole
/// headings, columns beside others, words in headings, and the cells alone. What stays unknown stays private.
/// </summary>
internal sealed class ColumnRecogniser
{
    private const double NearlyAll = 0.9;
    private const int FewestCells = 5;

    private readonly MappingTargets targets;
    private readonly HeadingMeanings meanings;
    private readonly GuardColumns guards;
    private readonly ProfileTable table;
    private readonly List<SampledColumn> columns;

    public ColumnRecogniser(MappingTargets targets, ProfileTable table, List<SampledColumn> columns)
    {
        this.targets = targets;
        this.table = table;
        this.columns = columns;
        meanings = new HeadingMeanings(targets.Lists, targets.Kinds) { Prefix = CommonPrefix(columns) };
        guards = new GuardColumns(targets.Lists, meanings);
    }

    private HeadingLists Lists => targets.Lists;

    private List<SampledColumn> Unknown => columns.FindAll(column => column.Mapping is null);

    private List<SampledColumn> Unclaimed => Unknown.FindAll(column => column.Own is null || HasOtherTerms(column));

    public void RecogniseAll()
    {
        Unknown.ForEach(ByWholeHeading);
        Unknown.ForEach(new QualifierColumns(targets, meanings, table, columns).Attach);
        Unclaimed.ForEach(guards.ByHeading);
        Unknown.ForEach(ByWords);
        Unknown.ForEach(guards.ByCells);
        Unknown.ForEach(ByCells);
        columns.FindAll(column => column.To is "Notes").ForEach(guards.InNotes);
        new RivalColumns(targets, table, columns).Settle();
    }

    /// <summary>This much is done for the sheets of every profile.</summary>
    public void RecogniseGuards()
    {
        Unclaimed.ForEach(guards.ByHeading);
        Unclaimed.ForEach(guards.ByCells);
    }

    /// <summary>Where the archivist chose another column for the title or the identifier, the profile's own takes second place.</summary>
    public void MakeWayForChosen()
    {
        foreach (var column in Unknown)
        {
            if (Lists.Field(column.Own?.Name ?? "") is { Second: { } second } known && columns.Exists(other => other.To == known.Name))
            {
                column.MapTo(second);
            }
        }
    }

    /// <summary>A word that most headings start with, such as the name of the table that they were exported from.</summary>
    private static string? CommonPrefix(List<SampledColumn> columns) => columns.Select(column => HeadingMeanings.WordsOf(column.Heading))
        .Where(words => words.Length > 1)
        .CountBy(words => words[0])
        .FirstOrDefault(word => word.Value > 2 && word.Value * 2 > columns.Count).Key;

    private static bool HasOtherTerms(SampledColumn column) =>
        column.Own is { Path.Attribute: "published" } own && column.Cells.Any(cell => own.TermList.Find(cell) is null);

    private void ByWholeHeading(SampledColumn column)
    {
        if (column.Own is { } own)
        {
            if (!HasOtherTerms(column))
            {
                column.MapTo(Lists.Field(own.Name) is { } named ? Available(meanings.Judged(named, column)) ?? own.Name : own.Name);
                column.Mapping = column.Mapping! with { Private = own.Path.Field is not null && SaysPrivate(column.Heading) is not null };
            }

            return;
        }

        // "Donor" is a role too, and "Date (acquired)" not the work's.
        var words = HeadingMeanings.WordsOf(column.Heading);
        var isListed = Lists.Headings.FindAnyNumber(words) is not null;
        if (!isListed && meanings.IsOffice(column.Heading))
        {
            return;
        }

        if (!isListed && SaysPrivate(column.Heading) is { } rest && meanings.Exact(rest) is { To: not KnownField.Guard } hidden)
        {
            Accept(column, hidden);
            column.Mapping = column.Mapping is null ? null : column.Mapping with { Private = true };
            return;
        }

        var known = meanings.Exact(column.Heading) ?? LastNameOf(words);
        if (known is not null)
        {
            Accept(column, known);
        }
    }

    private string[]? SaysPrivate(string heading) => QualifierColumns.Without(Lists["private"], HeadingMeanings.WordsOf(heading));

    private KnownField? LastNameOf(string[] words)
    {
        if (QualifierColumns.Without(Lists["last name"], words) is not { } rest)
        {
            return null;
        }

        return meanings.Exact(rest) is { Values: ValueKind.Names } known ? known : null;
    }

    private void Accept(SampledColumn column, KnownField named)
    {
        var known = meanings.Judged(named, column);
        if (known.To is KnownField.Unknown)
        {
            column.MapTo(known.Name);
        }
        else if (Available(known) is { } name && targets.Kinds.Admits(known.Values, column.Sample))
        {
            column.MapTo(name);
        }
    }

    // An archive's own general profile may lack a column.
    private string? Available(KnownField known) => targets.ColumnOf(table, known)?.Name;

    private void ByWords(SampledColumn column)
    {
        if (column.Heading.StartsWith('@') || meanings.IsOffice(column.Heading) || SaysPrivate(column.Heading) is not null)
        {
            column.MapTo(ColumnMapping.ToPrivate);
            guards.ByCells(column);
            return;
        }

        if (meanings.Loose(column) is not { } mapping || Lists.Field(mapping.To) is not { } known || Available(known) is null)
        {
            return;
        }

        // A second column with a word such as "date" or "format" is too likely to be about something else.
        var mayRepeat = known.Values is ValueKind.Text or ValueKind.Names or ValueKind.Credits or ValueKind.Languages or ValueKind.Links;
        if (mayRepeat || !IsTaken(known))
        {
            column.Mapping = mapping;
            column.IsGuess = true;
        }
    }

    private void ByCells(SampledColumn column)
    {
        if (column.IsSparse && column.Cells.Count < FewestCells)
        {
            return;
        }

        var known = Lists.Fields.Where(field => field.ByValues && !IsTaken(field) && Available(field) is not null)
            .FirstOrDefault(field => targets.Kinds.Share(field.Values, column.Sample) >= NearlyAll);
        if (known is not null)
        {
            column.MapTo(known.Name);
            column.IsGuess = true;
        }
    }

    private bool IsTaken(KnownField known) =>
        columns.Exists(column => column.To == known.Name || Lists.Field(column.To ?? "")?.StandsFor == known.Name);
}
