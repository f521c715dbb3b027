using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Finds sources and says how they stand.</summary>
public sealed class SourceList(Intake intake, RunHistory history)
{
    /// <summary>By name. A removed source keeps its row for its tombstones, and is left out.</summary>
    public async Task<List<SourceInfo>> AllAsync(CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        List<SourceInfo> all = [];
        foreach (var source in await InUse(db).OrderBy(source => source.Name).ToListAsync(cancellation))
        {
            all.Add(await DescribeAsync(db, source, cancellation));
        }

        return all;
    }

    /// <exception cref="FilmgateException">There is no such source.</exception>
    public async Task<SourceInfo> GetAsync(string name, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        return await DescribeAsync(db, await RowAsync(name, cancellation), cancellation);
    }

    /// <summary>The id of a source, even of one that has no record left.</summary>
    /// <exception cref="FilmgateException">There has never been such a source.</exception>
    public async Task<int> IdAsync(string name, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        return await db.Set<SourceRow>().Where(row => row.Name == name).Select(row => (int?)row.Id).SingleOrDefaultAsync(cancellation)
            ?? throw await UnknownAsync(db, name, cancellation);
    }

    internal async Task<bool> IsInUseAsync(int sourceId, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        return await InUse(db).AnyAsync(row => row.Id == sourceId, cancellation);
    }

    /// <summary>It reads all of the source's listings. Null until a partner's whole list has been read.</summary>
    internal async Task<Census?> CensusAsync(int sourceId, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var partner = await db.Set<PartnerRow>().SingleOrDefaultAsync(row => row.SourceId == sourceId, cancellation);
        return partner is null ? null : await Census.TakeAsync(db, partner, cancellation);
    }

    private static IQueryable<SourceRow> InUse(CatalogueContext db) => db.Set<SourceRow>().Where(source =>
        db.Set<PartnerRow>().Any(partner => partner.SourceId == source.Id)
        || db.Set<TallyRow>().Where(tally => tally.SourceId == source.Id).Sum(tally => tally.Records + tally.LeftOut) > 0
        || db.Set<RejectionRow>().Any(rejection => rejection.SourceId == source.Id && rejection.IsWaiting));

    internal async Task<SourceRow> RowAsync(string name, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        return await InUse(db).SingleOrDefaultAsync(row => row.Name == name, cancellation)
            ?? throw await UnknownAsync(db, name, cancellation);
    }

    internal async Task<PartnerRow> PartnerAsync(string name, CancellationToken cancellation)
    {
        var source = await RowAsync(name, cancellation);
        await using var db = intake.Store.Staff();
        return await db.Set<PartnerRow>().Include(row => row.Source).SingleOrDefaultAsync(row => row.SourceId == source.Id, cancellation)
            ?? throw new FilmgateException($"The source {name} holds imported records, and has no partner to harvest.");
    }

    private static async Task<FilmgateException> UnknownAsync(CatalogueContext db, string name, CancellationToken cancellation)
    {
        var names = await InUse(db).OrderBy(row => row.Name).Select(row => row.Name).Take(20).ToListAsync(cancellation);
        var advice = names.Count == 0 ? "Add one with: filmgate source add NAME URL" : $"The sources are: {string.Join(", ", names)}.";
        return new FilmgateException($"There is no source named \"{name}\". {advice}");
    }

    private async Task<SourceInfo> DescribeAsync(CatalogueContext db, SourceRow source, CancellationToken cancellation)
    {
        var tallies = db.Set<TallyRow>().Where(row => row.SourceId == source.Id);
        var info = new SourceInfo(source.Id, source.Name)
        {
            Records = await tallies.SumAsync(row => row.Records, cancellation),
            Rules = Rule.ReadAll(source.Rules).ConvertAll(rule => rule.Describe()),
            LeftOut = await tallies.SumAsync(row => row.LeftOut, cancellation),
            WaitingRejections = await db.Set<RejectionRow>().CountAsync(row => row.SourceId == source.Id && row.IsWaiting, cancellation),
            LastRun = await history.LastIntakeAsync(source.Id, cancellation),
        };
        var partner = await db.Set<PartnerRow>().SingleOrDefaultAsync(row => row.SourceId == source.Id, cancellation);
        if (partner?.ListedAt is not null)
        {
            info = info with { Listed = await tallies.SumAsync(row => row.Listed, cancellation) };
        }

        return partner is null ? info : info.With(partner, intake.Now);
    }
}
