using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>What a merged work is listed by on one point, and what else it could be.</summary>
/// <param name="Leader">Null if no record has a title, or a year.</param>
/// <param name="Candidates">Each value once, with the sources that give it.</param>
/// <param name="Lapsed">A choice that has no effect, because no record says that value any more.</param>
internal sealed record LeadingOptions(Field Field, LeadingValue? Leader, List<Claim> Candidates, LeadingChoice? Lapsed)
{
    public string Noun => Field is Field.Date ? "year" : "title";
}

/// <summary>Lets staff choose the title and the year that lead a merged work, and take that back. Each takes effect at once.</summary>
internal sealed class LeadingChoices(CatalogueStore store, Ledger ledger, Matcher matcher)
{
    /// <summary>For the title, then for the year.</summary>
    /// <exception cref="FilmgateException">It is not a published work of several records.</exception>
    public async Task<List<LeadingOptions>> OfAsync(long workId, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var group = await GroupAsync(db, workId, cancellation);
        var ids = group.Members.ConvertAll(member => member.Id);
        var choices = await db.Set<LeadingChoice>().Where(row => ids.Contains(row.WorkId)).ToListAsync(cancellation);
        return [OptionsFor(Field.Title, group.Title), OptionsFor(Field.Date, group.Date)];

        LeadingOptions OptionsFor(Field field, LeadingValue? leader)
        {
            var candidates = Leading.Candidates(field, group.Members)
                .GroupBy(candidate => candidate.Value, candidate => candidate.Record.Source)
                .Select(sources => new Claim(sources.Key, [.. sources.Distinct()]));
            var lapsed = leader?.Choice is null ? choices.Find(choice => choice.Field == field) : null;
            return new LeadingOptions(field, leader, [.. candidates], lapsed);
        }
    }

    /// <param name="values">By field, a value that one of the records gives; or null, which leaves that field to the rule again.</param>
    /// <exception cref="FilmgateException">No record of the work gives the value. Nothing is changed.</exception>
    public async Task ChooseAsync(long workId, Dictionary<Field, string?> values, string decidedBy, CancellationToken cancellation)
    {
        await matcher.CatchUpAsync(cancellation);
        await using var db = store.Public();
        var group = await GroupAsync(db, workId, cancellation);
        var chosen = values.Where(value => value.Value is not null).Select(value => Find(group, value.Key, value.Value!)).ToList();
        var ids = group.Members.ConvertAll(member => member.Id);
        await ledger.WriteAsync(WriteAsync, cancellation);

        async Task WriteAsync(LedgerTurn turn)
        {
            foreach (var field in values.Keys)
            {
                await turn.Db.Set<LeadingChoice>().Where(row => ids.Contains(row.WorkId) && row.Field == field)
                    .ExecuteDeleteAsync(cancellation);
            }

            turn.Db.AddRange(chosen.Select(value => new LeadingChoice
            {
                WorkId = value.Record.Id,
                Field = value.Statement.Field,
                Value = value.Value,
                DecidedBy = decidedBy,
                DecidedAt = turn.Now,
            }));
            await MatchRound.RunInTurnAsync(turn, round => round.RepublishGroupsAsync([group.Id], cancellation), cancellation);
        }
    }

    private static LeadingValue Find(WorkGroup group, Field field, string value)
    {
        var candidates = Leading.Candidates(field, group.Members).ToList();
        if ((candidates.Find(candidate => candidate.Value == value) ?? candidates.Find(IsTypedAlike)) is { } found)
        {
            return found;
        }

        var known = candidates.Select(candidate => $"\"{candidate.Value}\"").Distinct().DefaultIfEmpty("none");
        throw new FilmgateException(
            $"No record of this work gives \"{value}\". They give {string.Join(", ", known)}. To add one, edit a record first.");

        // A keyboard has no dash for a range of years, and a form does not send line breaks back as they were.
        bool IsTypedAlike(LeadingValue candidate) =>
            Words.Texts(candidate.Value) is [_, ..] words && words.SequenceEqual(Words.Texts(value));
    }

    private static async Task<WorkGroup> GroupAsync(CatalogueContext db, long workId, CancellationToken cancellation)
    {
        if (await new Federation(db).Works.OfAsync(workId, cancellation) is { } group && group.Members.Exists(one => one.Id == workId))
        {
            return group;
        }

        if (await db.Set<WorkRow>().AnyAsync(work => work.Id == workId, cancellation))
        {
            throw new FilmgateException($"Work {workId} is linked to no other record. To change its title or year, edit the record.");
        }

        throw new FilmgateException($"There is no published work {workId}.");
    }
}
