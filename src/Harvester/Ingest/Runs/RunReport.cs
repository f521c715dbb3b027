using System.Text.Json;
using System.Text.Json.Serialization;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>What a harvest, import or replay has done, so far or in all. <see cref="RunRow"/> explains the counts.</summary>
public sealed record RunReport(RunStatus Status)
{
    public int Added { get; init; }

    public int Updated { get; init; }

    public int Unchanged { get; init; }

    public int Deleted { get; init; }

    public int Rejected { get; init; }

    public int Repaired { get; init; }

    public int Skipped { get; init; }

    public int Renamed { get; init; }

    public int LeftOut { get; init; }

    public string? Error { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyDictionary<string, int> Repairs { get; init; } = new Dictionary<string, int>();

    /// <summary>The first of them. <see cref="RunHistory"/> has them all, with their bytes.</summary>
    public IReadOnlyList<Rejection> Rejections { get; init; } = [];

    /// <summary>
    /// The first errors and warnings of an import's spreadsheets, by file, sheet, row and column. The history does not keep them.
    /// </summary>
    public IReadOnlyList<SheetProblem> Problems { get; init; } = [];

    /// <summary>How many problems there were beyond <see cref="Problems"/>.</summary>
    [JsonInclude]
    internal int ProblemsLeftOut { get; init; }

    /// <summary>What an import took each of its spreadsheets for. The history does not keep this.</summary>
    internal IReadOnlyList<SheetSurvey> Sheets { get; init; } = [];

    [JsonInclude]
    internal IEnumerable<ColumnSurvey> Columns => Sheets.SelectMany(sheet => sheet.Columns);

    /// <summary>0 where nothing was stored.</summary>
    public long Id { get; init; }

    /// <summary>What <c>undo</c> takes; null where nothing was stored.</summary>
    public long? Run => Id == 0 ? null : Id;

    public string? Description { get; init; }

    public int Conflicts { get; init; }

    public long? UndoneBy { get; init; }

    internal long? UndoOf { get; init; }

    public RunKind Kind { get; init; }

    public string? Actor { get; init; }

    public DateTime? StartedAt { get; init; }

    public DateTime? UpdatedAt { get; init; }

    public long Received { get; init; }

    public long? Expected { get; init; }

    /// <summary>It changed its source's rules, which can be undone even where no record changed.</summary>
    internal bool ChangedRules { get; init; }

    /// <summary>How many of an import's rejected records may or may not be stored ones.</summary>
    [JsonInclude]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    internal int Doubtful { get; init; }

    /// <summary>What a dry run would do, by field.</summary>
    [JsonInclude]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    internal ChangeSummary? Difference { get; init; }

    internal RunReport Plus(RunReport other) => this with
    {
        Status = new[] { Status, other.Status }.Max(),
        Added = Added + other.Added,
        Updated = Updated + other.Updated,
        Unchanged = Unchanged + other.Unchanged,
        Deleted = Deleted + other.Deleted,
        Rejected = Rejected + other.Rejected,
        Repaired = Repaired + other.Repaired,
        Renamed = Renamed + other.Renamed,
        LeftOut = LeftOut + other.LeftOut,
        Conflicts = Conflicts + other.Conflicts,
        Error = Error is null ? other.Error : string.Join('\n', new[] { Error, other.Error }.OfType<string>()),
        Warnings = [.. Warnings, .. other.Warnings],
        Repairs = Repairs.Concat(other.Repairs).AggregateBy(repair => repair.Key, 0, (sum, repair) => sum + repair.Value).ToDictionary(),
        Rejections = [.. Rejections, .. other.Rejections],
        UpdatedAt = other.UpdatedAt,
        Received = Received + other.Received,
    };

    internal static RunReport Of(RunRow row) => new(row.Status)
    {
        Added = row.Added,
        Updated = row.Updated,
        Unchanged = row.Unchanged,
        Deleted = row.Deleted,
        Rejected = row.Rejected,
        Repaired = row.Repaired,
        Skipped = row.Skipped,
        Renamed = row.Renamed,
        LeftOut = row.LeftOut,
        ChangedRules = row.RulesAfter != row.RulesBefore,

        // Release 0.1.0 stored its messages with the partner's whole address.
        Error = row.Error is null ? null : AddressSecrets.Masked(row.Error),
        Warnings = AddressSecrets.Masked(row.Warnings).Split('\n', StringSplitOptions.RemoveEmptyEntries),
        Repairs = JsonSerializer.Deserialize<Dictionary<string, int>>(row.Repairs)!,
        Id = row.Id,
        Description = row.Description,
        Conflicts = row.Conflicts,
        UndoneBy = row.UndoneBy,
        UndoOf = row.UndoOf,
        Kind = row.Kind,
        Actor = row.Actor,
        StartedAt = row.StartedAt,
        UpdatedAt = row.UpdatedAt,
        Received = row.Received,
        Expected = row.Expected,
    };
}

public sealed record Rejection(long Id, string Identifier, string Reason, bool IsWaiting);

/// <summary>Who starts a run, and how they follow it.</summary>
public sealed record RunWatcher
{
    /// <summary>The user, for the history.</summary>
    public string? Actor { get; init; }

    /// <summary>Called after each batch is stored.</summary>
    public Action<RunReport>? Progress { get; init; }

    /// <summary>Called with news that should not wait for the end, such as the reason for a pause.</summary>
    public Action<string>? Notice { get; init; }
}
