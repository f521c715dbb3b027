using System.Runtime.CompilerServices;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// Tells what each record of a file is to the catalogue: an edited export, a version of a stored record, a new one, or a doubt.
/// </summary>
/// <param name="paths">The full paths of the files.</param>
internal sealed class FileArrivals(Intake intake, RunJournal run, Doubts doubts, IEnumerable<string> paths)
{
    private readonly RowMatching rows = new(intake, run, doubts);
    private readonly Revisions revisions = new(run, doubts);
    private readonly RepeatedXml repeated = new(intake.Store, run);

    /// <summary>The source that the user gave, if it is harvested. Only its exports can then be imported.</summary>
    public string? Partner { get; init; }

    /// <summary>There are both XML files and sheets, which may speak of the same records.</summary>
    public bool IsMixed { get; init; }

    public static string Harvested(string source) =>
        $"The source {source} is harvested, and a sweep would delete what is imported. Choose another with --source.";

    public async IAsyncEnumerable<ArrivalBatch> IdentifyAsync(
        IAsyncEnumerable<List<Arrival>> batches, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await foreach (var batch in new RecordNames(intake, run, doubts, paths).NameAsync(WithEdits(batches, cancellation), cancellation))
        {
            foreach (var arrival in batch.Arrivals.Where(_ => IsMixed))
            {
                rows.NoteXml(arrival);
            }

            var asked = batch.Arrivals.Select(AsAsked).ToList();
            await repeated.PassOverAsync(asked, cancellation);
            var matched = await rows.MatchAsync([.. asked], cancellation);
            var notes = matched.Select(arrival => arrival.Edit?.Note).OfType<ImportMarkRow>().ToList();
            yield return new ArrivalBatch(matched)
            {
                SaveAsync = async turn =>
                {
                    await batch.SaveAsync(turn);
                    await turn.InsertAsync(notes, cancellation);
                },
            };
        }

        while (await rows.SettleAsync(cancellation) is [_, ..] settled)
        {
            yield return new ArrivalBatch(settled);
        }
    }

    private async IAsyncEnumerable<List<Arrival>> WithEdits(
        IAsyncEnumerable<List<Arrival>> batches, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var exports = new EditedExports(intake, run, Partner ?? run.Source.Name, doubts.Replaces);
        await foreach (var batch in batches.WithCancellation(cancellation))
        {
            await exports.RecogniseAsync(batch, cancellation);
            yield return Partner is null ? batch : batch.ConvertAll(OnlyEdits);
        }
    }

    private Arrival OnlyEdits(Arrival arrival) =>
        arrival.Edit is null ? arrival with { Fault = arrival.Fault ?? Harvested(Partner!), NeedsDecision = true } : arrival;

    private Arrival AsAsked(Arrival arrival)
    {
        if (arrival is not { Row: null, Edit: null, Fault: null })
        {
            return arrival;
        }

        return doubts.Replaces ? arrival with { ReplacesAll = true } : revisions.KeepingPrivate(arrival);
    }
}
