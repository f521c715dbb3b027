using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Makes one tree of the members' trees, step by step, in time that is proportional to their size.</summary>
internal sealed class Merger(Attribution attribution, MergeInputs inputs)
{
    private readonly Overlay overlay = new(attribution);

    public Entity Merge(IReadOnlyList<WorkMember> members)
    {
        var trees = members.Select(member => Copy(member, isFirst: member == members[0])).ToList();
        var work = trees[0];
        if (trees.Count > 1)
        {
            JoinEvents(trees);
            trees.Skip(1).ToList().ForEach(other => overlay.Absorb(work, other));
            new FlatRecords(attribution).Place(work);
            new Settling(attribution).Settle(work);
        }

        if (inputs.Carriers.Count > 0)
        {
            new CarrierGraft(attribution).Add(work, inputs.Carriers);
        }

        if (work.Kind is not EntityKind.Agent)
        {
            Lead(work, members);
        }

        return work;
    }

    private Entity Copy(WorkMember member, bool isFirst)
    {
        var root = member.Document.Root;
        var innerKeys = root.AndDescendants().Skip(1).Select(entity => entity.Key).OfType<string>().ToHashSet();
        return CopyOf(root);

        // Keys are unique within a source only, so those of later members are set apart by their source.
        string? Own(string? key) => key is null || isFirst ? key : $"{member.Source}:{key}";

        Entity CopyOf(Entity entity)
        {
            var pointsInside = entity.Target is not null && innerKeys.Contains(entity.Target);
            var copy = new Entity(entity.Kind)
            {
                Id = entity.Id,
                Key = Own(entity.Key),
                Type = entity.Type,
                Target = pointsInside ? Own(entity.Target) : entity.Target,
                Qualifiers = entity.Qualifiers,
            };
            copy.Statements.AddRange(entity.Statements.Select(statement => attribution.Add(statement with { }, [member.Source])));
            copy.Children.AddRange(entity.Children.Select(CopyOf));
            return attribution.Add(copy, [member.Source]);
        }
    }

    /// <summary>The descriptions of one event may stand on different levels. It stays where the oldest has it.</summary>
    private void JoinEvents(List<Entity> trees)
    {
        var eventful = trees.FindAll(tree => tree.Kind is EntityKind.Work && HoldsEvent(tree));
        if (eventful.Count < 2 && inputs.EventDecisions.Count == 0)
        {
            return;
        }

        var events = eventful.SelectMany(tree => new EntityInTree(tree, null).AndDescendants)
            .Where(node => node.Entity.Kind is EntityKind.Event)
            .Select(node => new DescribedEvent(node, workId: 0));
        var dropped = new List<EntityInTree>();
        foreach (var group in new EventGrouping(events, inputs.EventDecisions).Groups())
        {
            var later = group.Skip(1).Select(one => one.Node).ToList();
            later.ForEach(node => overlay.Absorb(group[0].Node.Entity, node.Entity));
            dropped.AddRange(later);
        }

        foreach (var ofParent in dropped.GroupBy(node => node.Parent!.Entity, node => node.Entity))
        {
            ofParent.Key.Children.RemoveAll(ofParent.ToHashSet().Contains);
        }

        static bool HoldsEvent(Entity entity) => entity.Kind is EntityKind.Event || entity.Children.Exists(HoldsEvent);
    }

    /// <summary>Gives the title and the date that are to lead the place and the type by which they do.</summary>
    private void Lead(Entity work, IReadOnlyList<WorkMember> members)
    {
        var records = members.Select(member => member.Tree).ToList();
        foreach (var field in Leading.Fields)
        {
            if (Leading.Of(field, records, inputs.Choices) is not { } value || value.LeadsIn(work))
            {
                continue;
            }

            var leading = attribution.Add(value.Outranking, [value.Record.Source]);
            var first = work.Statements.FindIndex(said => said.Field == field);
            var same = work.Statements.FindIndex(said => Sameness.Same(said, value.Statement));
            if (same >= 0)
            {
                attribution.Transfer(work.Statements[same], leading);
                work.Statements.RemoveAt(same);
            }

            work.Statements.Insert(Math.Max(first, 0), leading);
        }
    }
}
