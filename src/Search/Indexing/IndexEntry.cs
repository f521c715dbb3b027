using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Gathers what is searched, counted and shown of a merged work, from all its levels.</summary>
internal sealed class IndexEntry
{
    private const int UsualLines = 20;

    private readonly List<Line> lines = new(UsualLines);
    private readonly HashSet<Line> seen = new(UsualLines);
    private readonly List<string> creators = [];
    private readonly IReadOnlyDictionary<long, Person>? people;
    private bool isOnline;

    public IndexEntry(MergedWork work)
    {
        people = work.People;
        var root = work.Document.Root;
        var title = root.DisplayTitle();
        Gather(root, describesWork: true);

        // A work without a title is listed under a description in brackets, and that is what people paste.
        if (!seen.Contains(new Line(LineKind.Title, title)))
        {
            Add(LineKind.Other, title);
        }

        // Merging keeps one spelling of a name or title. Each source's own still finds the work.
        foreach (var member in work.Members.Where(member => member.Document != work.Document))
        {
            GatherSpellings(member.Document.Root);
        }

        if (people is { Count: > 0 })
        {
            GatherOtherNames(work.Members.SelectMany(member => member.Document.Root.Agents()));
        }

        var years = root.Years();
        FacetTerms.UnionWith(work.Sources.Select(source => Facets.Term(Facet.Source, source)));
        FacetTerms.Add(Facets.Term(Facet.Online, isOnline ? "yes" : "no"));
        FacetTerms.Add(Facets.Term(Facet.Kind, Facets.KindOf(root.Type)));
        if (years is { } span)
        {
            FacetTerms.Add(Facets.Term(Facet.Decade, Facets.Decade(span.From)));
        }

        SortValues = new SortValues((short)(years?.From ?? 0), (short)(years?.To ?? 0), byte.CreateSaturating(work.Members.Count),
            byte.CreateSaturating(title.Length));
        var workIds = work.Members.Select(member => member.WorkId);
        Summary = new WorkSummary(title, root.Type, isOnline, [.. workIds], [.. work.Sources], [.. creators.Distinct()], lines)
        {
            Thumbnail = WorkStills.ForLists(root),
            Languages = LanguageLines.Of(root, title, lines),
        };
    }

    public WorkSummary Summary { get; }

    public SortValues SortValues { get; }

    public HashSet<string> FacetTerms { get; } = new(Facets.Names.Count, StringComparer.OrdinalIgnoreCase);

    public HashSet<string> OtherCreatorNames { get; } = [];

    /// <summary>Codes and tags, as the record gives them.</summary>
    public List<string> Languages { get; } = [];

    private static bool IsListedCollection(Entity entity) => entity is { Kind: EntityKind.Collection, Type: not CollectionLists.StillType };

    private void Gather(Entity entity, bool describesWork)
    {
        foreach (var statement in entity.Statements)
        {
            var kind = statement.Field switch
            {
                Field.Title when describesWork => LineKind.Title,
                Field.Name when entity.Kind is EntityKind.Agent => LineKind.Person,
                Field.Subject or Field.Genre or Field.Form or Field.Coverage => LineKind.Subject,
                Field.Description when describesWork => LineKind.Description,
                _ => LineKind.Other,
            };
            Add(kind, statement.Text);
            Add(kind, statement.Label);
            if ((statement.Field is Field.Language ? statement.Code : statement.Language) is { } language && !Languages.Contains(language))
            {
                Languages.Add(language);
            }

            isOnline |= describesWork && statement is { Field: Field.Link, TypeCode: "watch" };
            if (describesWork && Facets.TermOf(entity, statement) is { } term)
            {
                FacetTerms.Add(term);
            }
        }

        foreach (var child in entity.Children)
        {
            var isMaker = child.Kind is EntityKind.Credit && (child.Type is "creator" || child.IsDirector());
            if (describesWork && isMaker && child.AgentName() is { } name)
            {
                AddCreator(name, child.Children[0]);
            }

            if (describesWork && IsListedCollection(child) && child.Heading()?.Text is { } title && !string.IsNullOrWhiteSpace(title))
            {
                FacetTerms.Add(Facets.Term(Facet.Collection, title));
            }

            var isLevel = child.Kind
                is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item or EntityKind.Part
                or EntityKind.Track or EntityKind.Unit;
            Gather(child, describesWork && isLevel);
        }
    }

    private void AddCreator(string name, Entity agent)
    {
        if (CreatorNames.Of(name, agent.Type, people?.GetValueOrDefault(agent.Id)) is { } names)
        {
            creators.Add(names.Heading);
            FacetTerms.Add(Facets.Term(Facet.Creator, names.Heading));
            OtherCreatorNames.UnionWith(names.Others.Select(CreatorNames.Term));
        }
    }

    /// <summary>Any form of a person's name finds all the person's works.</summary>
    private void GatherOtherNames(IEnumerable<Entity> agents)
    {
        foreach (var name in agents.SelectMany(agent => people?.GetValueOrDefault(agent.Id)?.Names ?? []))
        {
            Add(LineKind.Person, name);
        }
    }

    private void GatherSpellings(Entity work)
    {
        foreach (var entity in work.AndDescendants())
        {
            foreach (var statement in entity.Statements)
            {
                if (!seen.Contains(new Line(LineKind.Subject, statement.Text))
                    && !seen.Contains(new Line(LineKind.Description, statement.Text))
                    && !seen.Contains(new Line(LineKind.Title, statement.Text)))
                {
                    var isName = statement.Field is Field.Name && entity.Kind is EntityKind.Agent;
                    Add(isName ? LineKind.Person : LineKind.Other, statement.Text);
                }
            }
        }
    }

    private void Add(LineKind kind, string? text)
    {
        if (!string.IsNullOrEmpty(text) && seen.Add(new Line(kind, text)))
        {
            lines.Add(new Line(kind, text));
        }
    }
}
