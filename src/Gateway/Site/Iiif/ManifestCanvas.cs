using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using static Filmgate.Gateway.IiifJson;

namespace Filmgate.Gateway;

/// <summary>
/// One recording in a manifest. IIIF can paint only a file, and only on a canvas that has a duration. A host's player, and a file whose
/// running time the record does not give, are therefore offered as a rendering, and no duration is made up.
/// </summary>
internal sealed partial class ManifestCanvas(string id, Playable playable, Stage stage, PageMedia media)
{
    /// <summary>A canvas must have some extent. One on which nothing is painted says nothing of the recording by it.</summary>
    private static readonly FrameSize Blank = new(640, 480);

    private readonly double? seconds = playable.Seconds;
    private readonly FrameSize? size = SizeOf(playable);

    /// <summary>The statement on the nearest level that has any, if that has just one. A part falls under the work's.</summary>
    public string? Rights
    {
        get
        {
            var levels = playable.Subject.Kind is EntityKind.Part ? playable.Levels.Append(stage.Work) : playable.Levels;
            var nearest = levels.Select(RightsOn).FirstOrDefault(codes => codes.Count > 0);
            return nearest is [var only] ? only : null;
        }
    }

    private bool IsPainted => seconds is not null && playable.Hosted is null;

    public static JsonObject? Thumbnail(WorkStill? still, PageMedia media) =>
        media.Absolute(still?.SmallAddress, FileSize.Small) is { } address ? Resource(address, "Image") : null;

    public JsonObject Write()
    {
        var extent = seconds is null ? size ?? Blank : size;
        var painting = Resource($"{id}/page", "AnnotationPage", ("items", IsPainted ? ListOf(Painting()) : new JsonArray()));
        return Resource(
            id,
            "Canvas",
            ("label", Label()),
            ("duration", seconds),
            ("width", extent?.Width),
            ("height", extent?.Height),
            ("rights", Rights),
            ("thumbnail", ListOf(Thumbnail(stage.CoverOf(playable), media))),
            ("items", ListOf(painting)),
            ("annotations", ListOf(CaptionsPage())),
            ("rendering", IsPainted ? null : Renderings()));
    }

    /// <summary>Its chapters as a range of ranges; null if it has none, or no time line to put them on.</summary>
    public JsonObject? Contents()
    {
        if (seconds is not { } length || playable.Chapters.Count == 0)
        {
            return null;
        }

        var ranges = playable.Chapters.Select((chapter, at) => RangeOf(chapter, at + 1, length));
        return Resource($"{id}/chapters", "Range", ("label", InEnglish("Chapters")), ("items", ListOf(ranges)));
    }

    private static List<string> RightsOn(Entity level)
    {
        var statements = level.Statements.Where(said => said.Field is Field.Rights or Field.Link);
        return [.. statements.Select(said => RightsStatements.Find(said.Code)?.Code).OfType<string>().Distinct()];
    }

    private static FrameSize? SizeOf(Playable playable)
    {
        var stated = playable.All(Field.Detail).FirstOrDefault(detail => detail.Type is "frame size")?.Text;
        if (playable.IsSound || WidthByHeight().Match(stated ?? "") is not { Success: true } match)
        {
            return null;
        }

        return new FrameSize(match.Integer("width"), match.Integer("height"));
    }

    [GeneratedRegex(@"\A\s*(?<width>[1-9][0-9]{1,4})\s*[xX×]\s*(?<height>[1-9][0-9]{1,4})\b")]
    private static partial Regex WidthByHeight();

    private JsonObject? Label()
    {
        if (playable.Title is { } title)
        {
            return InTheirLanguages([title]);
        }

        return stage.Playables.Count == 1 && playable.IsWholeWork
            ? InNoLanguage(stage.Work.DisplayTitle())
            : InNoLanguage($"{StageWords.Name(playable)}: {StageWords.PlaceOf(playable)}");
    }

    private JsonObject Painting()
    {
        var body = playable.Files is [var only]
            ? Content(only)
            : new JsonObject { ["type"] = "Choice", ["items"] = ListOf(playable.Files.Select(Content)) };
        return Resource($"{id}/page/1", "Annotation", ("motivation", "painting"), ("body", body), ("target", id));
    }

    private JsonObject Content(MediaFile file) => Resource(
        MediaAddresses.InAscii(file.Url),
        file.Format.IsSound ? "Sound" : "Video",
        ("label", InNoLanguage(file.Format.Name)),
        ("format", file.Format.MediaType),
        ("duration", seconds),
        ("width", size?.Width),
        ("height", size?.Height));

    private JsonArray? Renderings()
    {
        if (playable.Hosted is not { } hosted)
        {
            return ListOf(playable.Files.Select(Content));
        }

        var label = InEnglish($"Watch at {hosted.Host}");
        return ListOf(Resource(hosted.PageAt(hosted.Start), "Text", ("label", label), ("format", "text/html")));
    }

    private JsonObject? CaptionsPage()
    {
        var annotations = ListOf(playable.Captions.Select((captions, at) => Supplement(captions, $"{id}/captions/{at + 1}")));
        return annotations is null ? null : Resource($"{id}/captions", "AnnotationPage", ("items", annotations));
    }

    private JsonObject Supplement(CaptionFile captions, string annotationId)
    {
        var body = Resource(
            MediaAddresses.InAscii(captions.Url),
            "Text",
            ("label", InEnglish(StageWords.Name(captions))),
            ("format", captions.MediaType),
            ("language", captions.LanguageTag));
        return Resource(annotationId, "Annotation", ("motivation", "supplementing"), ("body", body), ("target", id));
    }

    /// <summary>A chapter whose end is not stated lasts until the next one.</summary>
    private JsonObject RangeOf(Chapter chapter, int number, double length)
    {
        var next = playable.Chapters.Skip(number).FirstOrDefault(other => other.Start > chapter.Start);
        var end = Math.Min(chapter.End ?? next?.Start ?? length, length);
        var span = Resource($"{id}#t={TimeCodes.AsNumber(chapter.Start)},{TimeCodes.AsNumber(end)}", "Canvas");
        var label = chapter.Part.PreferredTitle() is { } title
            ? InTheirLanguages([title])
            : InNoLanguage(StageWords.Name(chapter, number));
        return Resource($"{id}/chapters/{number}", "Range", ("label", label), ("items", ListOf(span)));
    }

    private sealed record FrameSize(int Width, int Height);
}
