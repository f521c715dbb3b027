using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>One record of a file, as XML.</summary>
/// <param name="Xml">The record standing alone, in UTF-8. Empty for a deletion, and for some faults.</param>
/// <param name="Crosswalk">The one that reads it. Null only for a deletion or a fault.</param>
/// <param name="Line">The line on which it starts.</param>
public sealed record FileRecord(byte[] Xml, Crosswalk? Crosswalk, int Line)
{
    /// <summary>From its OAI-PMH header, if it has one.</summary>
    public string? Identifier => Oai?.Identifier;

    public bool IsDeleted => Oai?.IsDeleted == true;

    public Repairs Repairs { get; init; }

    /// <inheritdoc cref="SplitRecord.Lines"/>
    public IReadOnlyList<int> Lines { get; init; } = [];

    /// <summary>Why it cannot be read.</summary>
    public string? Fault { get; init; }

    /// <inheritdoc cref="SplitRecord.Original"/>
    internal byte[]? Original { get; init; }

    /// <inheritdoc cref="SplitRecord.Flaws"/>
    internal IReadOnlyList<string> Flaws { get; init; } = [];

    internal OaiRecord? Oai { get; init; }

    internal OaiResponse? Response { get; init; }
}

/// <summary>The records of a file, and the way to learn what else it says.</summary>
internal sealed record FileContent(IEnumerable<FileRecord> Records)
{
    /// <inheritdoc cref="RecordSplitter.TellWrapperValues"/>
    public Action<Action<XmlValue>> TellWrapperValues { get; init; } = _ => { };
}

/// <summary>The records of a file: a saved OAI-PMH response, or any readable format in any of its syntaxes and wrappings.</summary>
public static class XmlFile
{
    // Up to this size a file is read whole. A larger one is streamed, twice, so that memory stays small.
    private const long WholeBytes = 16 * 1024 * 1024;

    /// <param name="format">The format to read the records as; null to detect each.</param>
    /// <exception cref="FilmgateException">The file is unsound, anywhere. This is thrown here, not while enumerating.</exception>
    public static IEnumerable<FileRecord> Read(
        string path, CrosswalkSet crosswalks, Crosswalk? format = null, HarvestSettings? settings = null) =>
        ContentOf(path, crosswalks, format, settings ?? new HarvestSettings()).Records;

    /// <inheritdoc cref="Read"/>
    internal static FileContent ContentOf(string path, CrosswalkSet crosswalks, Crosswalk? format, HarvestSettings settings)
    {
        using var file = Open(path, settings);
        if (file.Length == 0)
        {
            throw new FilmgateException("The file is empty.");
        }

        var start = Syntax.StartOf(file);
        if (Syntax.LabelOf(start) is not null)
        {
            return new FileContent(InOtherSyntax(file, path, crosswalks, format, settings));
        }

        EnsureNamedRightly(path, start, crosswalks);
        if (SavedResponse.Read(file, crosswalks, settings) is { } response)
        {
            var formats = new RecordFormats(crosswalks);
            return new FileContent(response.Records.Select(record => FromResponse(record, response, formats, format)))
            {
                TellWrapperValues = found => ResponseWrappers.Tell(response, crosswalks, format, found),
            };
        }

        if (file.Length > WholeBytes && file is FileStream)
        {
            // The first reading goes to the end, so that a fault there is found before any record is given.
            _ = crosswalks.Split(file, format).Count();
            return new FileContent(Streamed(path, crosswalks, format, settings))
            {
                TellWrapperValues = found =>
                {
                    using var again = SharedFile.OpenRead(path);
                    crosswalks.TellWrapperValues(again, format, found);
                },
            };
        }

        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        var repairs = Repairs.None;
        var text = SavedText.ToUtf8(bytes, ref repairs);
        var records = crosswalks.Split(new MemoryStream(text), format);
        return new FileContent([.. records.Select(record => Checked(record, settings) with { Repairs = repairs })])
        {
            TellWrapperValues = found => crosswalks.TellWrapperValues(new MemoryStream(text), format, found),
        };
    }

    private static IEnumerable<FileRecord> InOtherSyntax(
        Stream file, string path, CrosswalkSet crosswalks, Crosswalk? format, HarvestSettings settings)
    {
        var records = crosswalks.Split(file, format).Select(record => Checked(record, settings));
        if (file.Length <= WholeBytes || file is not FileStream)
        {
            return [.. records];
        }

        // A syntax finds any fault of the whole file before it gives the first record.
        _ = records.Any();
        return Streamed(path, crosswalks, format, settings);
    }

    /// <summary>A .mrc file that holds neither ISO 2709 nor XML would otherwise be called bad XML.</summary>
    private static void EnsureNamedRightly(string path, byte[] start, CrosswalkSet crosswalks)
    {
        var meant = crosswalks.All.Select(format => format.Syntax).FirstOrDefault(syntax => syntax?.Owns(path) == true);
        if (meant is not null && !Syntax.IsMarkup(start))
        {
            throw new FilmgateException(
                $"The file holds no {meant.Label} record. It may have been saved as text: export it again as {meant.Label} or as XML.");
        }
    }

    /// <summary>A pipe cannot be read twice, so it is kept in memory.</summary>
    private static Stream Open(string path, HarvestSettings settings)
    {
        var file = SharedFile.OpenRead(path);
        if (file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            var copy = new MemoryStream();
            var buffer = new byte[64 * 1024];
            while (file.Read(buffer) is > 0 and var read)
            {
                if (copy.Length >= settings.MaxResponseBytes)
                {
                    throw new FilmgateException(
                        $"More than {settings.MaxResponseMegabytes} MB cannot be read from a pipe. Save it as a file first.");
                }

                copy.Write(buffer, 0, read);
            }

            copy.Position = 0;
            return copy;
        }
    }

    private static FileRecord FromResponse(OaiRecord record, OaiResponse response, RecordFormats formats, Crosswalk? format)
    {
        var xml = record.Metadata ?? [];
        var crosswalk = format ?? formats.Of(xml, record.Prefix ?? "").Crosswalk;
        var fault = record.Fault;
        if (crosswalk is null && fault is null && !record.IsDeleted)
        {
            try
            {
                crosswalk = formats.Read(xml, formats.Of(xml, "")).Crosswalk;
            }
            catch (FilmgateException failure)
            {
                fault = failure.Message;
            }
        }

        return new FileRecord(xml, crosswalk, record.Line) { Oai = record, Response = response, Fault = fault, Repairs = record.Repairs };
    }

    private static IEnumerable<FileRecord> Streamed(string path, CrosswalkSet crosswalks, Crosswalk? format, HarvestSettings settings)
    {
        using var file = SharedFile.OpenRead(path);
        foreach (var record in crosswalks.Split(file, format))
        {
            yield return Checked(record, settings);
        }
    }

    internal static FileRecord Checked(SplitRecord record, HarvestSettings settings) =>
        new(record.Xml, record.Crosswalk, record.Line)
        {
            Lines = record.Lines,
            Original = record.Original,
            Flaws = record.Flaws,
            Repairs = record.Flaws.Count > 0 ? Repairs.RecordLayout : Repairs.None,
            Fault = record.Fault ?? RecordLimits.Exceeded(record.Xml, settings),
        };
}
