namespace Filmgate.Catalogue;

/// <summary>
/// Applies the difference between two versions of a record to a third, the current one, which has gone its own way since. Where that has
/// changed the same value, or a decision covers it, the current value stands. Entities are told by their ids.
/// </summary>
internal sealed class DocumentMerge
{
    private readonly EntityIndex beforeIndex;
    private readonly EntityIndex afterIndex;
    private readonly EntityIndex currentIndex;
    private readonly Decisions decisions;
    private readonly List<Slot> conflicts = [];
    private readonly List<(Entity Before, Entity CurrentParent)> removals = [];
    private readonly HashSet<Entity> twins = [];
    private readonly HashSet<Entity> heldBack = [];
    private readonly HashSet<EntityKind> withheldKinds;

    private DocumentMerge(RecordDocument before, RecordDocument after, RecordDocument current, Decisions decisions)
    {
        beforeIndex = new EntityIndex(before);
        afterIndex = new EntityIndex(after);
        currentIndex = new EntityIndex(current);
        this.decisions = decisions;
        withheldKinds = [.. before.Root.AndDescendants().Where(IsWithheldAndDropped).Select(entity => entity.Kind)];
    }

    /// <param name="after">A new entity in it takes the id of its like in the current document, if that has one.</param>
    /// <param name="current">Is changed in place.</param>
    /// <returns>The places where a change was not applied.</returns>
    public static List<Slot> Apply(RecordDocument before, RecordDocument after, RecordDocument current, Decisions decisions)
    {
        var merge = new DocumentMerge(before, after, current, decisions);
        merge.MergePublishing(before, after, current);
        merge.Merge(before.Root, after.Root, current.Root);

        // Last, so that whatever has moved out of a removed entity is gone from it.
        merge.removals.ForEach(removal => merge.Remove(removal.Before, removal.CurrentParent));
        return [.. merge.conflicts.Distinct()];
    }

    /// <summary>A decision to publish never keeps a source from withdrawing, whereas a decision to withdraw always stands.</summary>
    private void MergePublishing(RecordDocument before, RecordDocument after, RecordDocument current)
    {
        if (before.IsPublished == after.IsPublished || current.IsPublished == after.IsPublished)
        {
            return;
        }

        var slot = new Slot(current.Root.Id, Slot.Published);
        if (after.IsPublished && decisions.Cover(slot))
        {
            conflicts.Add(slot);
            return;
        }

        current.IsPublished = after.IsPublished;
    }

    private void Merge(Entity before, Entity after, Entity current)
    {
        foreach (var property in EntityProperty.All.Where(property => property.Differs(before, after) && property.Differs(after, current)))
        {
            var slot = new Slot(current.Id, property.Name);
            var hides = property == EntityProperty.Private && after.IsPrivate;
            if (!hides && (property.Differs(before, current) || decisions.Cover(slot)))
            {
                conflicts.Add(slot);
            }
            else
            {
                property.Copy(after, current);
            }
        }

        conflicts.AddRange(new StatementMerge(before, after, current, decisions).Apply().Select(field => Slot.Of(current, field)));
        if (current.Kind is EntityKind.Credit && current.Children.Count > 0)
        {
            MergeAgent(before.Children.FirstOrDefault(), after.Children[0], current);
        }
        else
        {
            MergeChildren(before, after, current);
        }
    }

    /// <summary>A credit has one agent, so another agent is a changed value, and not a further child.</summary>
    private void MergeAgent(Entity? before, Entity after, Entity credit)
    {
        var current = credit.Children[0];
        if (current.Id == after.Id)
        {
            Merge(before?.Id == after.Id ? before : after.Blank(), after, current);
            return;
        }

        if (before?.Id == after.Id)
        {
            return;
        }

        if (before is null || !IsAsBefore(before, current) || decisions.Cover(credit, current) || decisions.Cover(credit, after))
        {
            conflicts.Add(new Slot(credit.Id, Slot.Whole));
            return;
        }

        credit.Children[0] = after.Copy();
    }

    private void MergeChildren(Entity before, Entity after, Entity current)
    {
        var followsOrder = Likeness.AreSame(before.Children, current.Children, (one, other) => one.Id == other.Id);
        foreach (var child in after.Children)
        {
            if (beforeIndex.Counterpart(child, before) is { } old)
            {
                MergeChild(old, child, current, hasMoved: !before.Children.Contains(old));
            }
            else
            {
                Add(child, current);
            }
        }

        removals.AddRange(before.Children.Where(old => afterIndex.Counterpart(old, after) is null).Select(old => (old, current)));
        if (followsOrder)
        {
            var ordered = current.Children.OrderBy(child => PlaceIn(after, child)).ToList();
            current.Children.Clear();
            current.Children.AddRange(ordered);
        }
    }

