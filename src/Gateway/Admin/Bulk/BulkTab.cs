using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>One of the things that a bulk edit can do, which is a tab of its form.</summary>
/// <param name="Name">In the address.</param>
internal sealed record BulkTab(string Name, string Label, BulkAction Action, string About)
{
    public static readonly BulkTab Collect =
        new("collect", "Put in a collection", BulkAction.Add, "Each work joins the collection of this title in its own source.");

    public static readonly BulkTab[] All =
    [
        new("set", "Set", BulkAction.Set, "The value takes the place of those that the field has. A private value stays private."),
        new("add", "Add", BulkAction.Add, "The value joins those that the field has, unless it is there already."),
        new("remove", "Remove", BulkAction.Remove, "Takes one value out of a field, or all of them."),
        new("replace", "Replace", BulkAction.Replace, "Only the records that have the old value change. Capitals do not matter."),
        new("publish", "Publish", BulkAction.Publish, "They go on the public site and to harvesters. Private values stay private."),
        new("unpublish", "Unpublish", BulkAction.Unpublish, "They leave the public site, and no import or harvest publishes them again."),
        Collect,
    ];

    /// <summary>For a selection of records with conflicts.</summary>
    public static readonly BulkTab[] Settling =
    [
        new("keep", "Keep ours", BulkAction.KeepOurs, "Every conflict in these records ends, and no value changes."),
        new("take", "Take theirs", BulkAction.TakeTheirs, "In every conflict of these records, the source's value replaces ours."),
    ];

    public bool HasField => new BulkRequest(Action).ChangesValue && this != Collect;
}
