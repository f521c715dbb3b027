using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Changes an entity by the values that its row shows, such as its title or year. Each stands for one statement.</summary>
internal static class ShownValues
{
    /// <summary>
    /// Changes the statement that the row shows, or without a text removes it. A new entity keeps its statements, and gets one before them.
    /// </summary>
    public static void Set(EditedEntity target, Field field, string? text, string? code = null) =>
        Replace(target, Behind(target, field), field, text, code);

    /// <summary>Changes the date that the row's years come from, which need not be the first.</summary>
    public static void SetYears(EditedEntity target, int? from, int? to)
    {
        var shown = Visible(target).PreferredDate();
        if (from == to)
        {
            var year = from?.ToString("0000", CultureInfo.InvariantCulture);
            Replace(target, shown, Field.Date, year, year);
            return;
        }

        Replace(target, shown, Field.Date, $"{from}-{to}", $"{from}/{to}");
    }

    public static void SetPrivate(EditedEntity target, bool hides)
    {
        if (target is { Entity.Kind: EntityKind.Work, Document: { } document })
        {
            document.SetPublished(!hides);
            return;
        }

        target.Entity.IsPrivate = hides;
        if (target.Entity is { Kind: EntityKind.Credit, Children: [var agent] })
        {
            agent.IsPrivate &= hides;
        }
    }

    private static void Replace(EditedEntity target, Statement? shown, Field field, string? text, string? code)
    {
        var statements = target.Entity.Statements;
        if (shown is not null && target.Row is not null)
        {
            var at = statements.FindIndex(said => ReferenceEquals(said, shown));
            statements.RemoveAt(at);
            if (text is not null)
            {
                statements.Insert(at, shown with { Text = text.Trim(), Code = code, Label = null, Doubt = null });
            }

            return;
        }

        if (text is null)
        {
            return;
        }

        var fresh = new Statement(field, text.Trim()) { Code = code };
        if (shown is null)
        {
            statements.Add(fresh);
        }
        else if (!Repeats(shown, text, code))
        {
            statements.Insert(statements.FindIndex(said => said.Field == field), fresh with { Type = TypeToOutrank(shown) });
        }
    }

    private static string? TypeToOutrank(Statement shown) => shown switch
    {
        { TypeCode: null } => null,
        { Field: Field.Title } => "preferred",
        { Field: Field.Date } => "reference",
        _ => null,
    };

    private static bool Repeats(Statement shown, string text, string? code)
    {
        if (text == shown.Text || text == shown.Label)
        {
            return true;
        }

        return shown.Field is Field.Date && YearSpan.FromEdtf(code) is { } years && years == YearSpan.FromEdtf(shown.Code);
    }

    private static Statement? Behind(EditedEntity target, Field field) => field switch
    {
        Field.Title or Field.Name when target.Entity.Kind.IsShared() => target.Entity.Heading(),
        Field.Title => Visible(target).PreferredTitle(),
        _ => Visible(target).First(field),
    };

    /// <summary>The statements that the row is made from: a public row shows no private one.</summary>
    private static Entity Visible(EditedEntity target)
    {
        var visible = new Entity(target.Entity.Kind);
        visible.Statements.AddRange(target.Entity.Statements.Where(said => target.Row?.IsPrivate == true || !Privacy.Hides(said)));
        return visible;
    }
}
