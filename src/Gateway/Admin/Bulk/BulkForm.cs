using Filmgate.Catalogue;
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

    public bool HasField => Action is not (BulkAction.Publish or BulkAction.Unpublish) && this != Collect;
}

/// <summary>What is typed for a bulk edit. It has the names of a <see cref="BulkRequest"/>, so that errors find their boxes.</summary>
internal sealed class BulkForm
{
    private static readonly EntityKind[] Kinds =
        [EntityKind.Work, EntityKind.Variant, EntityKind.Manifestation, EntityKind.Item, EntityKind.Unit];

    public static IEnumerable<Choice> Levels =>
        [new("", "Where it belongs"), .. Kinds.Select(kind => new Choice(kind.XmlName(), $"Each {kind.XmlName()}"))];

    public string? Field { get; set; }

    public string? Sort { get; set; }

    public string? Level { get; set; }

    public string? Value { get; set; }

    public string? Find { get; set; }

    public bool FindsWords { get; set; }

    public bool IsPrivate { get; set; }

    /// <exception cref="FieldException">Something is missing or wrong.</exception>
    public BulkRequest ToRequest(BulkTab tab)
    {
        var request = new BulkRequest(tab.Action);
        if (tab.Action is BulkAction.Publish or BulkAction.Unpublish)
        {
            return request;
        }

        request = request with
        {
            Field = tab == BulkTab.Collect ? ValueName.Parse(ValueName.Collection) : NameOfField(),
            Level = LevelOf(Level),
            Value = Tidy(Value),
            Find = Tidy(Find),
            FindsWords = FindsWords,
            IsPrivate = IsPrivate,
        };
        BulkCheck.Ensure(request);
        return request;
    }

    private static string Tidy(string? typed) => (typed ?? "").Replace("\r\n", "\n", StringComparison.Ordinal).Trim();

    private static EntityKind? LevelOf(string? name)
    {
        if (string.IsNullOrEmpty(name))
        {
            return null;
        }

        var isKnown = XmlNames.TryParse(name, out EntityKind kind) && Kinds.Contains(kind);
        return isKnown ? kind : throw new FieldException(nameof(Level), "Choose a level.");
    }

    private ValueName? NameOfField()
    {
        var name = ValueName.Parse(Field);
        return name is { Sort: null } && Tidy(Sort) is { Length: > 0 } sort ? name with { Sort = sort } : name;
    }
}
