using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>This node's copies of uploads, in its data folder: what reads them needs files.</summary>
internal sealed class UploadCopies(Settings settings, CatalogueStore store)
{
    private readonly string root = settings.InDataFolder("uploads");

    public IEnumerable<Guid> Ids
    {
        get
        {
            foreach (var folder in Directory.Exists(root) ? Directory.GetDirectories(root) : [])
            {
                if (Guid.TryParse(Path.GetFileName(folder), out var id))
                {
                    yield return id;
                }
            }
        }
    }

    public string FilesOf(Guid id) => Path.Combine(FolderOf(id), "files");

    /// <summary>Makes the copy unless there is one.</summary>
    /// <returns>False if the upload has gone meanwhile.</returns>
    public async Task<bool> FetchAsync(Upload upload, CancellationToken cancellation)
    {
        if (Directory.Exists(FilesOf(upload.Id)))
        {
            return true;
        }

        // Under another name until it is whole, since two requests may fetch it at once.
        var draft = Directory.CreateDirectory(Path.Combine(FolderOf(upload.Id), Path.GetRandomFileName())).FullName;
        try
        {
            if (!await WriteAsync(upload, draft, cancellation))
            {
                return false;
            }

            Directory.Move(draft, FilesOf(upload.Id));
            return true;
        }
        catch (IOException) when (Directory.Exists(FilesOf(upload.Id)))
        {
            return true;
        }
        finally
        {
            Delete(draft);
        }
    }

    public void Remove(Guid id) => Delete(FolderOf(id));

    /// <summary>What cannot be removed now, because it is open, goes with the next sweep.</summary>
    private static void Delete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
        }
    }

    private async Task<bool> WriteAsync(Upload upload, string folder, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var key = Upload.KeyOf(upload.Id);
        var number = 0;
        foreach (var (name, length) in upload.Names.Zip(upload.Lengths))
        {
            await using var file = File.Create(Path.Combine(folder, name));
            while (file.Position < length)
            {
                var piece = await db.Set<UploadPieceRow>()
                    .SingleOrDefaultAsync(row => row.UploadId == key && row.Number == number, cancellation);
                if (piece is null)
                {
                    return false;
                }

                await file.WriteAsync(piece.Content, cancellation);
                number++;
            }
        }

        return true;
    }

    private string FolderOf(Guid id) => Path.Combine(root, Upload.KeyOf(id));
}
