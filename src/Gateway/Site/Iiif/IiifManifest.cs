using System.Text.Json.Nodes;
using Filmgate.Catalogue;
using static Filmgate.Gateway.IiifJson;

namespace Filmgate.Gateway;

/// <summary>A work's recordings as a IIIF Presentation 3 manifest.</summary>
internal sealed class IiifManifest(Stage stage, PageMedia media, string siteUrl)
{
    /// <summary>The formats of the record that a IIIF client is likeliest to read.</summary>
    private static readonly string[] RecordFormats = ["pbcore", "mods", "oai_dc"];

    private readonly string page = $"{siteUrl}/works/{stage.WorkId}";
    private readonly List<Entity> levels = [.. LevelsOf(stage.Work)];

    public required string SiteName { get; init; }

    public required List<(string Name, string Title)> Sources { get; init; }

    public required IReadOnlyList<Download> Records { get; init; }

    public JsonObject Write()
    {
        var id = siteUrl + stage.Manifest![1..];
        var canvases = stage.Playables.Select((playable, at) => new ManifestCanvas($"{id}/canvas/{at + 1}", playable, stage, media))
            .ToList();
        var rights = canvases.Select(canvas => canvas.Rights).Distinct().ToList();
        var manifest = Resource(
            id,
            "Manifest",
            ("label", Label()),
            ("summary", InTheirLanguages(stage.Work.All(Field.Description).DistinctBy(said => said.Language))),
            ("metadata", Metadata()),
            ("rights", rights is [{ } common] ? common : null),
            ("requiredStatement", Labelled("Attribution", InNoLanguage(Attribution()))),
            ("provider", Providers()),
            ("homepage", ListOf(WebPage(page, stage.Work.DisplayTitle()))),
            ("thumbnail", ListOf(ManifestCanvas.Thumbnail(stage.Stills.FirstOrDefault(), media))),
            ("seeAlso", ListOf(Records.Where(record => RecordFormats.Contains(record.Key)).Select(Dataset))),
            ("items", ListOf(canvases.Select(canvas => canvas.Write()))),
            ("structures", ListOf(canvases.Select(canvas => canvas.Contents()))));
        manifest.Insert(0, "@context", IiifJson.Context);
        return manifest;
    }

    private static IEnumerable<Entity> LevelsOf(Entity level) => level.Children
        .Where(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item)
        .SelectMany(LevelsOf)
        .Prepend(level);

    private static JsonObject WebPage(string address, string name) =>
        Resource(address, "Text", ("label", InNoLanguage(name)), ("format", "text/html"));

    private static JsonObject Provider(string address, string name, JsonArray? logos) => Resource(
        $"{address}#provider", "Agent", ("label", InNoLanguage(name)), ("homepage", ListOf(WebPage(address, name))), ("logo", logos));

    /// <summary>The work's title, and one for each other language.</summary>
    private JsonObject? Label()
    {
        if (stage.Work.PreferredTitle() is not { } title)
        {
            return InNoLanguage(stage.Work.DisplayTitle());
        }

        var translations = stage.Work.All(Field.Title).Where(other => other.TypeCode is "preferred" or "original" or "translated");

        // A viewer prefers any language to none, and would then hide the title itself.
        if (SafeMarkup.Language(title.Language) is null)
        {
            translations = [];
        }

        return InTheirLanguages(translations.Prepend(title).DistinctBy(each => SafeMarkup.Language(each.Language)));
    }

    private JsonArray? Metadata()
    {
        var makers = stage.Work.All(EntityKind.Credit).Where(credit => credit.Type is "creator").SelectMany(credit => credit.Children);
        string[] years = stage.Work.Years() is { } span ? [span.ToString()] : [];
        return ListOf(
            Labelled("Date", InNoLanguage(years)),
            Labelled("Creator", InNoLanguage(makers.Select(maker => maker.DisplayTitle()))),
            Labelled("Country", InNoLanguage(Values(Field.Country))),
            Labelled("Language", InNoLanguage(Values(Field.Language))),
            Labelled("Genre", InNoLanguage(Values(Field.Genre))),
            Labelled("Subject", InNoLanguage(Values(Field.Subject))));
    }

    private IEnumerable<string> Values(Field field) => levels.SelectMany(level => level.All(field)).Select(said => said.Display);

    /// <summary>Who holds the recordings, else who describes them, and what the record says of their rights.</summary>
    private IEnumerable<string> Attribution()
    {
        var holders = stage.Playables.SelectMany(playable => playable.All(Field.Holder)).Select(holder => holder.Text).ToList();
        var rights = stage.Playables.SelectMany(playable => playable.All(Field.Rights)).Select(said => said.Display);
        return (holders.Count > 0 ? holders : Sources.Select(source => source.Title)).Concat(rights);
    }

    private JsonArray? Providers()
    {
        var logo = Resource($"{siteUrl}/assets/logo", "Image");
        var site = Provider($"{siteUrl}/", SiteName, ListOf(logo));
        var partners = Sources.Where(source => source.Title != SiteName)
            .Select(source => Provider(siteUrl + Addresses.Archive(source.Name)[1..], source.Title, logos: null));
        return ListOf(partners.Append(site));
    }

    private JsonObject Dataset(Download record) =>
        Resource($"{page}/download/{record.Key}", "Dataset", ("label", InEnglish(record.Name)), ("format", record.ContentType));
}
