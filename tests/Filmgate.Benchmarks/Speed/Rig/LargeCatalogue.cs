namespace Filmgate.Benchmarks;

/// <summary>
/// A catalogue that several parts share, and later runs too if it is kept. One partner has sent it lifelike Dublin Core. A second has
/// sent a fiftieth as many records in PBCore, half of them of the same films.
/// </summary>
internal sealed class LargeCatalogue(Bench bench, Build build, int size)
{
    public const string First = "partner";
    public const string Second = "second";
    public const string Feed = "second";

    public Installation Filmgate { get; } = new(bench.KeptFolder($"{build.Name}-{size}"), build);

    private string WholeNote => $"{Filmgate.Folder}.whole";

    public static Task<ReadyPages> StartPartnerAsync(Bench bench, int size) =>
        ReadyPages.StartAsync("oai_dc", size, number => LifelikeXml.DublinCore(bench.Works[number], number));

    /// <summary>The first partner's harvest, with its rules where the program has rules.</summary>
    public static async Task<Finished> HarvestAsync(Installation filmgate, ReadyPages partner)
    {
        if (filmgate.Build.IsRelease)
        {
            await filmgate.AddSourceAsync(First, partner);
        }
        else
        {
            await AddSourceWithRulesAsync(filmgate, partner);
        }

        var run = await filmgate.HarvestAsync(First, "added", partner.Count);
        HarvestFigures.PrintFirst($"{filmgate.Build.Name}, lifelike oai_dc", run, filmgate, partner);
        return run;
    }

    /// <summary>Makes it only if no earlier part or run has.</summary>
    public async Task<Installation> OpenAsync()
    {
        if (!File.Exists(WholeNote))
        {
            await using var partner = await StartPartnerAsync(bench, size);
            await MakeAsync(partner);
        }

        return Filmgate;
    }

    /// <returns>The first partner's harvest.</returns>
    public async Task<Finished> MakeAsync(ReadyPages partner)
    {
        Directory.CreateDirectory(Filmgate.Folder).Delete(recursive: true);
        File.Delete(WholeNote);
        var run = await HarvestAsync(Filmgate, partner);
        var few = size / 50;
        await using var second =
            await ReadyPages.StartAsync("pbcore", few, number => LifelikeXml.PBCore(bench.Works[number], number), first: size - (few / 2));
        await Filmgate.TakeInAsync(Second, second);
        if (!build.IsRelease)
        {
            await Filmgate.RunAsync("feed", "add", Feed, "--source", Second);
        }

        await File.WriteAllTextAsync(WholeNote, "");
        return run;
    }

    private static async Task AddSourceWithRulesAsync(Installation filmgate, ReadyPages partner)
    {
        var admin = await filmgate.AddAdminAsync();
        using var site = await filmgate.ServeAsync();
        using var console = await StaffConsole.SignInAsync(site, admin);
        var sourceId = await console.AddSourceAsync(First, partner);
        foreach (var (kind, fields) in LifelikeXml.Rules)
        {
            await console.AddRuleAsync(sourceId, kind, fields);
        }
    }
}
