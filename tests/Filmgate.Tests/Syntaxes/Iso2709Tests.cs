using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public sealed class Iso2709Tests
{
    private static readonly byte[] First = Binary("001 one\n245 00 $a Café $c Ann Lee\n500 ## $a A note.");
    private static readonly byte[] Second = Binary("001 two\n245 00 $a Second");

    [FactNeeding(Need.ReferenceData | Need.Yaz)]
    public void Every_real_file_is_read_as_yaz_reads_it()
    {
        var files = Directory.GetFiles(ReferenceData.PathOf("records/marc"), "*.mrc", SearchOption.AllDirectories);
        var records = files.SelectMany(Formats.SplitFile).ToList();
        Assert.InRange(records.Count, 30, int.MaxValue);
        var byLeader = RecordsByYaz("marc8", files);
        var asUnicode = RecordsByYaz("utf8", files);
        Assert.Equal(byLeader.Count, records.Count);

        // One leader calls UTF-8 MARC-8, and yaz believes it unless it is told otherwise.
        var mislabelled = Assert.Single(records, record => record.Flaws.Any(flaw => flaw.Contains("in UTF-8", StringComparison.Ordinal)));
        Assert.All(records, (record, index) => Assert.Equal((record == mislabelled ? asUnicode : byLeader)[index], LinesOf(record)));
    }

    [FactNeeding(Need.Yaz)]
    public void What_yaz_writes_in_marc_8_comes_back_in_every_script()
    {
        using var folder = new TempFolder();
        const string Fields = """
            245 00 $a Łódź, Ærø, Nguyễn và Dvořák $b H₂O, m², ♭, ©, €
            246 3# $a Броненосец «Потёмкин» ґ $b Ο Θίασος
            246 3# $a 七人の侍 $b 아빠 春
            246 3# $a שואה $b باب الحديد گ
            500 ## $a ลุงบุญมี and t͡s
            """;
        var unicode = folder["unicode.mrc"];

        // MARC-8 has accents apart from their letters, but Korean in whole syllables.
        var apart = Regex.Replace(Fields, @"\P{IsHangulSyllables}+", text => text.Value.Normalize(NormalizationForm.FormD));
        File.WriteAllBytes(unicode, Binary(apart));
        var marc8 = Yaz(["-f", "utf8", "-t", "marc8lossless", "-l", "9=32", "-o", "marc", unicode]);

        Assert.Contains((byte)0x1B, marc8);
        var record = Assert.Single(Split(marc8));
        Assert.Equal(Fields.Split('\n'), LinesOf(record));
        Assert.Empty(record.Flaws);
    }

    [Theory]
    [InlineData("\u00E2e\u00E3\u00E4e", "éễ")]
    [InlineData("\u00E2&#x0259; &#x0E25; &#xD800;", "ə́ ล &#xD800;")]
    [InlineData("\u001B)N\u00CD\u00C9\u00D2\u001B)!E\u00E8o", "мирö")]
    [InlineData("\u001B$)1\u00A1\u00B0\u00A1 a", "一 a")]
    [InlineData("\u001B$,1!0! !0!\u001B(B.", "一 一.")]
    [InlineData("\u001Bga\u001Bs\u001Bp2\u001Bs2", "α²2")]
    [InlineData("a\u00FFb\u001B", "a\uFFFDb")]
    public void Marc_8_is_decoded(string bytes, string expected) =>
        Assert.Equal(expected, Marc8.Decode(Encoding.Latin1.GetBytes(bytes)).Normalize());

    [Theory]
    [InlineData('a', "Caf\u00E2e", "it is in MARC-8")]
    [InlineData(' ', "Caf\u00C3\u00A9", "it is in UTF-8")]
    [InlineData('R', "Caf\u00C3\u00A9", "it is in UTF-8")]
    [InlineData('a', "Caf\u00E9", "it is in Windows-1252")]
    public void The_encoding_is_told_from_the_bytes_whatever_the_leader_says(char stated, string title, string flaw)
    {
        var bytes = Replaced(First, "Caf\u00C3\u00A9", title);
        bytes[9] = (byte)stated;
        var record = Assert.Single(Split(bytes));
        Assert.Equal(["001 one", "245 00 $a Café $c Ann Lee", "500 ## $a A note."], LinesOf(record));
        Assert.Contains(record.Flaws, found => found.Contains(flaw, StringComparison.Ordinal));
    }

    [Fact]
    public void Wrong_lengths_and_padding_between_records_lose_nothing()
    {
        var records = Split([.. "\uFEFF99999"u8, .. First[5..], .. "\r\n"u8, .. Second, .. "\n\u001A"u8]);
        Assert.Equal(["001 one", "001 two"], records.Select(record => LinesOf(record)[0]));
        Assert.Contains("length as 99999", Assert.Single(records[0].Flaws));
        Assert.Equal(Second, records[1].Original);
    }

    [Fact]
    public void A_record_that_is_cut_off_anywhere_is_refused_alone()
    {
        for (var length = 1; length < First.Length - 1; length++)
        {
            var records = Split([.. First[..length], .. Second]);
            Assert.Equal([First[..length], Second], records.Select(record => record.Original));
            Assert.NotNull(records[0].Fault);
            Assert.Equal(["001 two", "245 00 $a Second"], LinesOf(records[1]));
        }
    }

    [Fact]
    public async Task A_broken_record_waits_as_it_came_and_the_others_go_in_and_out_again()
    {
        await using var gateway = new TestGateway();
        var file = gateway.Folder["films.txt"];
        await File.WriteAllBytesAsync(file, [.. First, .. First[..70], .. Second]);

        var imported = (await gateway.RunAsync("import", file, "--json")).Json;
        Assert.Equal(2, imported.GetProperty("added").GetInt32());
        Assert.Equal(1, imported.GetProperty("rejected").GetInt32());
        var replayed = (await gateway.RunAsync("replay", "--json")).Json;
        Assert.Equal(2, replayed.GetProperty("unchanged").GetInt32());
        Assert.Equal(1, replayed.GetProperty("rejected").GetInt32());
        var problem = (await gateway.RunAsync("validate", file, "--json")).Json.GetProperty("problems")[0];
        Assert.Contains("cut off", problem.GetProperty("message").GetString());

        var export = gateway.Folder["export.mrc"];
        await gateway.RunAsync("export", "--to", "marc21", "--out", export);
        var written = Formats.SplitFile(export);
        Assert.All(written, record => Assert.Empty(record.Flaws));
        Assert.Contains("245 00 $a Café $c Ann Lee", LinesOf(written[0]));
        Assert.Equal(2, (await gateway.JsonAsync("import", export)).GetProperty("unchanged").GetInt32());
    }

    private static byte[] Binary(string fields) => Iso2709Writer.Write(Marc.Record(fields));

    private static byte[] Replaced(byte[] record, string old, string other) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(record).Replace(old, other, StringComparison.Ordinal));

    private static List<SplitRecord> Split(byte[] file) => [.. Formats.BuiltIn.Split(new MemoryStream(file))];

    private static List<string> LinesOf(SplitRecord record) => Marc.Lines(XElement.Parse(Encoding.UTF8.GetString(record.Xml)));

    /// <summary>It leaves accents apart from their letters, and references such as &amp;#x0E25; as they are.</summary>
    private static List<List<string>> RecordsByYaz(string encoding, string[] files)
    {
        static string Readable(string line) => WebUtility.HtmlDecode(line.Replace("%x;", ";", StringComparison.Ordinal)).Normalize();

        var output = Yaz(["-f", encoding, "-t", "utf8", "-o", "marcxml", .. files]);
        var collections = XElement.Parse($"<files>{Encoding.UTF8.GetString(output)}</files>", LoadOptions.PreserveWhitespace);
        return collections.Named("record").ConvertAll(record => Marc.Lines(record).ConvertAll(Readable));
    }

    private static byte[] Yaz(string[] arguments)
    {
        using var yaz = Process.Start(new ProcessStartInfo(Surroundings.Yaz, arguments) { RedirectStandardOutput = true });
        using var output = new MemoryStream();
        yaz.StandardOutput.BaseStream.CopyTo(output);
        yaz.WaitForExit();
        return output.ToArray();
    }
}
