using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>
/// Writes an entity's plain properties. Most repeat one statement, and change that one. A value that the row already shows changes
/// nothing, so that a derived title or year that is sent back does not become a statement.
/// </summary>
internal sealed class EntityProperties(EditedEntity target, Payload body)
{
    private static readonly Field[] Texts =
    [
        Field.Title, Field.Name, Field.Identifier, Field.Holder, Field.Generation, Field.Carrier, Field.Gauge, Field.Sound, Field.Colour,
        Field.AspectRatio, Field.Role, Field.Place, Field.Date,
    ];

    private readonly Entity entity = target.Entity;

    public void Apply()
    {
        foreach (var field in Texts.Where(field => Changes($"{field}")))
        {
            ShownValues.Set(target, field, body.Text($"{field}"));
        }

        RefuseBlank("Title");
        RefuseBlank("Name");
        SetYears();
        SetDuration();
        if (Changes("Type"))
        {
            entity.Type = body.Text("Type");
        }

        if (body.Has("Key") && Changes("Key"))
        {
            entity.Key = body.Text("Key");
        }

        if (body.NewPrivacy(target.Row?.IsPrivate) is { } hides)
        {
            ShownValues.SetPrivate(target, hides);
        }
    }

    private void RefuseBlank(string name)
    {
        if (entity.Kind.MayBeRoot() && body.IsBlank(name) && (string?)Shown(name) != "")
        {
            throw body.Wrong(name, "must not be blank");
        }
    }

    private void SetYears()
    {
        var shownFrom = (int?)Shown("Year");
        var shownTo = (int?)Shown("YearTo");
        var from = Year("Year", shownFrom);
        var to = Year("YearTo", shownTo);
        var keepsYears = from == shownFrom && (to ?? from) == (shownTo ?? shownFrom);
        var hasNewDate = Changes("Date") && body.Text("Date") is not null;
        if (keepsYears || hasNewDate)
        {
            return;
        }

        // An end that was not changed follows the start, unless the date was a range and still can be.
        var staysRange = body.Has("YearTo") && shownTo != shownFrom && to >= from;
        if (to is null || (to == shownTo && !staysRange))
        {
            to = from;
        }

        if (to < from || (from is null && to is not null))
        {
            throw body.Wrong("YearTo", "needs a Year that is not later");
        }

        if (from is null && Writes("Date"))
        {
            ShownValues.Set(target, Field.Date, text: null);
            return;
        }

        ShownValues.SetYears(target, from, to);
    }

    private int? Year(string name, int? shown)
    {
        var least = Math.Min(shown ?? 1000, 1000);
        return Writes(name) ? (int?)body.Number(name, least, 9999) : shown;
    }

    private void SetDuration()
    {
        const string Name = nameof(ManifestationRow.DurationSeconds);
        if (!Writes(Name))
        {
            return;
        }

        var given = body.Number(Name, 0, int.MaxValue, whole: false);
        var shown = (double?)Shown(Name);
        if (given == (decimal?)shown || (double?)given == shown)
        {
            return;
        }

        if (given is not { } seconds)
        {
            ShownValues.Set(target, Field.Duration, text: null);
            return;
        }

        var minutes = (int)seconds / 60;
        var clock = string.Create(CultureInfo.InvariantCulture, $"{minutes / 60:00}:{minutes % 60:00}:{seconds % 60:00.###}");
        ShownValues.Set(target, Field.Duration, clock, seconds.ToString("0.###", CultureInfo.InvariantCulture));
    }

    private bool Changes(string name) => Writes(name) && body.Text(name) != (string?)Shown(name);

    private bool Writes(string name) => body.Has(name) || (body.Replaces && body.RowType.GetProperty(name) is not null);

    private object? Shown(string name) => target.Row?.GetType().GetProperty(name)?.GetValue(target.Row);
}
