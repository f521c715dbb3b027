using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>With a role, a credit's other roles are left as they are.</summary>
internal sealed class CreditValues(string? role, ValueParser parser) : BulkValues
{
    private readonly string? roleCode = role is null ? null : parser.Parse(Field.Role, role).Code;

    public override List<HeldValue> On(Entity entity) =>
    [
        .. entity.All(EntityKind.Credit)
            .Where(credit => role is null || credit.Statements.Exists(IsRole))
            .Select(credit => new HeldValue(
                credit.Children[0].DisplayTitle(),
                Term: null,
                Privacy.Hides(credit),
                () => Remove(entity, credit),
                name => Recredit(entity, credit, name))
            {
                Particulars = role ?? string.Join(' ', credit.All(Field.Role).Select(said => said.Text)),
            }),
    ];

    public override void Add(Entity entity, string text, bool isPrivate)
    {
        var credit = new Entity(EntityKind.Credit) { IsPrivate = isPrivate, Children = { Agent(text) } };
        if (role is not null)
        {
            credit.Statements.Add(new(Field.Role, role));
        }

        AddAfterItsLike(entity.Children, credit, other => other.Kind is EntityKind.Credit);
    }

    private static Entity Agent(string name) => new(EntityKind.Agent) { Statements = { new(Field.Name, name) } };

    private bool IsRole(Statement said) => said.Field is Field.Role && (AreAlike(role, said.Text) || AreAlike(roleCode, said.Code));

    private bool HasOtherRoles(Entity credit) => role is not null && !credit.All(Field.Role).All(IsRole);

    private void Remove(Entity entity, Entity credit)
    {
        if (HasOtherRoles(credit))
        {
            credit.Statements.RemoveAll(IsRole);
            return;
        }

        entity.Children.Remove(credit);
    }

    private void Recredit(Entity entity, Entity credit, string name)
    {
        // Another spelling must not bring out a person who was hidden.
        var isHidden = Privacy.Hides(credit);
        if (HasOtherRoles(credit))
        {
            credit.Statements.RemoveAll(IsRole);
            Add(entity, name, isHidden);
            return;
        }

        credit.IsPrivate = isHidden;
        credit.Children[0] = Agent(name);
    }
}
