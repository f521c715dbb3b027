using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Sorts a piece that was cut out of a catch-all, such as dc:format, into the field that it speaks of.</summary>
internal sealed class FormatPieces(ValueParser values)
{
    /// <summary>The type of the detail that a piece becomes if it is not understood.</summary>
    private const string Unsorted = "format";

    public static bool IsFormat(Statement said) => said is { Field: Field.Detail, Type: "extent" or Unsorted }
        or { Field: Field.Carrier or Field.Gauge or Field.Duration or Field.Length or Field.Colour or Field.Sound or Field.AspectRatio };

    public static bool IsUnderstood(Statement piece) => piece.Field is not Field.Detail;

    public Statement Sorted(Statement whole, string text)
    {
        var field = values.FieldOfFormat(text);
        if (IsMediaType(text))
        {
            return whole with { Field = Field.Carrier, Type = whole.Field is Field.Carrier ? whole.Type : null, Text = text };
        }

        // Whatever fits nowhere is offered as a carrier.
        Field[] candidates = field is Field.Carrier or Field.Detail ? [Field.Carrier, Field.Colour, Field.Sound] : [field];
        foreach (var candidate in candidates.Where(candidate => values.Parse(candidate, text).Code is not null))
        {
            return whole with { Field = candidate, Type = candidate == whole.Field ? whole.Type : null, Text = text };
        }

        return whole with { Field = Field.Detail, Type = Unsorted, Text = text };
    }

    private static bool IsMediaType(string text) =>
        text.Split('/') is ["video" or "audio" or "image" or "text" or "application", var subtype]
        && !subtype.Contains(' ', StringComparison.Ordinal);
}
