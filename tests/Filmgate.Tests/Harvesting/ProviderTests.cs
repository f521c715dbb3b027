using System.Text;
using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Tests.Harvesting;

public sealed class ProviderTests : HarvestRig
{
    [Fact]
    public async Task A_new_kind_of_source_only_has_to_yield_arrivals_and_a_checkpoint()
    {
        await AddAsync();
        await Gateway.ServeAsync();
        var provider = new ListedFilms(
            new ArrivalBatch([Film("a", "Alpha"), Film("b", "Beta")]) { Checkpoint = "page 2" },
            new ArrivalBatch([Film("a", "Alpha"), new Arrival("b") { IsDeleted = true }, new Arrival("c") { Fault = "Torn." }]));

        var report = await RunAsync(provider);

        Assert.Equal((RunStatus.Failed, "The line went dead."), (report.Status, report.Error));
        Assert.Equal((2, 1, 1, 5), (report.Added, report.Deleted, report.Rejected, report.Received));
        Assert.Equal(["Alpha"], await TitlesAsync());
        Assert.Equal("page 2", (await Gateway.Get<SourceList>().PartnerAsync("p", default)).Checkpoint);
    }

    private static Arrival Film(string identifier, string title) => new(identifier)
    {
        Original = Encoding.UTF8.GetBytes(
            "<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'>"
            + $"<title xmlns='http://purl.org/dc/elements/1.1/'>{title}</title></dc>"),
    };

    private async Task<RunReport> RunAsync(ListedFilms provider)
    {
        var intake = Gateway.Get<Intake>();
        var source = await Gateway.Get<SourceList>().RowAsync("p", default);
        await using var lease = await SourceLease.TakeAsync(intake, source, default);
        var run = await RunJournal.StartAsync(intake, source, RunKind.Full, lease, new RunWatcher(), default);
        return await run.CompleteAsync(() => IngestLoop.RunAsync(intake, run, provider, default));
    }

    private sealed class ListedFilms(params ArrivalBatch[] batches) : IArrivalProvider
    {
        public IAsyncEnumerable<ArrivalBatch> BatchesAsync(RunJournal run, CancellationToken cancellation) => Batches().ToAsyncEnumerable();

        private IEnumerable<ArrivalBatch> Batches()
        {
            foreach (var batch in batches)
            {
                yield return batch;
            }

            throw new FilmgateException("The line went dead.");
        }
    }
}