    private static bool NamesAnotherAgent(Entity before, Entity after) =>
        after.Kind is EntityKind.Credit && before.Signature() != after.Signature();

    private static List<Entity> AlikeIn(Entity parent, Entity entity)
    {
        var signature = entity.Signature();
        return parent.Children.FindAll(child => child.Signature() == signature);
    }

    /// <summary>One person may well have two credits. A hidden one counts for all, so that a new role does not bring them out.</summary>
    private static bool HasAnotherRole(Entity current, Entity after) =>
        !Privacy.Hides(current) && !RolesOf(current).SequenceEqual(RolesOf(after), StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<string> RolesOf(Entity entity) => entity.All(Field.Role).Select(role => role.Text);

    private static int PlaceIn(Entity parent, Entity child)
    {
        var at = parent.Children.FindIndex(other => other.Id == child.Id);
        return at < 0 ? int.MaxValue : at;
    }

    private void MergeChild(Entity before, Entity after, Entity parent, bool hasMoved)
    {
        if (currentIndex.Counterpart(after, parent) is not { } current)
        {
            if (!before.IsSameAs(after))
            {
                conflicts.Add(new Slot(after.Id, Slot.Whole));
            }

            return;
        }

        if (NamesAnotherAgent(before, after) && (TwinOf(after, parent) is not null || IsUnwanted(after, parent)))
        {
            // Staff have a credit of their own for that agent, or have removed one, and this is no way round it.
            removals.Add((before, parent));
            Add(after, parent);
            return;
        }

        if (hasMoved && !current.AndDescendants().Contains(parent))
        {
            currentIndex.ParentOf(current)!.Children.Remove(current);
            parent.Children.Add(current);

            // It must not come out of hiding by leaving a parent that staff have hidden.
            current.IsPrivate |= currentIndex.Hides(current) && !beforeIndex.Hides(before);
        }

        Merge(before, after, current);
    }

    private void Add(Entity after, Entity parent)
    {
        if (TwinOf(after, parent) is { } twin)
        {
            twins.Add(twin);
            after.Id = twin.Id;
            Merge(after.Blank(), after, twin);
            return;
        }

        if (IsUnwanted(after, parent))
        {
            conflicts.Add(new Slot(after.Id, Slot.Whole));
            return;
        }

        var added = after.CopyWithoutChildren();
        twins.Add(added);
        parent.Children.Add(added);
        if (withheldKinds.Contains(after.Kind) && !after.IsPrivate && !heldBack.Contains(after))
        {
            // It may be what staff hid or removed, under a corrected number. Only they can tell.
            added.IsPrivate = true;
            heldBack.UnionWith(after.AndDescendants());
            conflicts.Add(new Slot(after.Id, EntityProperty.Private.Name));
        }

        MergeChildren(after.Blank(), after, added);
    }

    /// <summary>Whether staff have hidden or removed an entity of the earlier version, which the later one no longer has.</summary>
    private bool IsWithheldAndDropped(Entity before)
    {
        if (decisions.All.Count == 0 || !beforeIndex.Has(before) || afterIndex.Has(before))
        {
            return false;
        }

        return !currentIndex.Has(before) || (currentIndex.Hides(before) && !beforeIndex.Hides(before));
    }

    /// <summary>What the current document has of its own that is the same thing as a new entity.</summary>
    private Entity? TwinOf(Entity after, Entity parent) =>
        AlikeIn(parent, after).Find(child => !beforeIndex.Has(child) && !twins.Contains(child) && !HasAnotherRole(child, after));

    private bool IsUnwanted(Entity after, Entity parent) => decisions.Cover(parent, after) && AlikeIn(parent, after).Count == 0;

    private void Remove(Entity before, Entity formerParent)
    {
        if (currentIndex.Counterpart(before, formerParent) is not { } current)
        {
            return;
        }

        if (!IsAsBefore(before, current) || decisions.Cover(formerParent, current) || !formerParent.Children.Remove(current))
        {
            conflicts.Add(new Slot(current.Id, Slot.Whole));
        }
    }

    /// <summary>Whether nothing of staff's would be lost with the entity. An agent lives on in its other mentions.</summary>
    private bool IsAsBefore(Entity before, Entity current)
    {
        if (current.Kind.IsShared())
        {
            return before.Id == current.Id && !decisions.Cover(new Slot(current.Id, EntityProperty.Private.Name));
        }

        return before.SaysTheSameOfItself(current, Likeness.IsTypedAs)
            && !decisions.Concern(current)
            && current.Children.TrueForAll(child => before.Children.Exists(old => IsAsBefore(old, child)));
    }
}
