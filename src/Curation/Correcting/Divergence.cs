using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>A place in which a record says something else than its source last said.</summary>
/// <param name="Holder">The entity that the place is in.</param>
/// <param name="What">A field, a property, or the kind of an entity that only one of the two has.</param>
/// <param name="Theirs">What the source says there, a value to a line.</param>
internal sealed record Divergence(Slot Slot, Entity Holder, string What, List<string> Theirs, List<string> Ours)
{
    /// <summary>The source has changed it since staff did, and nobody has looked yet.</summary>
    public bool IsConflict { get; init; }

    public string Where => EntityText.Place(Holder);

    /// <summary>It is only about whether the public sees the record.</summary>
    public bool IsAboutWithdrawal(RecordDocument document) =>
        Slot.EntityId == document.Root.Id && (Slot.What is Slot.Published || Slot.What == EntityProperty.Private.Name);
}
