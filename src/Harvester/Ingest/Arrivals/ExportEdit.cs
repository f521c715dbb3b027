using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>What staff have edited in the export of a record, which may be of any source.</summary>
/// <param name="Upsert">Null if they have edited nothing.</param>
internal sealed record ExportEdit(SourceRow Source, RecordUpsert? Upsert)
{
    /// <summary>Stored with the edit, so that it is not taken for someone else's when the same file comes again.</summary>
    public ImportMarkRow? Note { get; init; }
}
