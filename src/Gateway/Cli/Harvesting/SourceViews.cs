using System.CommandLine;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>The <c>source</c> commands that change nothing.</summary>
internal static class SourceViews
{
    public static Command List(Cli cli) => cli.Does(new Command("list", "List the sources."), async (run, cancellation) =>
    {
        var sources = await (await run.OpenAsync(cancellation)).GetRequiredService<SourceList>().AllAsync(cancellation);
        run.Report(new { Sources = sources }, sources.Count == 0
            ? ["There are no sources. Add one with: filmgate source add NAME URL"]
            : SourceText.Table(sources));
        return Exit.Done;
    });

    public static Command Show(Cli cli)
    {
        var name = SourceCommands.NameArgument();
        var count = new Option<int>("--runs") { Description = "How many of the latest runs to show.", DefaultValueFactory = _ => 10 };
        var command = new Command("show", "Show a source's settings and the history of its runs.") { name, count };
        return cli.Does(command, async (run, cancellation) =>
        {
            var services = await run.OpenAsync(cancellation);
            var source = await services.GetRequiredService<SourceList>().GetAsync(run.Arguments.GetRequiredValue(name), cancellation);
            var history = services.GetRequiredService<RunHistory>();
            List<RunReport> runs = [];
            foreach (var past in await history.RunsAsync(source.Id, Math.Max(0, run.Arguments.GetValue(count)), null, cancellation))
            {
                runs.Add(past with { Rejections = await history.RejectionsAsync(source.Id, past.Id, 100, 0, cancellation) });
            }

            var census = await services.GetRequiredService<SourceList>().CensusAsync(source.Id, cancellation);
            run.Report(
                new ShownSource(source, runs) { Census = census },
                [.. SourceText.Settings(source), .. SourceText.Comparison(source, census), .. runs.SelectMany(SourceText.Run)]);
            return Exit.Done;
        });
    }

    public static Command Preview(Cli cli)
    {
        var name = new Argument<string>("NAME") { Description = "A source's name, or the URL of a partner." };
        var options = new SourceOptions();
        var command = options.ForAsking(new Command("preview", "Show a partner's first page, crosswalked. Nothing is saved.") { name });
        return cli.Does(command, async (run, cancellation) =>
        {
            var given = run.Arguments.GetRequiredValue(name);
            var isUrl = given.Contains("://", StringComparison.Ordinal);
            var probe = (await run.OpenAsync(cancellation)).GetRequiredService<PartnerProbe>();
            var preview = await probe.PreviewAsync(isUrl ? null : given, options.Read(run, isUrl ? given : null), cancellation);
            var records = preview.Records.Select(record => new
            {
                record.Identifier,
                Deleted = record.IsDeleted,
                Title = record.Documents.Select(document => document.Root.DisplayTitle()).FirstOrDefault(),
                Year = record.Documents.Select(document => document.Root.Years()?.From).FirstOrDefault(),
                record.Problem,
                record.Repairs,
                Documents = record.Documents.Select(document => Encoding.UTF8.GetString(CatalogueXml.Write(document))),
            });
            run.Report(new { preview.Url, preview.Prefix, preview.Total, Records = records }, SourceText.Preview(preview));
            return Exit.Done;
        });
    }

    public static Command Rejected(Cli cli)
    {
        var name = SourceCommands.NameArgument();
        var folder = new Option<string>("--out")
        {
            Description = "Also save each record, as it was received, in this folder.",
            HelpName = "DIR",
        };
        var command = new Command("rejected", "List the rejected records that wait for a replay.") { name, folder };
        return cli.Does(command, async (run, cancellation) =>
        {
            var services = await run.OpenAsync(cancellation);
            var source = await services.GetRequiredService<SourceList>().GetAsync(run.Arguments.GetRequiredValue(name), cancellation);
            var history = services.GetRequiredService<RunHistory>();
            var rejections = await history.RejectionsAsync(source.Id, null, int.MaxValue, 0, cancellation);
            if (run.Arguments.GetValue(folder) is { Length: > 0 } path)
            {
                Directory.CreateDirectory(path);
                foreach (var id in rejections.Select(rejection => rejection.Id))
                {
                    await File.WriteAllBytesAsync(
                        Path.Combine(path, $"{id}.xml"), (await history.RejectionAsync(id, cancellation))?.Received ?? [], cancellation);
                }
            }

            run.Report(
                new { Rejections = rejections },
                rejections.Select(rejection => $"{rejection.Id}  {rejection.Identifier}: {rejection.Reason}")
                    .DefaultIfEmpty("No rejected record is waiting."));
            if (source.LastRun?.Rejected > rejections.Count)
            {
                run.Say($"Of some records nothing arrived that could wait. They are named by: filmgate source show {source.Name}");
            }

            return Exit.Done;
        });
    }

    private sealed record ShownSource : SourceInfo
    {
        public ShownSource(SourceInfo source, List<RunReport> runs)
            : base(source) => Runs = runs;

        public Census? Census { get; init; }

        public List<RunReport> Runs { get; }
    }
}
