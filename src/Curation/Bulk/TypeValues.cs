using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>An entity has one type at most, so adding one only fills a gap.</summary>
internal sealed class TypeValues : BulkValues
{
    public override List<HeldValue> On(Entity entity)
    {
        if (!entity.IsLevel() || entity.Type is null)
        {
            return [];
        }

        return [new HeldValue(entity.Type, Term: null, IsPrivate: false, () => entity.Type = null, text => entity.Type = text)];
    }

    public override void Add(Entity entity, string text, bool isPrivate) => entity.Type ??= text;
}
