using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>Converting, exporting and validating records, and the formats in which that can be done.</summary>
internal static class ConversionFeature
{
    public static void AddConversion(this IServiceCollection services, Settings settings) => services
        .AddSingleton(provider => LoadCrosswalks(settings, provider.GetRequiredService<Terminal>()))
        .AddSingleton<Exporter>()
        .AddSingleton<LinkedData>()
        .AddSingleton<SourceQuality>();

    public static void MapConversion(this WebApplication app) => app.MapGet("/schemas/{prefix}.xsd", SchemaOf);

    /// <summary>Where the archive keeps its own crosswalks, vocabularies, profiles and workflows.</summary>
    public static string CrosswalksFolder(this Settings settings) => settings.InDataFolder("crosswalks");

    /// <exception cref="FilmgateException">No such format can be written.</exception>
    public static Crosswalk Writer(this CrosswalkSet crosswalks, string prefix) => crosswalks.Get(prefix) is { CanWrite: true } format
        ? format
        : throw new FilmgateException($"The format {prefix} can be read but not written: its folder has no write.xsl.");

    /// <summary>A record that has no fault, as the crosswalks take it.</summary>
    public static SplitRecord Split(this FileRecord record) => new(record.Xml, record.Crosswalk!, record.Line) { Lines = record.Lines };

    private static IResult SchemaOf(string prefix, CrosswalkSet crosswalks) => crosswalks.Find(prefix) switch
    {
        { Schema: { } schema } => Results.Bytes(schema, "application/xml"),
        { PublishedSchemaUrl: { } elsewhere } => Results.Redirect(elsewhere),
        { } format => Results.Text(OpenSchema.For(format), "application/xml"),
        null => Results.NotFound(),
    };

    public static CrosswalkSet LoadCrosswalks(Settings settings, Terminal terminal)
    {
        var crosswalks = CrosswalkSet.Load(settings.CrosswalksFolder(), terminal.Clock);
        void Warn()
        {
            foreach (var problem in crosswalks.Problems)
            {
                terminal.Error.WriteLine(Terminal.Printable($"Warning: {problem}"));
            }
        }

        crosswalks.Reloaded += (_, _) => Warn();
        Warn();
        return crosswalks;
    }
}
