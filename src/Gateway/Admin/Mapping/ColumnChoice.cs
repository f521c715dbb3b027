using System.Text.Json;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway.Admin;

/// <summary>One column in the mapping form: what its controls say, and what they said when the page was made.</summary>
/// <param name="Shown">Its <see cref="ColumnMapping.To"/> is <see cref="NotUnderstood"/> for a column that nobody has placed.</param>
/// <param name="WasChosen">Whether that was the archivist's choice, and not a proposal.</param>
internal sealed record ColumnChoice(ColumnMapping Shown, bool WasChosen, ColumnMapping Typed)
{
    public const string NotUnderstood = "";

    /// <summary>In the form an empty separator means "work it out", so that the empty one of a mapping needs a word.</summary>
    public const string NoSeparator = "none";

    public string ShownJson => JsonSerializer.Serialize(Shown, SheetMapping.Json);

    public string Separator => Typed.Separator switch
    {
        null => "",
        "" => NoSeparator,
        var text => text,
    };

    /// <summary>A column that is left as it was proposed is proposed afresh, since its meaning may depend on the others.</summary>
    public bool IsChosen => WasChosen || Typed != Shown;

    public static ColumnChoice Of(ColumnSurvey column)
    {
        var to = column.Understood ? column.To : NotUnderstood;
        var shown = column.Mapping with { To = to, Sheet = column.Sheet, Replace = null };
        return new ColumnChoice(shown, column.IsChosen, shown);
    }

    /// <exception cref="JsonException">The form is not one of ours.</exception>
    public static ColumnChoice Posted(IFormCollection form, string name)
    {
        var shown = JsonSerializer.Deserialize<ColumnMapping>(form[$"{name}-shown"].ToString(), SheetMapping.Json);
        if (shown is not { Heading: not null, To: not null })
        {
            throw new JsonException();
        }

        var wasChosen = form[$"{name}-chosen"] == bool.TrueString;
        if (!form.TryGetValue($"{name}-to", out var to))
        {
            return new ColumnChoice(shown, wasChosen, shown);
        }

        var type = CellText.Clean(form[$"{name}-type"].ToString());
        var typed = shown with
        {
            To = to.ToString(),
            Separator = SeparatorIn(form[$"{name}-separator"].ToString()),
            DateOrder = Enum.GetValues<DateOrder>().Cast<DateOrder?>().FirstOrDefault(order => form[$"{name}-order"] == $"{order}"),
            Private = form.ContainsKey($"{name}-private"),
            Type = type.Length > 0 ? type : null,
            Guards = shown.Guards && to == shown.To,
        };
        return new ColumnChoice(shown, wasChosen, typed);
    }

    /// <summary>Nobody has said that a column which is not understood is harmless, so it is still watched for "do not publish".</summary>
    public ColumnMapping ToMapping() => Typed.To is NotUnderstood ? Typed with { To = ColumnMapping.ToPrivate, Guards = true } : Typed;

    private static string? SeparatorIn(string posted) => posted switch
    {
        "" => null,
        NoSeparator => "",
        _ => posted,
    };
}
