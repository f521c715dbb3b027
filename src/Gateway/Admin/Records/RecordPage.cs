using Filmgate.Curation;
using Filmgate.Search;

namespace Filmgate.Gateway.Admin;

internal sealed class RecordPage(EntityFinder finder, MergedWorks merged) : OneRecordPage
{
    public Dictionary<long, FoundEntity> Targets { get; private set; } = [];

    /// <summary>The sources of the other records that the public sees merged with this one.</summary>
    public List<string> LinkedTo { get; private set; } = [];

    public List<Divergence> Corrections { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Corrections = Divergences.Of(Record.Layers);
        Targets = await finder.TargetsAsync(Record.Document.Root, Aborted);
        var members = (await merged.FindAsync(RecordId, Aborted))?.Members ?? [];
        LinkedTo = [.. members.Where(member => member.WorkId != RecordId).Select(member => member.Source).Distinct()];
    }
}
