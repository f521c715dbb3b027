using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// An application profile: the columns of a spreadsheet, their rules, and where each goes in the model. It is a JSON file.
/// </summary>
public sealed class Profile
{
    /// <summary>The profile for sheets that fit no other, and for exports that name none.</summary>
    public const string General = "general";

    private ProfileColumn? lastLacking;

    /// <summary>The file's name, without its extension.</summary>
    [JsonIgnore]
    public string Name { get; internal set; } = "";

    public required string Title { get; init; }

    public string? Description { get; init; }

    /// <summary>Whether the records that meet its mandatory rules form an OAI-PMH set.</summary>
    public bool Set { get; init; }

    /// <summary>Each row of the first is a record. The others are looked up from it, or hold its children.</summary>
    public required IReadOnlyList<ProfileTable> Tables { get; init; }

    internal CrosswalkFile File { get; set; } = null!;

    /// <summary>For a profile that was saved from a mapping, that mapping. The tables are those of the profile that it maps to.</summary>
    internal SheetMapping? Mapping { get; init; }

    /// <summary>Whether it takes sheets that were not made for it: their headings are recognised, and their rows joined.</summary>
    internal bool TakesAnySheet => Wording.Same(Name, General);

    internal ProfileTable Main => Tables[0];

    internal bool IsLinked => Tables.Count > 1;

    internal IEnumerable<ProfileTable> ChildTables => Tables.Where(table => table.Parent is not null);

    /// <summary>What a record lacks, whatever its source or format. It meets the profile if none of these is an error.</summary>
    public IEnumerable<Shortfall> Check(RecordDocument document) => Conformance.Check(this, document.Root);

    /// <summary>The mandatory values that these records lack, in one line; null if they lack none.</summary>
    public string? Objection(IEnumerable<RecordDocument> documents)
    {
        var errors = documents.SelectMany(Check).Where(lack => lack.IsError).Select(lack => lack.Message).ToList();
        return errors.Count > 0 ? string.Join(' ', errors) : null;
    }

    public bool IsMetBy(RecordDocument document)
    {
        // This is asked of every record that is stored, and those of one source mostly lack the same thing.
        if (lastLacking is { } last && Conformance.Lacks(last, document.Root))
        {
            return false;
        }

        foreach (var column in Main.Columns)
        {
            if (column.IsMandatory && Conformance.Lacks(column, document.Root))
            {
                lastLacking = column;
                return false;
            }
        }

        lastLacking = null;
        return true;
    }
}
