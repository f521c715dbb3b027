namespace Filmgate.Catalogue;

/// <summary>Puts records in OAI-PMH sets by what they say. The write path asks each rule about every published work.</summary>
public interface IRecordSetRule
{
    /// <summary>The sets to list even while they are empty, ancestors included.</summary>
    IEnumerable<RecordSet> Declared { get; }

    /// <summary>Changes whenever a record's sets may. All stored records are then judged again.</summary>
    string Version => "";

    /// <summary>The specs whose rules cannot be read at present. Judging again neither adds a record to these nor takes one out.</summary>
    IEnumerable<string> Undecided => [];

    IEnumerable<string> SpecsOf(RecordDocument publicView);
}

public sealed record RecordSet(string Spec, string Name);

/// <summary>A record is in the set of each collection that holds any of its levels.</summary>
internal sealed class CollectionSets : IRecordSetRule
{
    public IEnumerable<RecordSet> Declared => [];

    public IEnumerable<string> SpecsOf(RecordDocument publicView) =>
        publicView.Root.AndDescendants().Where(entity => entity.Kind is EntityKind.Collection)
            .Select(entity => SetSpecs.OfCollection(entity.Id));
}
