namespace Filmgate.Crosswalks;

/// <summary>Finds the columns that may mean "do not publish". In doubt a column is one, since a row is easily published later.</summary>
internal sealed class GuardColumns(HeadingLists lists, HeadingMeanings meanings)
{
    private const string Status = "Status";
    private const int MostStatuses = 12;

    /// <summary>Maps a column that has no field, or whose cells are not the terms of the profile's Visibility.</summary>
    public void ByHeading(SampledColumn column)
    {
        if (Meant(column) is not { } guard)
        {
            return;
        }

        column.MapTo(guard);

        // Where some rows are ticked and none is refused, the empty cells are the refusals.
        var isTicked = column.Cells.Count > 0 && !column.Cells.Any(cell => lists.Withholds(guard, cell));
        if (guard is "Publish" && isTicked && column.HasGaps)
        {
            column.Mapping = column.Mapping! with { Replace = new Dictionary<string, string> { [""] = "no" } };
        }
    }

    /// <summary>Under any heading a column is a status if it repeats a few words such as "restricted", or says "do not publish".</summary>
    public void ByCells(SampledColumn column)
    {
        // "Private" says nothing of publishing where it answers "Provenance".
        var isOffice = meanings.IsOffice(column.Heading);
        var cells = column.Cells.Distinct().ToList();
        bool Withholds(string cell) =>
            lists.Withholds(Status, cell) && !(isOffice && lists["limited"].Find(Lexicon.WordsOf(cell)) is not null);

        if ((cells.Count <= MostStatuses && cells.Exists(Withholds)) || cells.Exists(lists.Forbids))
        {
            column.MapTo(Status);
        }
    }

    /// <summary>A sheet that has no column for it says "do not publish" in its notes.</summary>
    public void InNotes(SampledColumn column)
    {
        if (column.Cells.Any(lists.Forbids))
        {
            column.Mapping = column.Mapping! with { Guards = true };
        }
    }

    private string? Meant(SampledColumn column)
    {
        var exact = meanings.Exact(column.Heading);
        if (exact is { To: KnownField.Guard, Name: not Status })
        {
            return meanings.Judged(exact, column) == exact ? exact.Name : null;
        }

        var words = HeadingMeanings.WordsOf(column.Heading);
        var isAnswered = column.Sample.All(cell => lists.Verdicts.Find(Lexicon.WordsOf(cell)) is not null);
        var mentioned = lists.Headings.Mentions(words).Select(mention => lists.Field(mention.Meaning)!).ToList();
        var named = mentioned.Find(known => known is { To: KnownField.Guard, Name: "Hidden" })
            ?? mentioned.Find(known => known is { To: KnownField.Guard, Name: not Status });
        if (Array.Exists(words, lists["withholding"].Has))
        {
            return Denies(words) || named is null ? "Hidden" : named.Name;
        }

        // "Access copy" is about a copy and "Access path" about a file, whereas "Online access" is about the row.
        var isAboutRow = mentioned.TrueForAll(known => known.To is KnownField.Guard || known.Name is "Link to Work" or "Form" or "Notes")
            && !lists.Mentions("copy", column.Heading)
            && !Array.Exists(words, lists["code"].Has);
        if (named is null || !isAboutRow || !Array.Exists(words, lists["access"].Has))
        {
            return null;
        }

        var hasOtherWords = words.Count(word => !lists["noise"].Has(word)) > mentioned.Count;
        var hasVerdicts = column.Sample.Any(cell => lists.Verdicts.Mentions(Lexicon.WordsOf(cell)).Count > 0);
        if (isAnswered || (named.Name is "Access" && (hasVerdicts || !hasOtherWords)))
        {
            return Denies(words) ? "Hidden" : named.Name;
        }

        return null;
    }

    private bool Denies(string[] words) => Array.Exists(words, word => word.Length > 1 && lists["no"].Has(word));
}
