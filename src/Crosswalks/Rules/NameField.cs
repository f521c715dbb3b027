using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The names in one type of credit, or the titles of collections. Each name is an entity, so a list becomes several.</summary>
/// <param name="kind">Credit or Collection.</param>
internal sealed class NameField(string name, EntityKind kind) : RuleField(name)
{
    public override Field Holds => kind is EntityKind.Credit ? Field.Name : Field.Title;

    public override IEnumerable<PlacedValue> ValuesIn(Entity root) =>
        from owner in Walk(root)
        from mention in owner.Entity.Children.Where(IsMention)
        let heading = Named(mention).First(Holds)
        where heading is not null
        select new PlacedValue(owner.Entity, heading, owner.IsHidden || Privacy.Hides(mention) || heading.IsPrivate);

    public override void Replace(PlacedValue placed, IReadOnlyList<Statement> values)
    {
        var siblings = placed.Owner.Children;
        var at = siblings.FindIndex(child => IsMention(child) && ReferenceEquals(Named(child).First(Holds), placed.Value));
        var mention = siblings[at];
        siblings.RemoveAt(at);
        siblings.InsertRange(at, values.Select(value => Renamed(mention, value, isSameOne: values.Count == 1)));
    }

    public override void RemoveRepeats(Entity owner)
    {
        HashSet<string> seen = [];
        owner.Children.RemoveAll(child => IsMention(child) && !seen.Add(Encoding.UTF8.GetString(new RecordDocument(child).WithoutIds())));
    }

    public override void Add(Entity root, Entity from, Statement value, bool onlyIfMissing)
    {
        var present = ValuesIn(root).ToList();
        if ((onlyIfMissing && present.Count > 0) || present.Exists(other => other.Value.Text == value.Text))
        {
            return;
        }

        var heading = new Statement(Holds, value.Text);
        if (kind is EntityKind.Collection)
        {
            root.Children.Add(new Entity(kind) { IsPrivate = value.IsPrivate, Statements = { heading } });
            return;
        }

        var agent = new Entity(EntityKind.Agent) { Statements = { heading } };
        var credit = new Entity(kind) { Type = Name, IsPrivate = value.IsPrivate, Children = { agent } };
        if (value.Type is { } role)
        {
            credit.Statements.Add(new Statement(Field.Role, role));
        }

        root.Children.Add(credit);
    }

    private static Entity Named(Entity mention) => mention.Kind is EntityKind.Credit ? mention.Children[0] : mention;

    private bool IsMention(Entity entity) =>
        entity.Kind == kind && (kind is EntityKind.Collection || (entity.Type ?? "contributor") == Name);

    /// <param name="isSameOne">Otherwise it is one of a list, and the key and all else that was said of the list are not its own.</param>
    private Entity Renamed(Entity mention, Statement heading, bool isSameOne)
    {
        var copy = mention.Copy();
        var named = Named(copy);
        named.Id = 0;
        if (isSameOne)
        {
            named.Statements[named.Statements.FindIndex(said => said.Field == Holds)] = heading;
            return copy;
        }

        copy.Id = 0;
        copy.Key = null;
        named.Key = null;
        named.Children.Clear();
        named.Statements.Clear();
        named.Statements.Add(heading);
        return copy;
    }
}
