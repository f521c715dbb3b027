using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>Says that staff put a value in or took it out. The record's document says which.</summary>
/// <param name="Value">A hash of its text; 0 where the slot holds one value only.</param>
/// <param name="Sequence">That of the change in which they did.</param>
internal readonly record struct Decision(Slot Slot, long Value, long Sequence);

/// <summary>
/// The values of one record that staff have decided about. The difference from what the source said is not enough to tell: a source may
/// come to agree, and later change its mind.
/// </summary>
internal sealed class Decisions(IEnumerable<Decision> all)
{
    /// <summary>The slot of an entity for which children it has.</summary>
    private const string Children = "children";

    public static Decisions None { get; } = new([]);

    public IReadOnlyList<Decision> All { get; } = [.. all.DistinctBy(decision => (decision.Slot, decision.Value))];

    /// <summary>What an edit decides.</summary>
    public static Decisions Between(RecordDocument before, RecordDocument after, long sequence)
    {
        var changed = Changed(before.Root, after.Root).ToList();
        if (before.IsPublished != after.IsPublished)
        {
            changed.Add(Key(new Slot(after.Root.Id, Slot.Published)));
        }

        return new(changed.Select(decision => decision with { Sequence = sequence }));
    }

    public Decisions With(Decisions later) => new(later.All.Concat(All));

    public Decisions After(long sequence) => new(All.Where(decision => decision.Sequence > sequence));

    public Decisions Without(Slot slot) => new(All.Where(decision => decision.Slot != slot));

    public Decisions Without(Decisions others) => new(All.Where(decision => !others.Has(decision)));

    public bool Cover(Slot slot) => Has(Key(slot));

    public bool Cover(Entity entity, Statement said) => Has(Key(entity, said));

    public bool Cover(Entity parent, Entity child) => Has(Key(parent, child));

    public bool Concern(Entity entity) => All.Any(decision => decision.Slot.EntityId == entity.Id);

    private static Decision Key(Slot slot) => new(slot, 0, 0);

    private static Decision Key(Entity entity, Statement said) => new(Slot.Of(entity, said.Field), Hash(said.Text), 0);

    private static Decision Key(Entity parent, Entity child) => new(new Slot(parent.Id, Children), Hash(child.Signature()), 0);

    private static long Hash(string text) => (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text));

    private static IEnumerable<Decision> Changed(Entity before, Entity after)
    {
        var properties = EntityProperty.All.Where(property => property.Differs(before, after));

        // Saving an edit parses the whole record again, which decides nothing.
        var gone = before.Statements.Without(after.Statements, Likeness.IsTypedAs);
        var come = after.Statements.Without(before.Statements, Likeness.IsTypedAs);
        var removed = before.Children.Where(old => !after.Children.Exists(child => child.Id == old.Id));
        return
        [
            .. properties.Select(property => Key(new Slot(after.Id, property.Name))),
            .. gone.Concat(come).Select(said => Key(after, said)),
            .. removed.Select(child => Key(after, child)),
            .. after.Children.SelectMany(child => ChangedChild(after, before.Children.Find(old => old.Id == child.Id), child)),
        ];
    }

    private static IEnumerable<Decision> ChangedChild(Entity parent, Entity? before, Entity after)
    {
        if (before is null)
        {
            return Changed(after.Blank(), after).Append(Key(parent, after));
        }

        if (before.Signature() != after.Signature())
        {
            return [.. Changed(before, after), Key(parent, before), Key(parent, after)];
        }

        return Changed(before, after);
    }

    private bool Has(Decision key) => All.Any(decision => decision.Slot == key.Slot && decision.Value == key.Value);
}
