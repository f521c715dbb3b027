using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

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
        if (!request.ChangesValue)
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
