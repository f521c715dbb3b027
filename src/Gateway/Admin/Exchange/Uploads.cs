using System.Text.Json;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>Keeps uploads in the database, where every node finds them, until they are imported or discarded, or for a day.</summary>
internal sealed class Uploads(Settings settings, CatalogueStore store, Ledger ledger, TimeProvider clock, ILogger<Uploads> log)
    : BackgroundService
{
    public const int MostMegabytes = 100;

    /// <summary>Each piece is a write of its own, so neither memory nor the ledger's lock is held for a whole file.</summary>
    public const int PieceBytes = 1 << 20;

    private static readonly TimeSpan Keep = TimeSpan.FromDays(1);

    private readonly UploadCopies copies = new(settings, store);

    /// <exception cref="FilmgateException">Two files have one name, or the disk refuses.</exception>
    public async Task<Upload> SaveAsync(
        IReadOnlyList<IFormFile> files, string owner, string source, string? profile, CancellationToken cancellation)
    {
        string[] names = [.. files.Select(file => SafeName(file.FileName))];
        var upload = new Upload(Guid.NewGuid(), owner, source, profile, names, [.. files.Select(file => file.Length)]);
        if (upload.Names.Distinct(StringComparer.OrdinalIgnoreCase).Count() < files.Count)
        {
            throw new FilmgateException("Two of the files have the same name. Rename one.");
        }

        try
        {
            await StoreAsync(upload, files, cancellation);
            await copies.FetchAsync(upload, cancellation);
            return upload;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException
            || StoreFault.Of(failure) is { Kind: FaultKind.Disk })
        {
            await RemoveAsync(upload.Id);
            throw new FilmgateException($"The server could not store the file: {failure.GetBaseException().Message}", failure);
        }
    }

    /// <returns>The upload with its new revision.</returns>
    public async Task<Upload> UpdateAsync(Upload upload, CancellationToken cancellation)
    {
        var revised = upload with { Revision = Guid.NewGuid() };
        var note = JsonSerializer.Serialize(revised);
        await ledger.WriteAsync(
            turn => RowOf(turn.Db, upload.Id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Note, note), cancellation),
            cancellation);
        return revised;
    }

    /// <summary>The owner's upload, with its files at hand; null if there is none that still waits.</summary>
    public async Task<Upload?> FindAsync(Guid id, string owner, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var row = await RowOf(db, id).SingleOrDefaultAsync(row => row.ImportSeenAt == null, cancellation);
        if (row is null || JsonSerializer.Deserialize<Upload>(row.Note) is not { } upload || upload.Owner != owner)
        {
            return null;
        }

        return await copies.FetchAsync(upload, cancellation) ? upload : null;
    }

    public string[] PathsOf(Upload upload) => Array.ConvertAll(upload.Names, name => Path.Combine(copies.FilesOf(upload.Id), name));

    /// <summary>A message about an upload's files, without the folder that they have on the server.</summary>
    public string WithoutFolder(Upload upload, string message) =>
        message.Replace(copies.FilesOf(upload.Id) + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);

    /// <summary>Removes the files, and keeps the row that tells how their import ended.</summary>
    public Task RemoveFilesAsync(Guid id)
    {
        copies.Remove(id);
        return ledger.WriteAsync(turn => DeletePiecesAsync(turn.Db, id), CancellationToken.None);
    }

    public Task RemoveAsync(Guid id)
    {
        copies.Remove(id);
        return ledger.WriteAsync(
            async turn =>
            {
                await DeletePiecesAsync(turn.Db, id);
                await RowOf(turn.Db, id).ExecuteDeleteAsync();
            },
            CancellationToken.None);
    }

    /// <summary>Removes old uploads, and this node's copies of those that another has imported or discarded.</summary>
    public async Task SweepAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var limit = clock.UtcSecond() - Keep;
        var old = db.Set<UploadRow>().Where(row => (row.ImportSeenAt ?? row.SentAt) < limit).Select(row => row.Id);
        foreach (var key in await old.ToListAsync(cancellation))
        {
            await RemoveAsync(Guid.Parse(key));
        }

        foreach (var id in copies.Ids)
        {
            if (!await RowOf(db, id).AnyAsync(row => row.Ending == null, cancellation))
            {
                copies.Remove(id);
            }
        }
    }

    public static IQueryable<UploadRow> RowOf(CatalogueContext db, Guid id)
    {
        var key = Upload.KeyOf(id);
        return db.Set<UploadRow>().Where(row => row.Id == key);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var hourly = new PeriodicTimer(TimeSpan.FromHours(1), clock);
        do
        {
            try
            {
                await SweepAsync(stoppingToken);
            }
            catch (Exception e) when (e is not OutOfMemoryException && !stoppingToken.IsCancellationRequested)
            {
                log.LogWarning("Old uploads could not be removed, and will be tried again in an hour: {Fault}", e.Message);
            }
        }
        while (await hourly.WaitForNextTickAsync(stoppingToken));
    }

    /// <summary>
    /// The name matters: it says what sort of file it is, names a linked table, and tells a later import where a record came from.
    /// </summary>
    private static string SafeName(string sent)
    {
        var last = sent[(sent.LastIndexOfAny(['/', '\\']) + 1)..];
        var name = string.Concat(last.Select(letter => char.IsControl(letter) || "<>:\"|?*".Contains(letter) ? '_' : letter));
        name = name.Trim('.', ' ');
        return name.Length == 0 ? "upload" : name[Math.Max(0, name.Length - 80)..];
    }

    private static Task<int> DeletePiecesAsync(CatalogueContext db, Guid id)
    {
        var key = Upload.KeyOf(id);
        return db.Set<UploadPieceRow>().Where(row => row.UploadId == key).ExecuteDeleteAsync();
    }

    private async Task StoreAsync(Upload upload, IReadOnlyList<IFormFile> files, CancellationToken cancellation)
    {
        var key = Upload.KeyOf(upload.Id);
        await AddAsync(new UploadRow { Id = key, SentAt = clock.UtcSecond(), Note = JsonSerializer.Serialize(upload) }, cancellation);
        var buffer = new byte[PieceBytes];
        var number = 0;
        foreach (var file in files)
        {
            await using var content = file.OpenReadStream();
            while (await content.ReadAtLeastAsync(buffer, PieceBytes, throwOnEndOfStream: false, cancellation) is > 0 and var length)
            {
                await AddAsync(new UploadPieceRow { UploadId = key, Number = number, Content = buffer[..length] }, cancellation);
                number++;
            }
        }
    }

    private Task<object> AddAsync(object row, CancellationToken cancellation) =>
        ledger.WriteAsync(turn => Task.FromResult(turn.Db.Add(row).Entity), cancellation);
}
