using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

internal enum RecordStanding
{
    /// <summary>Any but deleted.</summary>
    Live,
    Published,
    Unpublished,
    Deleted,

    /// <summary>Deleted ones too.</summary>
    All,
}

internal enum StaffMark
{
    Any,
    Corrected,
    Conflicting,
}

/// <summary>The members of a feed that lack one thing for an aggregator.</summary>
/// <param name="Place">The digit of <see cref="ReadinessRow.Gaps"/> that says so.</param>
/// <param name="Words">What they lack.</param>
internal sealed record GapSelection(int JudgementId, int Place, string Words);

/// <summary>Which records staff mean. Every condition that is given must hold.</summary>
internal sealed record RecordSelection
{
    /// <summary>Those that were ticked; empty for any.</summary>
    public IReadOnlyList<long> Ids { get; init; } = [];

    public int? SourceId { get; init; }

    /// <summary>Those that a run added, changed or deleted.</summary>
    public long? RunId { get; init; }

    /// <summary>The source has so many records that trying each of the catalogue's fills a page sooner than sorting them.</summary>
    public bool HasLargeSource { get; init; }

    /// <summary>The same for the run.</summary>
    public bool HasLargeRun { get; init; }

    /// <summary>Those that name this agent or collection.</summary>
    public long? Naming { get; init; }

    public GapSelection? Gap { get; init; }

    public RecordStanding Standing { get; init; }

    public StaffMark Mark { get; init; }

    public ValueSearch? Search { get; init; }

    public IQueryable<RecordRow> In(CatalogueContext db)
    {
        var rows = WithMark(WithStanding(db.Set<RecordRow>()));
        if (Ids.Count > 0)
        {
            rows = rows.Where(row => Ids.Contains(row.Id));
        }

        if (SourceId is { } sourceId)
        {
            rows = OfSource(rows, sourceId);
        }

        if (RunId is { } runId)
        {
            rows = OfRun(db, rows, runId);
        }

        if (Naming is { } named)
        {
            var naming = Mentions.RecordsOf(db, named);
            rows = rows.Where(row => naming.Contains(row.Id));
        }

        if (Gap is var (judgementId, place, _))
        {
            var hasGap = $"{new string('_', place)}{ReadinessRow.Lacking}%";
            var lacking = db.Set<ReadinessRow>().Where(row => row.JudgementId == judgementId && EF.Functions.Like(row.Gaps, hasGap))
                .Select(row => row.ItemId);
            rows = rows.Where(row => lacking.Contains(row.Id));
        }

        return Search is null ? rows : Search.Narrow(db, rows);
    }

    // Here and for runs, a sum keeps the database off the index of that column.
    private IQueryable<RecordRow> OfSource(IQueryable<RecordRow> rows, int sourceId)
    {
        var hasSmallIndex = Mark is not StaffMark.Any || Standing is RecordStanding.Unpublished or RecordStanding.Deleted;
        return HasLargeSource || hasSmallIndex
            ? rows.Where(row => row.SourceId + 0 == sourceId)
            : rows.Where(row => row.SourceId == sourceId);
    }

    private IQueryable<RecordRow> OfRun(CatalogueContext db, IQueryable<RecordRow> rows, long runId)
    {
        if (HasLargeRun)
        {
            return rows.Where(row => db.Set<ChangeRow>().Any(change => change.RecordId == row.Id && change.RunId + 0 == runId));
        }

        var changed = db.Set<ChangeRow>().Where(change => change.RunId == runId).Select(change => change.RecordId);
        return rows.Where(row => changed.Contains(row.Id));
    }

    private IQueryable<RecordRow> WithStanding(DbSet<RecordRow> rows) => Standing switch
    {
        RecordStanding.Published => rows.Where(row => row.IsPublic),
        RecordStanding.Unpublished => rows.Where(row => !row.IsPublic && !row.IsDeleted),
        RecordStanding.Deleted => rows.Where(row => row.IsDeleted),
        RecordStanding.All => rows,
        _ => rows.Where(row => !row.IsDeleted),
    };

    private IQueryable<RecordRow> WithMark(IQueryable<RecordRow> rows) => Mark switch
    {
        StaffMark.Corrected => rows.Where(row => row.IsCorrected),
        StaffMark.Conflicting => rows.Where(row => row.Conflicts > 0),
        _ => rows,
    };
}
