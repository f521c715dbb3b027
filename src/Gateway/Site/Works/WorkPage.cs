using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>One work, with all that every source says of it. The id of any source's record of it shows the same page.</summary>
internal sealed class WorkPage(
    MergedWorks works, PublicRecords records, CatalogueStore store, PublicEntities entities,
    ConnectionReader relations, Downloads downloads, Identity identity) : SitePage
{
    public MergedWork Work { get; private set; } = null!;

    public PlacedEntity Root { get; private set; } = null!;

    public WorkHeading Heading => field ??= new(Root.Entity);

    public Citations Citations => field ??= new(Work, Sources);

    public Describer Describer => field ??= new(Citations) { SaidElsewhere = SaidAtTheTop() };

    public Stage Stage => field ??= Stage.Of(Work, HttpContext);

    /// <summary>Where the work can be watched, other than on the stage.</summary>
    public List<Uri> WatchButtons => field ??=
    [
        .. Heading.All(Field.Link).Where(link => link.TypeCode is "watch" && !Stage.Shows(link))
            .Select(link => SafeMarkup.WebAddress(link.Text)).OfType<Uri>().DistinctBy(link => link.Host).Take(3),
    ];

    public List<HolderSummary> Holders => field ??= HolderSummary.Of(Work, Sources);

    public CitedWork Cited => field ??= new(Work, Sources, identity.Name, SiteUrl);

    public Connections Connections { get; private set; } = null!;

    /// <summary>Whether any source, at either end, calls it a variant of another work.</summary>
    public bool IsVariant => Connections.Outward.Exists(connection =>
        connection.Own == Root && Connections.LeadsAway(connection) && RelationNames.Means(connection.Label, "variant of"));

    public RelationChains RelationChains { get; private set; } = null!;

    public List<PublicRecord> Records { get; private set; } = [];

    public IReadOnlyList<Download> Downloads => field ??= downloads.Of(Work, SiteUrl);

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        if (await works.FindAsync(id, Cancellation) is not { } work)
        {
            return await ElsewhereAsync(id);
        }

        Response.Headers.Vary = "Accept";
        if (downloads.Negotiate(Request) is { } format)
        {
            return File(format.Write(work, SiteUrl), format.ContentType);
        }

        await CreditedOnce.ApplyAsync(work.Document.Root, store, Cancellation);
        Work = work;
        Root = new PlacedEntity(work.Document.Root, null, work.Id);
        Connections = await relations.ReadAsync(Root, work, Describer, Request);
        RelationChains = await RelationChains.ReadAsync(Root, store, entities, Cancellation);
        Records = await records.FindAsync(work.Members.Select(member => member.WorkId), Cancellation);
        Address = Root.Href;
        Summary = Describer.Prose(Root.Entity).FirstOrDefault()?.Text ?? Heading.Summary();
        StructuredData = new SchemaOrg(this).Work(Root, Heading);
        return Page();
    }

    /// <summary>What the heading, the stage and the rights give in full, and the sources' own numbers.</summary>
    private HashSet<object> SaidAtTheTop()
    {
        bool IsPresented(Statement link) =>
            Stage.Shows(link) || FileLinks.IsOne(link) || WatchButtons.Exists(button => button == SafeMarkup.WebAddress(link.Text));
        var links = Root.Entity.AndDescendants().SelectMany(entity => entity.All(Field.Link)).Where(IsPresented);
        IEnumerable<object> said = [.. Heading.Said(), .. RightsNotice.StatementsIn(Root), .. links, .. RecordNumbers()];
        return new(said, ReferenceEqualityComparer.Instance);
    }

    /// <summary>Each source of a merged work has a number for it, which says nothing without the source.</summary>
    private IEnumerable<Statement> RecordNumbers() =>
        Root.Entity.All(Field.Identifier).Where(said => Citations.AreNeeded && !said.IsKnownEverywhere());

    /// <summary>The id may be that of a version, a copy or anything else that has a place on the site, or of a work that is gone.</summary>
    private async Task<IActionResult> ElsewhereAsync(long id)
    {
        if (await entities.FindAsync(id, Cancellation) is { Entity.Kind: not EntityKind.Work } placed)
        {
            return LocalRedirect(placed.Href);
        }

        return StatusCode(await MissingWork.StatusAsync(store, id, Cancellation));
    }
}
