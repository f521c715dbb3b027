using System.IO.Compression;
using System.IO.Pipelines;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>What a feed holds in one format, as a zip with a file for each record. Aggregators that do not harvest take that.</summary>
/// <param name="leftOut">Told of each record that cannot be written in the format, and why.</param>
internal sealed class FeedZip(FeedRepository repository, Crosswalk format, string siteUrl, Action<long, string>? leftOut = null)
{
    private readonly Crosswalk writer = format.WithProvider(repository.Provider);

    public string FileName => $"{repository.Feed.Name}-{format.Prefix}.zip";

    public int Records { get; private set; }

    public int LeftOut { get; private set; }

    /// <summary>The output is only written to asynchronously, so it may be the body of a response.</summary>
    public async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        // The library writes synchronously, so it writes to a pipe that never blocks, which is emptied after each record.
        var pipe = new Pipe(new PipeOptions(pauseWriterThreshold: 0));
        using (var zip = new ZipArchive(pipe.Writer.AsStream(), ZipArchiveMode.Create))
        {
            await foreach (var item in repository.LiveAsync(format.Prefix, after: 0, cancellation))
            {
                Add(zip, await AsOfferedAsync(item, cancellation));
                await DrainAsync(pipe.Reader, output, cancellation);
            }

            // A note among the files would be taken for a record.
            zip.Comment = $"Records: {Records}. Left out because they cannot be written in this format: {LeftOut}.";
        }

        await DrainAsync(pipe.Reader, output, cancellation);
        await pipe.Reader.CompleteAsync();
        await output.FlushAsync(cancellation);
    }

    private static async Task DrainAsync(PipeReader pipe, Stream output, CancellationToken cancellation)
    {
        if (!pipe.TryRead(out var read))
        {
            return;
        }

        foreach (var piece in read.Buffer)
        {
            await output.WriteAsync(piece, cancellation);
        }

        pipe.AdvanceTo(read.Buffer.End);
    }

    /// <summary>An original that lacks something is not offered either. It goes to the writer, which says what that is.</summary>
    private async Task<OaiItem> AsOfferedAsync(OaiItem item, CancellationToken cancellation)
    {
        if (!item.IsOriginal || writer.Needs.Count == 0)
        {
            return item;
        }

        var inModel = await repository.FindAsync(item.Id, prefix: "", withMetadata: true, cancellation);
        return inModel is { Xml: { } xml } && !writer.Takes(xml, siteUrl) ? inModel : item;
    }

    private void Add(ZipArchive zip, OaiItem item)
    {
        try
        {
            var content = item.IsOriginal ? item.Xml : FileOf(item);
            var entry = zip.CreateEntry($"{item.Id}{format.FileExtension}", CompressionLevel.Fastest);
            entry.LastWriteTime = item.Datestamp;
            using var file = entry.Open();
            file.Write(content);
            Records++;
        }
        catch (FilmgateException fault)
        {
            LeftOut++;
            leftOut?.Invoke(item.Id, fault.Message);
        }
    }

    private byte[] FileOf(OaiItem item)
    {
        using var file = new MemoryStream();
        using var list = new RecordListWriter(file, writer, siteUrl);
        list.Add(writer.ForOrigins(item.Origins()).Write(item.Xml!, siteUrl));
        list.Finish();
        return file.ToArray();
    }
}
