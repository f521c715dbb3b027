namespace Filmgate.Crosswalks;

/// <summary>Finds the rows that belong together: one for each copy or credit of a work. docs/mapping.md has the rules.</summary>
internal static class RowGroups
{
    // "Untitled" makes a title a description wherever it stands, and "Test" only where it stands alone.
    private const int ShortestTellingPhrase = 8;

    private static readonly Bearing[] OfWork = [Bearing.Title, Bearing.Date, Bearing.Description];
    private static readonly Bearing[] OwnMarks = [Bearing.CopyNumber, Bearing.OtherNumber, Bearing.Part, Bearing.Description];

    /// <summary>In the order of their first rows.</summary>
    public static List<RowGroup> Of(List<SheetHeader> headers, HeadingLists lists)
    {
        if (!headers[0].Profile.TakesAnySheet)
        {
            return [.. RowGroup.Singles(headers)];
        }

        var rows = headers.SelectMany(TraitsOf).ToList();
        var plain = rows.FindAll(row => row.IsPlain);
        var keyed = plain.Where(row => row.Key.Length > 0).GroupBy(row => row.Key).Select(same => Agreeing([.. same]));
        var titled = plain.Where(row => row.Key.Length == 0 && row[Bearing.Title].Length > 0)
            .GroupBy(row => (row[Bearing.Title], row[Bearing.Date]))
            .Where(namesakes => namesakes.Count() > 1)
            .SelectMany(namesakes => Distinguished(Joined([.. namesakes], lists)));
        var groupOf = new Dictionary<HeadedRow, RowGroup>(ReferenceEqualityComparer.Instance);
        foreach (var group in keyed.Concat(titled))
        {
            group.Rows.ForEach(row => groupOf[row] = group);
        }

        var groups = rows.Select(row => groupOf.GetValueOrDefault(row.Row) ?? new RowGroup([row.Row]));
        return [.. groups.Distinct<RowGroup>(ReferenceEqualityComparer.Instance)];
    }

    private static IEnumerable<RowTraits> TraitsOf(SheetHeader header)
    {
        var places = RowTraits.PlacesIn(header);
        return header.DataRows.Select(row => new RowTraits(new HeadedRow(header, row), places));
    }

    /// <summary>A row that has the key of another work is left alone, and so comes to be rejected.</summary>
    private static RowGroup Agreeing(List<RowTraits> rows)
    {
        if (rows.Count == 1)
        {
            return new([rows[0].Row]);
        }

        var first = OfWork.ToDictionary(bearing => bearing, bearing => rows.Find(row => row[bearing].Length > 0)?[bearing]);
        var agreeing = rows.Where(row =>
            row.Row.Header.IsSupplement || Array.TrueForAll(OfWork, bearing => row[bearing] is "" || row[bearing] == first[bearing]));
        return new([.. agreeing.Select(row => row.Row)]);
    }

    /// <summary>Rows of one title and date are joined where they share a link, also by way of other rows.</summary>
    private static List<List<RowTraits>> Joined(List<RowTraits> rows, HeadingLists lists)
    {
        // An empty cell agrees with the others, unless those differ among themselves.
        var varies = Enum.GetValues<Bearing>().Where(bearing => Different(rows, bearing) > 1).ToHashSet();
        var isGeneric = IsGeneric(rows[0].Typed(Bearing.Title), lists);
        var eachHasOwnFormat = Different(rows, Bearing.Format) == rows.Count;
        var groupOf = rows.ToDictionary(row => row, row => new List<RowTraits> { row });
        var linked = rows.SelectMany(row => LinksOf(row, varies, isGeneric, eachHasOwnFormat).Select(link => (Link: link, Row: row)));
        foreach (var sharing in linked.GroupBy(pair => pair.Link, pair => pair.Row))
        {
            var joined = sharing.Select(row => groupOf[row]).Distinct().SelectMany(group => group).ToList();
            joined.ForEach(row => groupOf[row] = joined);
        }

        return [.. rows.GroupBy(row => groupOf[row]).Select(group => group.ToList())];
    }

    private static IEnumerable<string> LinksOf(RowTraits row, HashSet<Bearing> varies, bool isGeneric, bool eachHasOwnFormat)
    {
        string Said(params Bearing[] bearings) => string.Join('\n', bearings.Where(varies.Contains).Select(bearing => row[bearing]));

        var work = Said(Bearing.Part, Bearing.Description, Bearing.Topic);
        Bearing[] shared = isGeneric ? [Bearing.CopyNumber] : [Bearing.CopyNumber, Bearing.OtherNumber, Bearing.Maker];
        foreach (var bearing in shared.Where(bearing => row[bearing].Length > 0))
        {
            yield return $"{bearing}\n{row[bearing]}\n{work}";
        }

        if (isGeneric)
        {
            yield break;
        }

        if (row[Bearing.Description].Length > 0 && row[Bearing.Maker].Length == 0)
        {
            yield return $"description\n{work}";
        }

        if (row[Bearing.CopyNumber].Length > 0 || row[Bearing.Date].Length == 0)
        {
            yield break;
        }

        yield return $"all but credits\n{work}\n{Said(Bearing.OtherNumber, Bearing.Format, Bearing.Other)}";
        if (eachHasOwnFormat && row[Bearing.Maker].Length == 0 && row[Bearing.OtherNumber].Length == 0)
        {
            yield return $"formats\n{work}";
        }
    }

    private static int Different(List<RowTraits> rows, Bearing bearing) =>
        rows.Select(row => row[bearing]).Where(text => text.Length > 0).Distinct().Count();

    private static bool IsGeneric(string title, HeadingLists lists)
    {
        var words = HeadingMeanings.WordsOf(title);
        return lists["untitled"].Mentions(words)
            .Exists(mention => mention.Words == words.Length || mention.Phrase.Length >= ShortestTellingPhrase);
    }

    /// <summary>
    /// Works of one title, date and maker would get one identifier. The one with the lowest number keeps it, so that sorting the sheet
    /// or adding to it changes no identifier.
    /// </summary>
    private static IEnumerable<RowGroup> Distinguished(List<List<RowTraits>> groups) => groups
        .GroupBy(rows => rows[0][Bearing.Maker])
        .SelectMany(namesakes => namesakes
            .Select(rows => new RowGroup(rows.ConvertAll(row => row.Row)) { Distinction = DistinctionOf(rows[0]) })
            .OrderBy(group => group.Distinction?.Length)
            .ThenBy(group => group.Distinction, StringComparer.Ordinal)
            .Select((group, index) => index == 0 ? group with { Distinction = null } : group));

    private static string? DistinctionOf(RowTraits row)
    {
        var numbers = OwnMarks.Select(bearing => row[bearing]).Where(text => text.Length > 0);
        return numbers.FirstOrDefault();
    }
}
