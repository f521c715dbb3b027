using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>Makes, changes and removes feeds. It only notes that members must be judged again; the follower of feeds does that.</summary>
internal sealed class FeedEditor(Ledger ledger, CrosswalkSet crosswalks, FeedCheck check)
{
    /// <exception cref="FieldException">The name is taken, or a value is wrong.</exception>
    public Task AddAsync(string name, FeedDefinition definition, CancellationToken cancellation)
    {
        name = FeedCheck.Name(name);
        definition = check.Definition(definition, before: null);
        return ledger.WriteAsync(turn => AddAsync(turn, name, definition, cancellation), cancellation);
    }

    /// <exception cref="FilmgateException">There is no such feed, or a value is wrong.</exception>
    public Task EditAsync(string name, Func<FeedDefinition, FeedDefinition> change, CancellationToken cancellation) => ledger.WriteAsync(
        async turn =>
        {
            var feed = FeedList.Named(name, await Feed.AllAsync(turn.Db, cancellation));
            await RedefineAsync(turn, feed, check.Definition(change(feed.Definition), feed.Definition), cancellation);
        },
        cancellation);

    /// <exception cref="FilmgateException">There is no such feed.</exception>
    public Task RemoveAsync(string name, CancellationToken cancellation) => ledger.WriteAsync(
        async turn =>
        {
            var row = FeedList.Named(name, await Feed.AllAsync(turn.Db, cancellation)).Row;
            row.IsRemoved = true;
            row.Revise(turn);
        },
        cancellation);

    /// <summary>What has changed so far is met on the way through the catalogue, so the log is followed from its present end.</summary>
    private static async Task StartOverAsync(CatalogueContext db, FeedRow row, bool isMerged, CancellationToken cancellation)
    {
        var logEnd = isMerged
            ? await db.Set<MatchedWork>().MaxAsync(work => work.Stamp, cancellation)
            : await db.Set<RecordRow>().MaxAsync(record => record.Stamp, cancellation);
        row.Position = logEnd ?? 0;
        row.RecreditedSequence = await db.Set<RecreditedWork>().MaxAsync(work => (long?)work.Sequence, cancellation) ?? 0;
        row.ResumeAfter = 0;
        row.Rules = null;
    }

    private async Task AddAsync(LedgerTurn turn, string name, FeedDefinition definition, CancellationToken cancellation)
    {
        var rows = await turn.Db.Set<FeedRow>().ToListAsync(cancellation);
        if (rows.Find(row => !row.IsRemoved && row.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } taken)
        {
            throw new FieldException("Name", $"There is a feed named {taken.Name} already. Edit it, or choose another name.");
        }

        if (rows.Find(row => row.Name == name) is { } removed)
        {
            await RedefineAsync(turn, new Feed(removed), definition, cancellation);
            return;
        }

        var added = new FeedRow { Name = name, Definition = definition.ToJson() };
        await StartOverAsync(turn.Db, added, definition.IsMerged, cancellation);
        turn.Db.Add(added);
    }

    private async Task RedefineAsync(LedgerTurn turn, Feed feed, FeedDefinition definition, CancellationToken cancellation)
    {
        var row = feed.Row;
        if (row.IsRemoved || !definition.SelectsAs(feed.Definition))
        {
            await StartOverAsync(turn.Db, row, definition.IsMerged, cancellation);
        }

        if (definition.IsMerged != feed.Definition.IsMerged)
        {
            // The two logs number their changes apart, so every member that stays is dated anew.
            turn.Db.Database.SetCommandTimeout(0);
            await turn.Db.Set<FeedMemberRow>().Where(member => member.FeedId == row.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(member => member.ItemSequence, 0), cancellation);
        }

        if (definition is { IsMerged: false, Provider: null } && feed.Definition.Provider is not null)
        {
            await RedateOriginalsAsync(turn.Db, row, cancellation);
        }

        var dates = feed.FormatDates.ToDictionary();
        foreach (var format in crosswalks.All.Where(format => format.CanWrite && Differs(format, feed.Definition, definition)))
        {
            dates[format.Prefix] = turn.Now;
        }

        row.FormatDates = JsonSerializer.Serialize(dates);
        row.Definition = definition.ToJson();
        row.IsRemoved = false;
        row.Revise(turn);
    }

    /// <summary>They were rewritten to name the provider, and are now served as received, which no format's date applies to.</summary>
    private async Task RedateOriginalsAsync(CatalogueContext db, FeedRow row, CancellationToken cancellation)
    {
        var prefixes = crosswalks.All.Where(format => format.CanWrite && format.UsesProvider).Select(format => format.Prefix).ToList();
        db.Database.SetCommandTimeout(0);
        var originals = await db.Set<FeedMemberRow>()
            .Where(member => member.FeedId == row.Id && member.Record.ServesOriginal && prefixes.Contains(member.Record.Prefix))
            .ExecuteUpdateAsync(set => set.SetProperty(member => member.ItemSequence, 0), cancellation);
        if (originals > 0)
        {
            await StartOverAsync(db, row, isMerged: false, cancellation);
        }
    }

    private static bool Differs(Crosswalk format, FeedDefinition before, FeedDefinition after) =>
        before.HasFormat(format.Prefix) != after.HasFormat(format.Prefix) || (before.Provider != after.Provider && format.UsesProvider);
}
