using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Filmgate.Search;

namespace Filmgate.Gateway.Admin;

internal sealed class RecordPage(EntityFinder finder, MergedWorks merged, CrosswalkSet crosswalks, Identity identity) : OneRecordPage
{
    public Dictionary<long, FoundEntity> Targets { get; private set; } = [];

    /// <summary>The sources of the other records that the public sees merged with this one.</summary>
    public List<string> LinkedTo { get; private set; } = [];

    public List<Divergence> Corrections { get; private set; } = [];

    /// <summary>The formats in which it is not offered, or would not be once published.</summary>
    public List<(Crosswalk Format, IReadOnlyList<Need> Needs)> Withheld { get; private set; } = [];

    public string EditOf(Need need) =>
        Url.Content($"~/admin/records/bulk{NeedLinks.ToFill(need, QueryString.Create("id", $"{RecordId}"))}");

    public async Task OnGetAsync()
    {
        Withheld = Record is { IsDeleted: false, Document.Root.Kind: EntityKind.Work } ? WithheldFormats() : [];
        Corrections = Divergences.Of(Record.Layers);
        Targets = await finder.TargetsAsync(Record.Document.Root, Aborted);
        var members = (await merged.FindAsync(RecordId, Aborted))?.Members ?? [];
        LinkedTo = [.. members.Where(member => member.WorkId != RecordId).Select(member => member.Source).Distinct()];
    }

    private List<(Crosswalk, IReadOnlyList<Need>)> WithheldFormats()
    {
        var published = Record.Document.Copy();
        published.SetPublished(true);
        var xml = CatalogueXml.Write(Privacy.PublicView(published)!);
        return [.. crosswalks.All.Select(format => (Format: format, Needs: Lacks(format, xml))).Where(lack => lack.Needs.Count > 0)];
    }

    /// <summary>A mistake in the archive's own needs must not keep staff from the record.</summary>
    private IReadOnlyList<Need> Lacks(Crosswalk format, byte[] xml)
    {
        try
        {
            return format.Lacks(xml, identity.StandingSiteUrl);
        }
        catch (FilmgateException fault)
        {
            return [new Need("test", $"a form that its needs can be tested on. {fault.Message}")];
        }
    }
}
