using System.Security.Cryptography;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>Judges an upload by its content, and makes the copies that are kept of it.</summary>
internal sealed class FileIntake : IDisposable
{
    public const int MostMegabytes = 50;

    // A large picture takes hundreds of megabytes while it is decoded.
    private readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>A sender's name for a file, without its folders and fit to be shown and stored.</summary>
    public static string PlainName(string sentName)
    {
        var letters = sentName[(sentName.LastIndexOfAny(['/', '\\']) + 1)..].EnumerateRunes().Where(letter => !Rune.IsControl(letter));
        return string.Concat(letters.Take(FileRow.LongestSentName));
    }

    /// <exception cref="FilmgateException">It cannot be taken. The message says why, and what to do.</exception>
    public async Task<PreparedFile> PrepareAsync(string sentName, Stream content, CancellationToken cancellation)
    {
        if (content.Length > MostMegabytes * 1024L * 1024)
        {
            throw new FilmgateException($"It is larger than {MostMegabytes} MB. Save it smaller, or as a JPEG, and upload that.");
        }

        await oneAtATime.WaitAsync(cancellation);
        try
        {
            var bytes = new byte[content.Length];
            await content.ReadExactlyAsync(bytes, cancellation);
            return Prepare(PlainName(sentName), bytes);
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    public void Dispose() => oneAtATime.Dispose();

    private static PreparedFile Prepare(string name, byte[] bytes)
    {
        var digest = SHA256.HashData(bytes);
        if (FileSignatures.KindOf(bytes) is UploadKind.Pdf)
        {
            PdfFiles.Clean(bytes);
            return new PreparedFile(name, digest, "pdf", new Dictionary<FileSize, byte[]> { [FileSize.Whole] = bytes });
        }

        return Pictures.Prepare(name, digest, bytes);
    }
}
