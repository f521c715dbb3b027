namespace Filmgate.Crosswalks;

/// <summary>What the cells of a column are used for.</summary>
internal enum ColumnUse
{
    Value,
    Private,
    Ignore,

    /// <summary>They say whether the row may be published.</summary>
    Guard,

    // These say something of the values in another column.
    Type,
    Role,
    Scheme,
    Unit,
    FirstName,
}

/// <summary>A column's mapping, with its target looked up.</summary>
internal sealed record ColumnPlan(ColumnMapping Mapping, ColumnUse Use)
{
    /// <summary>Whether the archivist chose it, now or in a saved profile.</summary>
    public bool IsChosen { get; init; }

    /// <summary>Where its values go.</summary>
    public ProfileColumn? Column { get; init; }

    /// <summary>Where those of its values go that are of another kind.</summary>
    public IReadOnlyList<Diversion> Diversions { get; init; } = [];

    /// <summary>For a column of names that have their roles with them, what parts the two.</summary>
    public Func<string, NameWithRole>? SplitRole { get; init; }

    /// <summary>The kind of credit that roles give.</summary>
    public Func<IEnumerable<string>, string>? KindOfCredit { get; init; }

    /// <summary>Whether a cell keeps its row from the public.</summary>
    public Func<string, bool>? Withholds { get; init; }

    /// <summary>The heading of the column of which it says something.</summary>
    public string? Of { get; init; }
}

/// <summary>A text for each row that has none of its own in the plan's column.</summary>
internal sealed record PlannedConstant(ColumnPlan Plan, string Text);

internal sealed record Diversion(Func<string, bool> Takes, ProfileColumn Column);
