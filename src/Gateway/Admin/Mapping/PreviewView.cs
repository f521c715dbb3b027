using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>A record of the preview, with each date also as it was read, since the typed text does not show the order of dates.</summary>
internal static class PreviewView
{
    public static EntityView Of(RecordDocument document)
    {
        var work = document.Root.Copy();
        foreach (var statements in work.AndDescendants().Select(entity => entity.Statements))
        {
            var labelled = statements.ConvertAll(WithReading);
            statements.Clear();
            statements.AddRange(labelled);
        }

        return new EntityView(work);
    }

    private static Statement WithReading(Statement said)
    {
        if (said is not { Field: Field.Date, Code: { } code })
        {
            return said;
        }

        if (DateTime.TryParseExact(code, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
        {
            return said with { Label = Phrases.Day(day) };
        }

        return said with { Label = said.Label ?? code };
    }
}
