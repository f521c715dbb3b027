using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Xunit.Abstractions;

namespace Filmgate.Tests;

public sealed class RealLibraryRecordTests(ITestOutputHelper output)
{
    private const string ByStylesheet = "mods/derived-by-loc-stylesheet";

    private static readonly Lazy<List<ReadRecord>> MarcRecords = new(() => RecordsIn("marc", "derived-by-yaz"));
    private static readonly Lazy<List<ReadRecord>> DerivedMods = new(() => RecordsIn(ByStylesheet));

    [FactNeeding(Need.ReferenceData)]
    public void A_marc_record_and_the_library_of_congresss_mods_for_it_agree_on_title_year_and_credits()
    {
        var byNumber = MarcRecords.Value.ToLookup(marc => marc.Work.First(Field.Identifier)?.Text);
        Assert.Equal(34, DerivedMods.Value.Count);
        Assert.All(DerivedMods.Value, mods =>
            Assert.Equal(Essentials(byNumber[mods.Work.First(Field.Identifier).Text].First().Work), Essentials(mods.Work)));
    }

    [TheoryNeeding(Need.ReferenceData)]
    [InlineData("marc21")]
    [InlineData("mods")]
    public void Title_year_and_credits_are_the_same_after_writing_and_reading_again(string prefix) =>
        Assert.All(MarcRecords.Value, marc =>
            Assert.Equal(Essentials(marc.Work), Essentials(Formats.Read(Formats.Write(prefix, marc.Work).ToString()))));

    [FactNeeding(Need.ReferenceData)]
    public void Slides_and_filmstrips_are_the_only_records_that_are_no_films()
    {
        var stills = RecordsIn("marc/not-moving-image");
        Assert.Equal(["image", "image", "image"], stills.Select(still => still.Work.Type));
        Assert.Equal(stills.Count, MarcRecords.Value.Count(marc => marc.Work.Type is not null));
    }

    /// <summary>
    /// A value is kept if its text, closing punctuation aside, comes back in the same subfield or element. This counts without the
    /// product's loss report, and then checks that.
    /// </summary>
    [TheoryNeeding(Need.ReferenceData)]
    [InlineData("marc21", "marc", 85)]
    [InlineData("mods", "mods", 85)]
    [InlineData("mods", ByStylesheet, 70)]
    public void A_round_trip_keeps_the_values_of_a_library_and_the_report_names_the_rest(string prefix, string folder, double least)
    {
        var records = folder switch
        {
            "marc" => MarcRecords.Value,
            ByStylesheet => DerivedMods.Value,
            _ => RecordsIn(folder, ByStylesheet),
        };
        var all = 0;
        List<string> missed = [];
        foreach (var record in records)
        {
            var written = Formats.WriteBytes(prefix, record.Work);
            var left = ValuesOf(written);
            var texts = left.Select(value => value.Text).ToHashSet();
            var source = ValuesOf(record.Source.Xml);
            all += source.Count;
            missed.AddRange(source.Where(value => !left.Remove(value)).Select(value => value.Name));

            var reported = new RecordLoss(record.Source, [new RecordDocument(record.Work)], [written]).Fates;
            var absent = source.Select(value => value.Text).Where(text => !texts.Contains(text));
            Assert.Empty(absent.Except(reported.Select(fate => Bare(fate.Value))));
        }

        var share = 100.0 * (all - missed.Count) / all;
        var commonest = missed.CountBy(name => name).OrderByDescending(count => count.Value).Take(12);
        output.WriteLine($"{folder}: {records.Count} records, {share:0.0}% of {all} values kept. Not kept: {string.Join(", ", commonest)}");
        Assert.InRange(share, least, 100);
    }

    /// <summary>That MODS drops the dots at the end of a title, and does not tell the cast from other performers.</summary>
    private static string Essentials(Entity work)
    {
        var credits = work.Credits().Select(credit => credit.Replace("actor", "performer", StringComparison.Ordinal));
        return $"{Bare(work.DisplayTitle())} ({work.Years()}) {string.Join("; ", credits.Order(StringComparer.Ordinal))}";
    }

    private static List<ReadRecord> RecordsIn(string folder, string without = "none") =>
    [
        .. Directory.GetFiles(ReferenceData.PathOf($"records/{folder}"), "*", SearchOption.AllDirectories)
            .Where(file => !file.Contains(Path.GetFileName(without) + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            .SelectMany(Formats.SplitFile)
            .Select(record => new ReadRecord(record, record.Crosswalk.Read(record.Xml)[0].Root)),
    ];

    private static List<Value> ValuesOf(byte[] xml) =>
    [
        .. XElement.Parse(Encoding.UTF8.GetString(xml)).Descendants().Where(element => !element.HasElements)
            .Select(element => new Value(NameOf(element), Bare(element.Value)))
            .Where(value => value.Text.Length > 0),
    ];

    private static string NameOf(XElement element) => element.Name.LocalName switch
    {
        "subfield" => $"{element.Parent.Attribute("tag")?.Value}${element.Attribute("code")?.Value}",
        "controlfield" => element.Attribute("tag")?.Value,
        var name => name,
    };

    private static string Bare(string text) => XmlValues.Tidy(text).Normalize().TrimEnd(' ', '.', ',', ';', ':', '/', '=');

    private sealed record ReadRecord(SplitRecord Source, Entity Work);

    private sealed record Value(string Name, string Text);
}
