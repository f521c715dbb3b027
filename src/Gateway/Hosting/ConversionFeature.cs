using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>Converting, exporting and validating records, and the formats in which that can be done.</summary>
internal static class ConversionFeature
{
    public static void AddConversion(this IServiceCollection services, Settings settings) => services
        .AddSingleton(provider => LoadCrosswalks(settings, provider.GetRequiredService<Terminal>()))
        .AddSingleton<SourceIdLookup>(provider => provider.GetRequiredService<SourceList>().IdAsync)
        .AddSingleton<Exporter>()
        .AddSingleton<LinkedData>()
        .AddSingleton<SourceQuality>();

    public static void MapConversion(this WebApplication app) => app.MapGet("/schemas/{prefix}.xsd", SchemaOf);

    /// <summary>Where the archive keeps its own crosswalks, vocabularies, profiles and workflows.</summary>
    public static string CrosswalksFolder(this Settings settings) => settings.InDataFolder("crosswalks");

    /// <summary>Where it keeps its own translations of the public site.</summary>
    public static string LanguagesFolder(this Settings settings) => settings.InDataFolder("languages");

    private static IResult SchemaOf(string prefix, CrosswalkSet crosswalks) => crosswalks.Find(prefix) switch
    {
        { Schema: { } schema } => Results.Bytes(schema, "application/xml"),
        { PublishedSchemaUrl: { } elsewhere } => Results.Redirect(elsewhere),
        { } format => Results.Text(OpenSchema.For(format), "application/xml"),
        null => Results.NotFound(),
    };

    public static CrosswalkSet LoadCrosswalks(Settings settings, Terminal terminal)
    {
        var crosswalks = CrosswalkSet.Load(
            settings.CrosswalksFolder(), terminal.Clock, () => settings.ConsoleFiles, files => ArchiveOf(settings.WithConsole(files)));
        void Warn()
        {
            foreach (var problem in crosswalks.KnownProblems)
            {
                terminal.Error.WriteLine(Terminal.Printable($"Warning: {problem}"));
            }
        }

        crosswalks.Reloaded += (_, _) => Warn();
        Warn();
        return crosswalks;
    }

    private static ArchiveSettings ArchiveOf(Settings settings) => new(settings["Name"] ?? "", Identity.ConfiguredSiteUrl(settings) ?? "");
}
