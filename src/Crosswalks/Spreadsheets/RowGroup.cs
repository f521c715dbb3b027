namespace Filmgate.Crosswalks;

/// <summary>A row, and the header that says what its cells are.</summary>
internal sealed record HeadedRow(SheetHeader Header, SheetRow Row);

/// <summary>The rows that describe one work.</summary>
internal sealed record RowGroup(List<HeadedRow> Rows)
{
    /// <summary>What tells it from an earlier namesake, such as its inventory number; null if it has none.</summary>
    public string? Distinction { get; init; }

    public static IEnumerable<RowGroup> Singles(IEnumerable<SheetHeader> headers) =>
        headers.SelectMany(header => header.DataRows.Select(row => new RowGroup([new(header, row)])));

    /// <summary>The rows that have an error, each alone, and then the first good row with the other good ones as its companions.</summary>
    public IEnumerable<TableRow> Read(CellCheck check)
    {
        var isGood = Rows.Select(row => new TableRow(row.Header, row.Row, check)).ToLookup(row => row.IsGood);
        if (isGood[true].FirstOrDefault() is not { } lead)
        {
            return isGood[false];
        }

        // Copies must not go in as a work of their own because the row of their work has an error.
        if (lead.Header.IsSupplement && Rows.Exists(row => !row.Header.IsSupplement))
        {
            lead.Header.Objections[lead.Source.Number] = "The row of its work has an error. Mend that first.";
        }

        lead.Distinction = Distinction;
        lead.Companions.AddRange(isGood[true].Skip(1));
        lead.Problems.AddRange(lead.Companions.SelectMany(companion => companion.Problems));
        return isGood[false].Append(lead);
    }
}
