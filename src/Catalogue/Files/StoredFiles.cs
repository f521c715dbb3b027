using System.IO.Hashing;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>The bytes of uploaded files.</summary>
internal sealed class StoredFiles(CatalogueStore store)
{
    /// <summary>How many of a record's files are listed, those that it no longer shows among them.</summary>
    private const int MostListed = 1000;

    /// <summary>Stores a file, in the place of any of that name. One that is not erased keeps its sender, who may erase it.</summary>
    public static async Task AddAsync(
        LedgerTurn turn, FileRow file, IReadOnlyDictionary<FileSize, byte[]> copies, CancellationToken cancellation)
    {
        var kept = turn.Db.Set<FileRow>().Where(row => row.Name == file.Name && !row.IsErased);
        file.SentBy = await kept.Select(row => row.SentBy).SingleOrDefaultAsync(cancellation) ?? file.SentBy;
        file.WholeLength = copies[FileSize.Whole].Length;
        file.MediumLength = copies.GetValueOrDefault(FileSize.Medium, []).Length;
        file.SmallLength = copies.GetValueOrDefault(FileSize.Small, []).Length;
        await turn.Db.Set<FilePieceRow>().Where(row => row.FileName == file.Name).ExecuteDeleteAsync(cancellation);
        await turn.Db.Set<FileRow>().Where(row => row.Name == file.Name).ExecuteDeleteAsync(cancellation);
        await turn.InsertAsync([file], cancellation);
        foreach (var (size, bytes) in copies)
        {
            foreach (var (number, content) in bytes.Chunk(FilePieceRow.FullLength).Index())
            {
                var piece = new FilePieceRow { FileName = file.Name, Size = (int)size, Number = number, Content = content };
                piece.Hash = HashOf(content);
                await turn.InsertAsync([piece], cancellation);
            }
        }
    }

    /// <exception cref="FilmgateException">It is missing or altered.</exception>
    public static async Task<byte[]> PieceAsync(
        CatalogueContext db, FileRow file, FileSize size, int number, CancellationToken cancellation)
    {
        var piece = await db.Set<FilePieceRow>()
            .SingleOrDefaultAsync(row => row.FileName == file.Name && row.Size == (int)size && row.Number == number, cancellation)
            ?? throw new FilmgateException($"A part of the file {file.Address} is missing.");
        var length = Math.Min(FilePieceRow.FullLength, file.LengthOf(size) - ((long)number * FilePieceRow.FullLength));
        if (piece.Content.Length != length || HashOf(piece.Content) != piece.Hash)
        {
            throw new FilmgateException($"The file {file.Address} is no longer what was uploaded.");
        }

        return piece.Content;
    }

    /// <summary>Null if there is none, or it was erased.</summary>
    public async Task<FileRow?> FindAsync(string name, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<FileRow>().SingleOrDefaultAsync(row => row.Name == name && !row.IsErased, cancellation);
    }

    /// <summary>
    /// Whether the record that it was uploaded to shows it to the public now. A link in any other record, which a partner could send,
    /// opens nothing.
    /// </summary>
    public async Task<bool> IsPublicAsync(FileRow file, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var address = file.Address;
        return await db.Set<LinkRow>().AnyAsync(link => link.EntityId == file.RecordId && link.Text == address, cancellation);
    }

    /// <summary>The newest first, and none that was erased.</summary>
    public async Task<List<FileRow>> OfRecordAsync(long recordId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<FileRow>().Where(row => row.RecordId == recordId && !row.IsErased)
            .OrderByDescending(row => row.SentAt).Take(MostListed).ToListAsync(cancellation);
    }

    public Stream Open(FileRow file, FileSize size) => new PieceStream(file.LengthOf(size), async (number, cancellation) =>
    {
        await using var db = store.Staff();
        return await PieceAsync(db, file, size, number, cancellation);
    });

    /// <summary>Destroys the bytes and the name that they were sent under. <see cref="SweepAsync"/> follows the commit.</summary>
    public Task EraseAsync(LedgerTurn turn, string name, CancellationToken cancellation) => store.Engine.WipingAsync(turn.Db, async () =>
    {
        await turn.Db.Set<FilePieceRow>().Where(row => row.FileName == name).ExecuteDeleteAsync(cancellation);
        await turn.Db.Set<FileRow>().Where(row => row.Name == name).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.IsErased, true).SetProperty(row => row.SentName, ""), cancellation);
    });

    /// <inheritdoc cref="DatabaseEngine.EmptyLogAsync"/>
    public Task SweepAsync(CancellationToken cancellation) => store.Engine.EmptyLogAsync(cancellation);

    private static long HashOf(byte[] content) => (long)XxHash3.HashToUInt64(content);
}
