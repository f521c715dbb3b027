using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One sheet of a profile.</summary>
public sealed class ProfileTable
{
    public required string Name { get; init; }

    /// <summary>The column that names each row. In the first table it holds the record's identifier.</summary>
    public string? Key { get; init; }

    /// <summary>The columns by which a row with no key is recognised when it is imported again; all of them if none is named.</summary>
    public IReadOnlyList<string> Identity { get; init; } = [];

    /// <summary>For a table of children, the path of the entity that each row adds to its record.</summary>
    public string? Entity { get; init; }

    public required List<ProfileColumn> Columns { get; init; }

    public IReadOnlyList<ProfileConstant> Constants { get; init; } = [];

    internal Profile Profile { get; set; } = null!;

    internal ProfileColumn KeyColumn { get; set; } = null!;

    /// <summary>The column that names the row of the first table to which a child belongs.</summary>
    internal ProfileColumn? Parent { get; set; }

    internal ModelPath? EntityPath { get; set; }

    /// <summary>The columns by their folded names and aliases.</summary>
    internal Dictionary<string, ProfileColumn> Headings { get; } = [];

    internal IReadOnlyList<ProfileColumn> ColumnsByNarrowness => field ??= ByNarrowness(Columns);

    /// <summary>
    /// Narrow paths first, so that a director is shown under Director and not again under Creator. But an original or series title that
    /// is a work's best stays under Title.
    /// </summary>
    internal static List<ProfileColumn> ByNarrowness(IEnumerable<ProfileColumn> columns) =>
    [
        .. columns.Where(column => !column.IsLookUp)
            .OrderBy(column => column is { AddedLater: true, Path.Field: Field.Title })
            .ThenByDescending(column => column.Path.Narrowness),
    ];
}

/// <summary>
/// A value that every row gets. Its text may quote columns, as in "Interview with {first_name}", or the archive's name as {$archive}.
/// </summary>
public sealed class ProfileConstant
{
    public required string To { get; init; }

    public required string Text { get; set; }

    internal ModelPath Path { get; set; } = null!;
}
