using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The marks that a batch leaves for later imports.</summary>
internal sealed class MarkChanges
{
    private readonly List<ImportMarkRow> added = [];
    private readonly List<ImportMarkRow> changed = [];

    /// <summary>A mark for a record of that name that came another way, such as a sheet. It has no file, and is not stored.</summary>
    public static ImportMarkRow StandIn(NameRequest request, KnownRecord record) => new()
    {
        SourceId = request.Mark.SourceId,
        Name = request.Mark.Name,
        Ordinal = 1,
        Scheme = request.Mark.Scheme,
        Title = NameRequest.Hash(record.Layers.Document.Root.DisplayTitle()),
    };

    public void Add(ImportMarkRow mark, ImportMarkRow? replaced)
    {
        if (replaced is null or { File: 0 })
        {
            added.Add(mark);
        }
        else if (replaced.Content != mark.Content || replaced.File != mark.File)
        {
            changed.Add(mark);
        }
    }

    public async Task SaveAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        await turn.InsertAsync(added, cancellation);
        turn.Db.UpdateRange(changed);
    }
}
