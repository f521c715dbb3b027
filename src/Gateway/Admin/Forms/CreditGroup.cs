using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>An entity's credits, each as a name with its roles. What else a credit says is edited in its own form, and kept here.</summary>
internal sealed record CreditGroup() : FormGroup(
    "credit", "Credit", [new("Name", PickLists.Agents), new("Role", "roles"), new("Is a", "agent-types", IsClosed: true)])
{
    public override IEnumerable<StoredValue> Read(Entity entity) => entity.All(EntityKind.Credit).Select(credit => Show(
        credit,
        credit.IsPrivate,
        credit.Children[0].DisplayTitle(),
        string.Join("; ", credit.All(Field.Role).Select(role => role.Text)),
        credit.Children[0].Type));

    public override void Write(Entity entity, StoredValue? old, FormRow row)
    {
        var credit = old?.Value as Entity ?? new Entity(EntityKind.Credit);
        if (row.Values[0] != old?.Row.Values[0])
        {
            credit.Children.Clear();
            credit.Children.Add(new Entity(EntityKind.Agent) { Statements = { new(Field.Name, row.Values[0]) } });
        }

        if (row.Values[1] != old?.Row.Values[1])
        {
            var before = credit.All(Field.Role).ToList();
            var roles = row.Values[1].Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            credit.Statements.RemoveAll(before.Contains);
            credit.Statements.InsertRange(0, roles.Select(text => before.Find(role => role.Text == text) ?? new(Field.Role, text)));
        }

        credit.IsPrivate = row.IsPrivate;
        credit.Children[0].Type = OrNull(row.Values[2]);
        Put(entity.Children, old?.Value as Entity, row.IsBlank ? null : credit, other => other.Kind is EntityKind.Credit);
    }
}
