using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Finds sources and says how they stand.</summary>
public sealed class SourceList(Intake intake, RunHistory history)
{
    private const string Counting = """
        SELECT
            COALESCE(SUM("Records"), 0) AS "Records", COALESCE(SUM("LeftOut"), 0) AS "LeftOut", COALESCE(SUM("Listed"), 0) AS "Listed",
            (SELECT COUNT(*) FROM "Rejections" WHERE "SourceId" = @p0 AND "IsWaiting" = @p1) AS "Waiting"
        FROM "Tallies" WHERE "SourceId" = @p0
        """;

    /// <summary>By name. A removed source keeps its row for its tombstones, and is left out.</summary>
    public async Task<List<SourceInfo>> AllAsync(CancellationToken cancellation)
    {
        using var plain = intake.Store.Plain();
        List<SourceInfo> all = [];
        foreach (var source in await plain.RowsAsync<SourceRow>("""SELECT * FROM "Sources" ORDER BY "Name" """, [], cancellation))
        {
            all.Add(await DescribeAsync(plain, source, cancellation));
        }

        // As InUse decides.
        return all.FindAll(info => info.Url is not null || info.Records + info.LeftOut + info.WaitingRejections > 0);
    }

    /// <exception cref="FilmgateException">There is no such source.</exception>
    public async Task<SourceInfo> GetAsync(string name, CancellationToken cancellation)
    {
        using var plain = intake.Store.Plain();
        return await DescribeAsync(plain, await RowAsync(name, cancellation), cancellation);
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

    private async Task<SourceInfo> DescribeAsync(PlainReader plain, SourceRow source, CancellationToken cancellation)
    {
        var counts = (await plain.RowsAsync<Counts>(Counting, [source.Id, true], cancellation)).Single();
        var partners = await plain.RowsAsync<PartnerRow>("""SELECT * FROM "Partners" WHERE "SourceId" = @p0""", [source.Id], cancellation);
        var partner = partners.SingleOrDefault();
        var info = new SourceInfo(source.Id, source.Name)
        {
            Records = counts.Records,
            Rules = Rule.ReadAll(source.Rules).ConvertAll(rule => rule.Describe()),
            LeftOut = counts.LeftOut,
            WaitingRejections = counts.Waiting,
            Listed = partner?.ListedAt is null ? null : counts.Listed,
            LastRun = await history.LastIntakeAsync(plain, source.Id, partner, cancellation),
        };
        return partner is null ? info : info.With(partner, intake.Now);
    }

    private sealed class Counts
    {
        public int Records { get; set; }

        public int LeftOut { get; set; }

        public int Waiting { get; set; }

        public int Listed { get; set; }
    }
}
