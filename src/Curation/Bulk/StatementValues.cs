using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

internal sealed class StatementValues(Field field, string? type, ValueParser parser) : BulkValues
{
    private readonly string? typeCode = parser.Parse(new Statement(field, "-") { Type = type }).TypeCode;

    public override List<HeldValue> On(Entity entity) =>
        [.. entity.All(field).Where(HasType).Select(said => Held(entity.Statements, said))];

    public override void Add(Entity entity, string text, bool isPrivate)
    {
        var said = new Statement(field, text) { Type = type };
        AddAfterItsLike(entity.Statements, said with { IsPrivate = isPrivate && !Privacy.Hides(said) }, other => other.Field == field);
    }

    public override List<string> Split(string text)
    {
        var scratch = new Entity(EntityKind.Work) { Statements = { new(field, text) } };
        parser.Enrich(scratch);
        return [.. scratch.All(field).Select(said => said.Text)];
    }

    private static HeldValue Held(List<Statement> statements, Statement said)
    {
        int Place() => statements.FindIndex(other => ReferenceEquals(other, said));
        return new(
            said.Text,
            said.Label,
            Privacy.Hides(said),
            () => statements.RemoveAt(Place()),
            text => statements[Place()] = said with { Text = text, Code = null, Label = null, Doubt = null })
        {
            Particulars = $"{said.Type} {said.Language}",
        };
    }

    private bool HasType(Statement said) => type is null || AreAlike(type, said.Type) || AreAlike(typeCode, said.TypeCode);
}
