using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Xunit.Abstractions;

namespace Filmgate.Tests;

/// <summary>Every mend of the real records. With a detailed logger the test prints each, to be read when a count has changed.</summary>
public sealed class RealMendTests(ITestOutputHelper output)
{
    [TheoryNeeding(Need.ReferenceData)]
    [InlineData("oai", "5774 records, 166 HTML in text, 394 addresses moved to links, 2970 dates of deposit or encoding, "
        + "2 garbled letters (mojibake), 5402 links given their kind, 360 lists parted by semicolons, 2161 names of organisations, "
        + "639 text escaped twice, 2978 works that are not films")]
    [InlineData("pbcore", "162 records, 1 dates of deposit or encoding, 7 names of organisations, 38 text escaped twice")]
    [InlineData("efg", "208 records")]
    [InlineData("en15907", "27 records, 6 HTML in text")]
    [InlineData("other", "2 records, 1 lists parted by semicolons, 2 names of organisations")]
    public void The_real_records_get_the_mends_that_were_read_through(string folder, string expected)
    {
        var root = ReferenceData.PathOf($"records/{folder}");
        List<Mend> mends = [];
        var records = 0;
        foreach (var file in Directory.GetFiles(root, "*.xml", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            foreach (var document in DocumentsOf(file))
            {
                records++;
                mends.AddRange(document.Mends);
                Print(Path.GetRelativePath(root, file), document);
            }
        }

        var counts = mends.CountBy(mend => mend.Kind.Name).OrderBy(count => count.Key, StringComparer.Ordinal);
        var found = string.Join(", ", counts.Select(count => $"{count.Value} {count.Key}").Prepend($"{records} records"));
        output.WriteLine(found);
        Assert.Equal(expected, found);
    }

    /// <summary>The folders also hold error pages, lists of sets and formats that Filmgate does not read.</summary>
    private static List<RecordDocument> DocumentsOf(string file)
    {
        List<FileRecord> records;
        try
        {
            records = [.. XmlFile.Read(file, Formats.BuiltIn).Where(record => record is { Fault: null, Crosswalk: not null })];
        }
        catch (FilmgateException)
        {
            return [];
        }

        return [.. records.SelectMany(DocumentsOf)];
    }

    private static IReadOnlyList<RecordDocument> DocumentsOf(FileRecord record)
    {
        try
        {
            return record.Crosswalk.Read(record.Xml);
        }
        catch (FilmgateException)
        {
            return [];
        }
    }

    private void Print(string file, RecordDocument document)
    {
        foreach (var mend in document.Mends)
        {
            var line = new[] { file, mend.Kind.Name, mend.Field, mend.Meaning ?? "", mend.Before, string.Join(" ¦ ", mend.After) };
            output.WriteLine(string.Join('\t', line.Select(cell => cell.ReplaceLineEndings("¶").Replace('\t', ' '))));
        }
    }
}
