using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A part of a work at its place in a recording, in seconds.</summary>
/// <param name="End">Null where the record does not say.</param>
internal sealed record Chapter(Entity Part, double Start, double? End)
{
    public const string StartDetail = "time start";

    /// <summary>The parts that have a time code, in order of time.</summary>
    /// <param name="firstCode">The time code of the recording's first frame. Tapes often start at 01:00:00 or 10:00:00.</param>
    /// <param name="length">A part that starts after the recording's end is timed against some other copy, and is left out.</param>
    public static List<Chapter> Of(Entity whole, double firstCode, double? length)
    {
        var chapters = PartsOf(whole).Select(Timed).OfType<Chapter>().OrderBy(chapter => chapter.Start).ToList();
        if (chapters.TrueForAll(chapter => chapter.Start >= firstCode))
        {
            chapters = chapters.ConvertAll(chapter => chapter with { Start = chapter.Start - firstCode, End = chapter.End - firstCode });
        }

        return chapters.FindAll(chapter => length is null || chapter.Start < length);
    }

    private static IEnumerable<Entity> PartsOf(Entity whole) => whole.All(EntityKind.Part).SelectMany(part => PartsOf(part).Prepend(part));

    private static Chapter? Timed(Entity part)
    {
        if (TimeOf(part, "startTime", StartDetail) is not { } start)
        {
            return null;
        }

        var end = TimeOf(part, "endTime", "time end") ?? (start + Playable.SecondsIn(part.All(Field.Duration)));
        return new Chapter(part, start, end > start ? end : null);
    }

    /// <summary>PBCore and EBUCore bring a qualifier; a form or a spreadsheet can give a detail.</summary>
    private static double? TimeOf(Entity part, string qualifier, string detail)
    {
        var qualified = part.Qualifiers.FirstOrDefault(each => each.Name == qualifier).Value;
        var detailed = part.All(Field.Detail).FirstOrDefault(said => detail.Equals(said.Type, StringComparison.OrdinalIgnoreCase))?.Text;
        return TimeCodes.Parse(qualified) ?? TimeCodes.Parse(detailed);
    }
}
