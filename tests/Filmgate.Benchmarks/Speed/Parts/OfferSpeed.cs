using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>What formats with needs cost: at ingest, at a harvester's first request, on later pages, and for a feed's readiness.</summary>
internal static class OfferSpeed
{
    private const int OneDoiIn = 1000;

    private static readonly string[] FormatsWithNeeds = ["edm", "datacite", "avefi"];

    public static async Task RunAsync(Bench bench)
    {
        var file = Path.Combine(bench.NewFolder(), "works.xml");
        WriteWorks(bench, file);
        var filmgate = bench.Install();
        PrintRun("Import, with the needs taken away", await WithoutNeeds(bench.Install()).RunAsync("import", file), bench.Sample);
        PrintRun("Import", await filmgate.RunAsync("import", file), bench.Sample);
        await filmgate.RunAsync("feed", "add", "all");
        PrintRun("Readiness, first", await filmgate.RunAsync("feed", "readiness", "all"), bench.Sample);
        PrintRun("Readiness, again", await filmgate.RunAsync("feed", "readiness", "all"), bench.Sample);

        using var site = await filmgate.ServeAsync();
        foreach (var prefix in new[] { "oai_dc", "edm", "datacite" })
        {
            Task FirstPageAsync() => Site.Http.GetByteArrayAsync($"{site.Oai}?verb=ListIdentifiers&metadataPrefix={prefix}");

            var first = await Timing.OnceAsync(FirstPageAsync);
            var later = (await Timing.RoundsAsync(10, FirstPageAsync)).Percentile(50);
            var offered = await OaiList.WalkAsync(site.Oai, "ListIdentifiers", $"metadataPrefix={prefix}");
            Bench.Print($"ListIdentifiers, {prefix}, {offered:N0} offered", $"first request {first:N0} ms, then {later:N1} ms");
        }
    }

    /// <summary>Every second work has the rights that EDM needs, and very few have all that DataCite does.</summary>
    private static void WriteWorks(Bench bench, string path)
    {
        using var file = File.Create(path);
        file.Write("<records>"u8);
        for (var number = 0; number < bench.Sample; number++)
        {
            var work = bench.Works[number];
            work.Key = $"F-{number}";
            work.Statements.Add(new(Field.Holder, "Made-up films"));
            work.Statements.Add(new(Field.Rights, number % 2 == 0 ? "In Copyright" : "Ask us"));
            if (number % OneDoiIn == 0)
            {
                work.Statements.Add(new(Field.Identifier, $"10.5072/f-{number}") { Scheme = "DOI" });
            }

            file.Write(CatalogueXml.Write(new RecordDocument(work)));
        }

        file.Write("</records>"u8);
    }

    private static Installation WithoutNeeds(Installation filmgate)
    {
        foreach (var prefix in FormatsWithNeeds)
        {
            var own = Directory.CreateDirectory(Path.Combine(filmgate.Folder, "crosswalks", prefix));
            File.WriteAllText(Path.Combine(own.FullName, "needs.xml"), "<needs/>");
        }

        return filmgate;
    }

    private static void PrintRun(string what, Finished run, int records) => Bench.Print(
        what, $"{run.Elapsed.TotalSeconds:N1} s, {records / run.Elapsed.TotalSeconds:N0} records/s, {run.PeakBytes >> 20} MB");
}
