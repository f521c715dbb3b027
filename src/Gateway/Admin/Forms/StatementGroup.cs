using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>An attribute of a statement that a form offers beside its text.</summary>
internal sealed record Particular(FormPart Part, Func<Statement, string?> Get, Func<Statement, string?, Statement> Set)
{
    public static readonly Particular Language = new(
        new("Language", PickLists.LanguageTags, IsClosed: true), said => said.Language, (said, tag) => said with { Language = tag });

    public static Particular Type(string label, string? list = null, bool isClosed = false) =>
        new(new(label, list, isClosed), said => said.Type, (said, type) => said with { Type = type, TypeCode = null });

    public static Particular Scheme(string label) => new(new(label), said => said.Scheme, (said, scheme) => said with { Scheme = scheme });

    public static Particular Qualifier(string label, string name) => new(
        new(label),
        said => said.Qualifiers.FirstOrDefault(qualifier => qualifier.Name == name).Value,
        (said, value) =>
        {
            var others = said.Qualifiers.Where(other => other.Name != name);
            return said with { Qualifiers = value is null ? [.. others] : [.. others, new(name, value)] };
        });
}

/// <summary>The statements of one field. An edit changes only the parts that were changed, and keeps every other attribute.</summary>
internal sealed record StatementGroup(Field Field, string Label, string? List, params Particular[] Particulars)
    : FormGroup(Field.XmlName(), Label, [new(Label, List), .. Particulars.Select(particular => particular.Part)])
{
    /// <summary>The type that its statements have, where a field is divided between two groups.</summary>
    public string? OwnType { get; init; }

    /// <summary>Which of the field's statements it shows.</summary>
    public Func<Statement, bool> Shows { get; init; } = _ => true;

    public override bool MayBePrivate => !Privacy.Hides(new Statement(Field, ""));

    public override IEnumerable<StoredValue> Read(Entity entity) =>
        entity.All(Field).Where(Shows).Select(said =>
        {
            var stored = Show(said, said.IsPrivate && MayBePrivate, [said.Text, .. Particulars.Select(particular => particular.Get(said))]);
            stored.Row.Remark = said.Doubt;
            return stored;
        });

    public override void Write(Entity entity, StoredValue? old, FormRow row)
    {
        var said = old?.Value as Statement ?? new Statement(Field, "") { Type = OwnType };
        bool Changed(int part) => row.Values[part] != (old?.Row.Values[part] ?? "");

        if (Changed(0))
        {
            said = said with { Text = row.Values[0], Code = null, Label = null, Doubt = null };
        }

        foreach (var part in Enumerable.Range(1, Particulars.Length).Where(Changed))
        {
            said = Particulars[part - 1].Set(said, OrNull(row.Values[part]));
        }

        if (MayBePrivate)
        {
            said = said with { IsPrivate = row.IsPrivate };
        }

        Put(entity.Statements, old?.Value as Statement, row.IsBlank ? null : said, other => other.Field == Field);
    }

    public override string? Mistake(FormRow row) => (Field, row.IsBlank) switch
    {
        (Field.Link, false) when !Uri.TryCreate(row.Values[0], UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https") =>
            "A link must be a whole web address that starts with https:// or http://.",
        (Field.Detail, false) when row.Values[1].Length == 0 => "Say what this detail is about, in the box beside it.",
        _ => base.Mistake(row),
    };
}
