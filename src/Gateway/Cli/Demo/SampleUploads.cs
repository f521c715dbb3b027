using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Uploads pictures and a document to the demo's own records, as staff would.</summary>
internal static class SampleUploads
{
    private const string Actor = "demo";

    /// <summary>Once there has been any upload, what was changed or removed since stays so.</summary>
    public static async Task AddAsync(IServiceProvider services, string samples, CancellationToken cancellation)
    {
        await using var db = services.GetRequiredService<CatalogueStore>().Staff();
        if (await db.Set<FileRow>().AnyAsync(cancellation))
        {
            return;
        }

        var works = await db.Set<WorkRow>().Where(work => work.Source!.Name == SourceRow.Local).ToListAsync(cancellation);
        var folder = Path.Combine(samples, "media", "uploads");
        var editor = services.GetRequiredService<FileEditor>();
        using var intake = new FileIntake();
        foreach (var line in (await File.ReadAllLinesAsync(folder + ".tsv", cancellation)).Skip(1))
        {
            if (line.Split('\t') is [var keyOrTitle, var name, var kind, var seenBy, var caption]
                && works.Find(row => row.Key == keyOrTitle || row.Title == keyOrTitle) is { } work)
            {
                await using var content = File.OpenRead(Path.Combine(folder, name));
                var description = new FileDescription
                {
                    Kind = kind,
                    Caption = caption,
                    Credit = "Made up for the demo",
                    IsPrivate = seenBy is "staff",
                };
                await editor.AddAsync(work.Id, await intake.PrepareAsync(name, content, cancellation), description, Actor, cancellation);
            }
        }
    }
}
