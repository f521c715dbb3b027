using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Reads every uploaded file against its hashes, and looks for those that records name.</summary>
internal sealed class FileCheck(CatalogueContext db, CheckReport report)
{
    private const int PageSize = 500;
    private const int MostNotes = 50;

    private readonly List<(RecordRow Record, string Name)> named = [];

    /// <summary>A relative link that a source sent is no upload, and nothing is missing if it leads nowhere.</summary>
    public void Expect(RecordRow record, RecordDocument document)
    {
        if (record.IsMadeHere || record.IsCorrected)
        {
            named.AddRange(document.Root.Statements.Where(FileLinks.IsOne).Select(link => (record, FileLinks.NameIn(link.Text))));
        }
    }

    /// <summary>Looks for the files that have been expected since the last call.</summary>
    public async Task CompareAsync(CancellationToken cancellation)
    {
        foreach (var some in named.InPieces())
        {
            var names = some.ConvertAll(link => link.Name);
            var stored = await db.Set<FileRow>().Where(row => names.Contains(row.Name)).ToDictionaryAsync(row => row.Name, cancellation);
            foreach (var (record, name) in some)
            {
                if (!stored.TryGetValue(name, out var file))
                {
                    report.Add(CheckedPart.Files, $"The file {name} of the record {record.Identifier} is missing.", record.Id);
                }
                else if (file.IsErased && report.Notes.Count < MostNotes)
                {
                    report.Notes.Add($"The record {record.Identifier} still names the file {name}, which was erased.");
                }
            }
        }

        named.Clear();
    }

    public async Task ReadAllAsync(CancellationToken cancellation)
    {
        var owners = db.Set<FileRow>().Select(row => row.RecordId).Distinct();
        var after = 0L;
        while (await owners.Where(id => id > after).OrderBy(id => id).Take(PageSize).ToListAsync(cancellation) is [.., var last])
        {
            var files = db.Set<FileRow>().Where(row => row.RecordId > after && row.RecordId <= last && !row.IsErased);
            foreach (var file in await files.ToListAsync(cancellation))
            {
                await ReadAsync(file, cancellation);
            }

            after = last;
        }
    }

    private async Task ReadAsync(FileRow file, CancellationToken cancellation)
    {
        try
        {
            foreach (var size in Enum.GetValues<FileSize>())
            {
                for (var number = 0; (long)number * FilePieceRow.FullLength < file.LengthOf(size); number++)
                {
                    await StoredFiles.PieceAsync(db, file, size, number, cancellation);
                }
            }
        }
        catch (FilmgateException damage)
        {
            report.Add(CheckedPart.Files, $"{damage.Message} It was sent as {file.SentName}.", file.RecordId);
        }
    }
}
