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
        foreach (var field in Texts.Where(field => Writes($"{field}") && body.Text($"{field}") != (string?)Shown($"{field}")))
        {
            Set(field, body.Text($"{field}"));
        }

        if (entity.Kind.MayBeRoot() && Array.Find(["Title", "Name"], name => body.IsBlank(name) && (string?)Shown(name) != "") is { } blank)
        {
            throw body.Wrong(blank, "must not be blank");
        }

        SetYears();
        SetDuration();
        entity.Type = Writes("Type") && body.Text("Type") != target.Row?.Type ? body.Text("Type") : entity.Type;
        entity.Key = body.Has("Key") && body.Text("Key") != target.Row?.Key ? body.Text("Key") : entity.Key;
        if (body.NewPrivacy(target.Row?.IsPrivate) is { } hides)
        {
            SetPrivate(hides);
        }
    }

    private void SetPrivate(bool hides)
    {
        if (entity.Kind is EntityKind.Work && target.Document is not null)
        {
            (target.Document.IsPublished, entity.IsPrivate) = (!hides, entity.IsPrivate && hides);
            return;
        }

        entity.IsPrivate = hides;
        if (entity is { Kind: EntityKind.Credit, Children: [var agent] })
        {
            agent.IsPrivate &= hides;
        }
    }

    private void SetYears()
    {
        var (shown, shownTo) = ((int?)Shown("Year"), (int?)Shown("YearTo"));
        var year = Writes("Year") ? Year("Year", shown) : shown;
        var to = Writes("YearTo") ? Year("YearTo", shownTo) : shownTo;
        if ((year, to ?? year) == (shown, shownTo ?? shown)
            || (Writes("Date") && body.Text("Date") is { } date && date != (string?)Shown("Date")))
        {
            return;
        }

        // An end that was not changed follows the start, unless the date was a range and still can be.
        var last = to != shownTo || (body.Has("YearTo") && shownTo != shown && to >= year) ? to ?? year : year;
        if (last < year || (year is null && last is not null))
        {
            throw body.Wrong("YearTo", "needs a Year that is not later");
        }

        Set(Field.Date, year == last ? Digits(year) : $"{year}-{last}", year == last ? Digits(year) : $"{year}/{last}");
    }

    private int? Year(string name, int? shown) => (int?)body.Number(name, Math.Min(shown ?? 1000, 1000), 9999);

    private void SetDuration()
    {
        const string Name = nameof(ManifestationRow.DurationSeconds);
        var seconds = Writes(Name) ? body.Number(Name, 0, int.MaxValue, whole: false) : null;
        if (Writes(Name) && seconds != (decimal?)(double?)Shown(Name) && (double?)seconds != (double?)Shown(Name))
        {
            var clock = string.Create(
                CultureInfo.InvariantCulture, $"{(int?)seconds / 3600:00}:{(int?)seconds / 60 % 60:00}:{seconds % 60:00.###}");
            Set(Field.Duration, seconds is null ? null : clock, seconds?.ToString("0.###", CultureInfo.InvariantCulture));
        }
    }

    /// <summary>
    /// Changes or removes the statement that the row shows. On a new entity, those that came in its collections stay as they are.
    /// </summary>
    private void Set(Field field, string? text, string? code = null)
    {
        var shown = Behind(field, byYear: code is not null || !Writes($"{field}"));
        var at = shown is null ? -1 : entity.Statements.FindIndex(said => ReferenceEquals(said, shown));
        if (target.Row is not null && shown is not null)
        {
            entity.Statements.RemoveAt(at);
            entity.Statements.InsertRange(
                at, text is null ? [] : [shown with { Text = text.Trim(), Code = code, Label = null, Doubt = null }]);
        }
        else if (text is not null && !Repeats(shown, text, code))
        {
            var type = shown?.TypeCode is null ? null : field switch { Field.Title => "preferred", Field.Date => "reference", _ => null };
            var first = shown is null ? entity.Statements.Count : entity.Statements.FindIndex(said => said.Field == field);
            entity.Statements.Insert(first, new(field, text.Trim()) { Code = code, Type = type });
        }
    }

    private static bool Repeats(Statement? shown, string text, string? code) =>
        text == shown?.Text || text == shown?.Label
        || (shown?.Field is Field.Date && YearSpan.FromEdtf(code) is { } years && years == YearSpan.FromEdtf(shown.Code));

    private Statement? Behind(Field field, bool byYear)
    {
        var visible = new Entity(entity.Kind);
        visible.Statements.AddRange(entity.Statements.Where(said => target.Row?.IsPrivate == true || !Privacy.Hides(said)));
        return field switch
        {
            Field.Title or Field.Name when entity.Kind.IsShared() => entity.Heading(),
            Field.Title => visible.PreferredTitle(),
            Field.Date when byYear => visible.PreferredDate(),
            _ => visible.First(field),
        };
    }

    private static string? Digits(int? year) => year?.ToString("0000", CultureInfo.InvariantCulture);

    private bool Writes(string name) => body.Has(name) || (body.Replaces && body.RowType.GetProperty(name) is not null);

    private object? Shown(string name) => target.Row?.GetType().GetProperty(name)?.GetValue(target.Row);
}
