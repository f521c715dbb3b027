using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Finds the columns that say something of another: "Title1 Type", "Creator Role", "@source_subject".</summary>
internal sealed class QualifierColumns(MappingTargets targets, HeadingMeanings meanings, ProfileTable table, List<SampledColumn> columns)
{
    private const int FarthestOwner = 20;

    private static readonly string[] Qualifiers = ["type", "role", "scheme", "unit", "first name"];

    private HeadingLists Lists => targets.Lists;

    /// <summary>The heading's words without those of a list; null if it has none of them.</summary>
    public static string[]? Without(Lexicon list, string[] words)
    {
        for (var length = Math.Min(3, words.Length); length > 0; length--)
        {
            for (var at = 0; at + length <= words.Length; at++)
            {
                if (list.Find(words[at..(at + length)]) is not null)
                {
                    return [.. words[..at], .. words[(at + length)..]];
                }
            }
        }

        return null;
    }

    public void Attach(SampledColumn column)
    {
        var words = HeadingMeanings.WordsOf(column.Heading);
        foreach (var qualifier in Qualifiers)
        {
            if (Without(Lists[qualifier], words) is { } rest && OwnerOf(column, qualifier, rest) is { } owner)
            {
                column.MapTo($"{qualifier} of {owner.Heading}");
                if (qualifier is "role" or "first name" && owner.To is "Name")
                {
                    owner.MapTo("Credit");
                }

                return;
            }
        }
    }

    private static string Number(string heading) => string.Concat(heading.Where(char.IsAsciiDigit));

    private SampledColumn? OwnerOf(SampledColumn column, string qualifier, string[] rest)
    {
        var isBare = Array.TrueForAll(rest, Lists["noise"].Has);
        if (isBare && qualifier is "type" or "scheme")
        {
            return null;
        }

        var left = columns.Take(column.Index).Reverse().Take(isBare ? 1 : FarthestOwner);
        var free = left.Concat(columns.Skip(column.Index + 1).Take(1))
            .Where(other => other.Mapping is not null && !Has(other, qualifier))
            .Where(other => Number(column.Heading) is "" || Number(other.Heading) is "" || Number(other.Heading) == Number(column.Heading))
            .Where(other => Takes(other, qualifier));
        if (isBare)
        {
            return free.FirstOrDefault();
        }

        // "@titleType_Title1" names its owner twice, and "@source_instantiationID" in its own way.
        var meant = meanings.Exact(rest) ?? meanings.Exact([.. rest.Distinct()]) ?? FirstMentioned(column, rest);
        return free.FirstOrDefault(other => other.Index == column.Index - 1 && HeadingMeanings.WordsOf(other.Heading).StartsWith(rest))
            ?? free.FirstOrDefault(other => meant is not null && FieldOf(other.To) == FieldOf(meant.Name));
    }

    private KnownField? FirstMentioned(SampledColumn column, string[] rest)
    {
        var isSecondHand = Qualifiers.Any(qualifier => Without(Lists[qualifier], rest) is not null);
        if (isSecondHand || Lists.Headings.Mentions(rest) is not [var first, ..] mentions)
        {
            return null;
        }

        // An attribute may also name its level, as in "@dateType_instantiation".
        var isWhole = mentions.Sum(mention => mention.Words) + rest.Count(Lists["noise"].Has) >= rest.Length;
        return isWhole && column.Heading.StartsWith('@') ? Lists.Field(first.Meaning) : null;
    }

    private bool Takes(SampledColumn owner, string qualifier) => qualifier switch
    {
        "role" or "first name" => FieldOf(owner.To) is Field.Name,
        "unit" => FieldOf(owner.To) is Field.Duration or Field.Length or Field.Detail,
        _ => FieldOf(owner.To) is not (null or Field.Detail),
    };

    private bool Has(SampledColumn owner, string qualifier) => columns.Skip(Math.Max(0, owner.Index - 1)).Take(FarthestOwner)
        .Any(other => other.To == $"{qualifier} of {owner.Heading}");

    private Field? FieldOf(string? to)
    {
        if (to is "Name")
        {
            return Field.Name;
        }

        return Lists.Field(to ?? "") is { } known ? targets.ColumnOf(table, known)?.Path.Field : null;
    }
}
