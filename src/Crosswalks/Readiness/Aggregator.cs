using System.Collections.Concurrent;

namespace Filmgate.Crosswalks;

/// <summary>One of the ways in which an aggregator grades the records that it takes.</summary>
internal sealed class Scale
{
    public required string Name { get; init; }

    public required string Title { get; init; }

    /// <summary>Lowest first. A record has the highest for which it lacks nothing, and nothing for those below.</summary>
    public required IReadOnlyList<string> Tiers { get; init; }

    /// <summary>A file of needs, each with its tier.</summary>
    public required string Needs { get; init; }

    public string? About { get; init; }
}

/// <summary>What an aggregator asks of the records that it is sent. It is a JSON file in crosswalks/aggregators.</summary>
internal sealed class Aggregator
{
    private readonly ConcurrentDictionary<string, NeedList> lists = [];
    private DataFile file = null!;
    private string? ownFolder;
    private ValueParser values = null!;

    public required string Title { get; init; }

    /// <summary>The prefix in which it takes them. That format's needs are the aggregator's too.</summary>
    public required string Format { get; init; }

    /// <summary>A profile that they must meet.</summary>
    public string? Profile { get; init; }

    /// <summary>A file of further needs.</summary>
    public string? Needs { get; init; }

    public IReadOnlyList<Scale> Scales { get; init; } = [];

    public string? About { get; init; }

    internal string Name => file.Name;

    internal CrosswalkFile Source => file.Source;

    public static Aggregator Read(DataFile file, string? ownFolder, ValueParser values)
    {
        var aggregator = file.Parse<Aggregator>();
        aggregator.file = file;
        aggregator.ownFolder = ownFolder;
        aggregator.values = values;
        if (aggregator.Scales.Any(scale => scale.Tiers.Count == 0))
        {
            throw file.Fault("a scale needs its tiers");
        }

        return aggregator;
    }

    /// <summary>A file of needs beside this one, compiled.</summary>
    /// <exception cref="CrosswalkException">It is missing or has a mistake.</exception>
    public NeedList NeedsIn(string name) => lists.GetOrAdd(name, Load);

    /// <exception cref="CrosswalkException">The file is missing or has a mistake.</exception>
    public NeedList NeedsOf(Scale scale)
    {
        var list = NeedsIn(scale.Needs);
        if (list.All.FirstOrDefault(need => !scale.Tiers.Contains(need.Tier)) is { } stray)
        {
            throw file.Fault($"the need \"{stray.Name}\" in {scale.Needs} must name one of the tiers {string.Join(", ", scale.Tiers)}");
        }

        return list;
    }

    private NeedList Load(string name)
    {
        var found = CrosswalkFile.Find(ownFolder, $"aggregators/{name}") ?? throw file.Fault($"there is no file {name} beside it");
        var list = new NeedList(found, ownFolder, values);
        list.Stylesheet.Compile();
        return list;
    }
}

/// <summary>The aggregators that an installation knows.</summary>
internal sealed class AggregatorSet(string? ownFolder, CrosswalkSet crosswalks)
    : DataFolder<Aggregator>(ownFolder, crosswalks, "aggregator", file => Aggregator.Read(file, ownFolder, crosswalks.Values));
