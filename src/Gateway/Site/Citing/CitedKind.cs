using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A kind of work, by its type in RIS and in biblatex. BibTeX itself sets a type that it does not know as @misc.</summary>
internal sealed record CitedKind(string Ris, string BibTex)
{
    public static CitedKind Of(Entity work, WorkHeading heading)
    {
        bool HasGenre(string word) => heading.All(Field.Genre).Any(genre => genre.Text.Contains(word, StringComparison.OrdinalIgnoreCase));

        return work.Type?.ToUpperInvariant() switch
        {
            null or "MOVING IMAGE" or "RECORDING" when heading.IsSoundOnly => new("SOUND", "audio"),
            null or "MOVING IMAGE" or "RECORDING" when IsFilm(heading) => new("MPCT", "movie"),
            null or "MOVING IMAGE" or "RECORDING" => new("VIDEO", "video"),
            "SOUND" or "SOUND RECORDING" => new("SOUND", "audio"),
            "TEXT" when HasGenre("thesis") || HasGenre("dissertation") => new("THES", "thesis"),
            "TEXT" when HasGenre("article") => new("JOUR", "article"),
            "TEXT" when HasGenre("book") && !HasGenre("chapter") && !HasGenre("part") => new("BOOK", "book"),
            "IMAGE" or "INSTALLATION" => new("ART", "artwork"),
            "PERFORMANCE WORK" => new("GEN", "performance"),
            "DATASET" => new("DATA", "dataset"),
            "SOFTWARE" => new("COMP", "software"),
            _ => new("GEN", "misc"),
        };
    }

    /// <summary>It exists on film, or it has a director and nothing says what it is on.</summary>
    private static bool IsFilm(WorkHeading heading)
    {
        var formats = heading.All(Field.Carrier).Concat(heading.All(Field.Gauge)).Where(format => format.Code is not null).ToList();
        return formats.Count == 0 ? heading.HasDirector : formats.Exists(IsOfFilm);
    }

    /// <summary>The gauges of tape are in inches.</summary>
    private static bool IsOfFilm(Statement format) => format.Field switch
    {
        Field.Gauge => !format.Code!.EndsWith("inch", StringComparison.Ordinal),
        _ => format.Code!.StartsWith("film", StringComparison.Ordinal),
    };
}
