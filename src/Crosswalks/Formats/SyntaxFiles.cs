using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Joins the formats to the files that are not XML.</summary>
internal static class SyntaxFiles
{
    /// <summary>The records of a file in JSON or ISO 2709; null for any other file, which is left where it was.</summary>
    /// <param name="format">The format to read it as, or null to detect it.</param>
    /// <exception cref="FilmgateException">It is in such a syntax, but not in a format that is read from it.</exception>
    public static IEnumerable<SplitRecord>? Split(CrosswalkSet crosswalks, Stream file, Crosswalk? format)
    {
        var start = Syntax.StartOf(file);
        if (Syntax.LabelOf(start) is not { } label)
        {
            return null;
        }

        format ??= crosswalks.ForSyntax(start) ?? throw new FilmgateException(NoFormatIn(crosswalks, label));
        format.EnsureCanRead();
        if (format.Syntax?.Label != label)
        {
            throw new FilmgateException($"The file is {label}, which is not a syntax of the format {format.Prefix}.");
        }

        return format.Syntax.Split(file).Select(record => SplitRecordOf(record, format));
    }

    public static SplitRecord SplitRecordOf(SyntaxRecord record, Crosswalk format) => new(record.Xml, format, record.Line)
    {
        Lines = record.Lines,
        Original = record.Original,
        Flaws = record.Flaws,
        Fault = record.Fault,
    };

    /// <summary>The richest readable format in whose syntax a file or a record starts.</summary>
    public static Crosswalk? ForSyntax(this CrosswalkSet crosswalks, byte[] start) =>
        crosswalks.All.Where(format => format.CanRead && format.Syntax?.Holds(start) == true).MaxBy(format => format.Richness);

    /// <summary>Whether a file that is found in a folder is meant for a format, by its name or else by its name and its start.</summary>
    public static bool Claims(this CrosswalkSet crosswalks, string path)
    {
        var syntaxes = crosswalks.All.Where(format => format.CanRead).Select(format => format.Syntax).OfType<Syntax>()
            .Where(syntax => syntax.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            .ToList();
        if (syntaxes.Count == 0 || new FileInfo(path).Length == 0)
        {
            return false;
        }

        if (syntaxes.Exists(syntax => syntax.Owns(path)))
        {
            return true;
        }

        try
        {
            using var file = SharedFile.OpenRead(path);
            var start = Syntax.StartOf(file);
            return syntaxes.Exists(syntax => syntax.Holds(start));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It may be meant, so whatever reads it is to say why it cannot.
            return true;
        }
    }

    /// <summary>The syntax in which a file of this name is written; null for XML.</summary>
    public static Syntax? SyntaxOfFile(this Crosswalk format, string? path) =>
        !format.IsXml || format.Syntax?.Owns(path ?? "") == true ? format.Syntax : null;

    /// <summary>Writes one record as a whole file of the format.</summary>
    public static void WriteFile(this Crosswalk format, byte[] catalogueXml, Stream output, string siteUrl)
    {
        if (format is { IsXml: true, IsRdf: false })
        {
            format.Write(catalogueXml, output, siteUrl);
            return;
        }

        using var list = new RecordListWriter(output, format, siteUrl);
        list.Add(format.Write(catalogueXml, siteUrl));
        list.Finish();
    }

    private static string NoFormatIn(CrosswalkSet crosswalks, string label)
    {
        var prefixes = crosswalks.All.Where(format => format.CanRead && format.Syntax?.Label == label).Select(format => format.Prefix);
        var known = string.Join(", ", prefixes.DefaultIfEmpty("nothing"));
        return $"The file is {label}, but holds no record in a known format. In {label}, Filmgate reads {known}.";
    }
}
