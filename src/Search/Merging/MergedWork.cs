using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>One source's record of a work.</summary>
/// <param name="Identifier">The source's own name for the record.</param>
public sealed record WorkMember(long WorkId, string Source, string Identifier, RecordDocument Document)
{
    internal bool IsHarvested { get; init; }

    public static WorkMember Of(PublicRecord record) =>
        new(record.Id, record.Source, record.Identifier, CatalogueXml.ReadStored(record.Xml))
        {
            IsHarvested = record.OriginJson is not null,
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
    {
        Id = members[0].WorkId;
        Members = members;
        Sources = [.. members.Select(member => member.Source).Distinct()];
        Document = members is [var only] ? only.Document : new RecordDocument(new Merger(attribution).Merge(members));
    }

    /// <summary>The work id of the oldest member.</summary>
    public long Id { get; init; }

    public IReadOnlyList<WorkMember> Members { get; }

    public IReadOnlyList<string> Sources { get; }

    /// <summary>Each statement once, at its level. An entity keeps the id that it has in the oldest member that holds it.</summary>
    public RecordDocument Document { get; }

    public IReadOnlyList<WorkLink> Links { get; init; } = [];

    public IReadOnlyList<Disagreement> Disagreements => field ??= Members.Count == 1 ? [] : DisagreementFinder.Find(this);

    /// <summary>The sources that make a statement of <see cref="Document"/>.</summary>
    public IReadOnlyList<string> SourcesOf(Statement statement) => attribution.Of(statement) ?? Sources;

    /// <summary>The sources that describe an entity of <see cref="Document"/>.</summary>
    public IReadOnlyList<string> SourcesOf(Entity entity) => attribution.Of(entity) ?? Sources;
}
