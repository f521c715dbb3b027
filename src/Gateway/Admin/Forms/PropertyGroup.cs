using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>A property of the entity itself, which has one value.</summary>
internal sealed record PropertyGroup(string Name, FormPart Part, Func<Entity, string?> Get, Action<Entity, string?> Set)
    : FormGroup(Name, Part.Label, [Part])
{
    public static readonly PropertyGroup Visibility = new(
        "visibility",
        new("Who may see it", "visibility", IsClosed: true),
        entity => entity.IsPrivate ? "staff" : null,
        (entity, who) => entity.IsPrivate = who is not null);

    /// <summary>The page turns what is typed here into a key; see <see cref="FormPage"/>.</summary>
    public static readonly PropertyGroup Target = new(
        "target", new("Related to"), entity => entity.Target, (entity, target) => entity.Target = target)
    {
        Hint = "A title, name or inventory code in any source, or part of one; or the address of its page.",
    };

    public override bool IsSingle => true;

    public static PropertyGroup Type(string label, string list, bool isClosed = false) =>
        new("type", new(label, list, isClosed), entity => entity.Type, (entity, type) => entity.Type = type);

    public override IEnumerable<StoredValue> Read(Entity entity) => [Show(entity, isPrivate: false, Get(entity))];

    public override void Write(Entity entity, StoredValue? old, FormRow row) => Set(entity, OrNull(row.Values[0]));
}
