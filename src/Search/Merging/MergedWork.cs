using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>One source's record of a work.</summary>
/// <param name="Identifier">The source's own name for the record.</param>
public sealed record WorkMember(long WorkId, string Source, string Identifier, RecordDocument Document)
{
    internal bool IsHarvested { get; init; }

    /// <summary>A <see cref="RecordOrigin"/> as JSON.</summary>
    internal string? Origin { get; init; }

    internal SourceRecord Tree => new(WorkId, Source, IsHarvested, Document.Root);

    public static WorkMember Of(PublicRecord record) =>
        new(record.Id, record.Source, record.Identifier, CatalogueXml.ReadStored(record.Xml))
        {
            IsHarvested = record.OriginJson is not null,
            Origin = record.OriginJson,
        };
}

/// <summary>Why two members are taken for one work.</summary>
public sealed record WorkLink(WorkMember First, WorkMember Second, IReadOnlyList<string> Reasons, bool IsByStaff);

/// <summary>A point on which the sources differ, with what each says.</summary>
/// <param name="Entity">The level of the merged document that it concerns.</param>
/// <param name="Topic">Title, Year, Director, Country, Duration and so on.</param>
public sealed record Disagreement(Entity Entity, string Topic, IReadOnlyList<Claim> Claims);

public sealed record Claim(string Value, IReadOnlyList<string> Sources);

/// <summary>
/// All that the public may know of one work, from every source that describes it. The sources' records are left as they are.
/// </summary>
public sealed class MergedWork
{
    private readonly Attribution attribution = new();

    /// <param name="members">In order of work id.</param>
    public MergedWork(IReadOnlyList<WorkMember> members)
        : this(members, MergeInputs.None)
    {
    }

    internal MergedWork(IReadOnlyList<WorkMember> members, MergeInputs inputs)
    {
        Id = members[0].WorkId;
        Members = members;
        Sources = [.. members.Select(member => member.Source).Union(inputs.Carriers.Select(carrier => carrier.Source))];
        var standsAlone = members.Count == 1 && inputs.Carriers.Count == 0;
        Document = standsAlone ? members[0].Document : new RecordDocument(new Merger(attribution, inputs).Merge(members));
    }

    /// <summary>The work id of the oldest member.</summary>
    public long Id { get; init; }

    public IReadOnlyList<WorkMember> Members { get; }

    /// <summary>Those of its members, then those that only describe a carrier which it shares with another work.</summary>
    public IReadOnlyList<string> Sources { get; }

    /// <summary>Each statement once, at its level. An entity keeps the id that it has in the oldest member that holds it.</summary>
    public RecordDocument Document { get; }

    public IReadOnlyList<WorkLink> Links { get; init; } = [];

    /// <summary>For the index: by agent, the person that it is, where more is known of that than one name.</summary>
    internal IReadOnlyDictionary<long, Person>? People { get; set; }

    public IReadOnlyList<Disagreement> Disagreements => field ??= Members.Count == 1 ? [] : DisagreementFinder.Find(this);

    /// <summary>The sources that make a statement of <see cref="Document"/>.</summary>
    public IReadOnlyList<string> SourcesOf(Statement statement) => attribution.Of(statement) ?? Sources;

    /// <summary>The sources that describe an entity of <see cref="Document"/>.</summary>
    public IReadOnlyList<string> SourcesOf(Entity entity) => attribution.Of(entity) ?? Sources;

    /// <summary>The id under which a member's entity stands in <see cref="Document"/>.</summary>
    internal long KeptId(long entityId) => attribution.KeptId(entityId);
}
