using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Harvesting;

/// <summary>Partners whose bytes or XML are wrong.</summary>
public sealed class BadResponseTests : HarvestRig
{
    private const string Title = "“Café” för två";

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252);

    private static readonly Dictionary<string, Action<TestPartner>> Switches = new()
    {
        ["byte-order mark"] = partner => partner.Encode = text => Encoding.UTF8.GetBytes("\uFEFF" + text),
        ["UTF-16"] = partner => partner.Encode = text => Encoding.Unicode.GetBytes("\uFEFF" + text.Replace("UTF-8", "UTF-16")),
        ["UTF-16 unmarked and called UTF-8"] = partner => partner.Encode = Encoding.BigEndianUnicode.GetBytes,
        ["UTF-8 called UTF-16"] = partner => partner.Rewrite = text => text.Replace("UTF-8", "UTF-16"),
        ["Latin-1"] = partner => partner.Encode = text => Windows1252.GetBytes(text.Replace("UTF-8", "ISO-8859-1")),
        ["UTF-8 called Latin-1"] = partner => partner.Rewrite = text => text.Replace("UTF-8", "ISO-8859-1"),
        ["code page named only in HTTP"] = partner =>
        {
            partner.Encode = CodePagesEncodingProvider.Instance.GetEncoding("macintosh").GetBytes;
            partner.Intercept = Header("Content-Type", "text/xml; charset=macintosh");
        },
        ["gzip"] = partner =>
            (partner.Encode, partner.Intercept) = (text => Gzip(Encoding.UTF8.GetBytes(text)), Header("Content-Encoding", "gzip")),
        ["gzip unannounced"] = partner => partner.Encode = text => Gzip(Encoding.UTF8.GetBytes(text)),
        ["gzip twice"] = partner => partner.Encode = text => Gzip(Gzip(Encoding.UTF8.GetBytes(text))),
        ["gzip announced falsely"] = partner => partner.Intercept = Header("Content-Encoding", "gzip"),
        ["called HTML"] = partner => partner.Intercept = Header("Content-Type", "text/html"),
        ["server notices"] = partner => partner.Rewrite = text =>
            "\n<br />\n<b>Notice</b>: 1 < 2 in <b>oai.php</b><br />\n"
            + text.Replace("</record>", "</record><b>Warning</b>: x<br />") + "\n<!-- 0.2 s --><p>Done & dusted",
        ["prefixed envelope"] = partner => partner.Rewrite = text =>
            Regex.Replace(text, @"<(/?)([\w-]+[ >])", "<$1o:$2").Replace("xmlns=", "xmlns:o="),
        ["namespaces on the envelope"] = partner => partner.Rewrite = text =>
            Regex.Replace(text, " xmlns:(oai_)?dc=\"[^\"]*\"", "")
                .Replace("<OAI-PMH", "<OAI-PMH xmlns:dc='http://purl.org/dc/elements/1.1/'")
                .Replace("<metadata>", "<metadata xmlns:oai_dc='http://www.openarchives.org/OAI/2.0/oai_dc/'>"),
        ["white space"] = partner => partner.Rewrite = text =>
            Regex.Replace(
                text, "(<(?:identifier|datestamp|resumptionToken|responseDate|granularity|metadataPrefix)[^>]*>)([^<]*)", "$1\n   $2\n\t"),
        ["CDATA in the header"] = partner => partner.Rewrite = text =>
            Regex.Replace(text, "<identifier>([^<]*)", "<identifier><![CDATA[$1]]>"),
    };

    public static TheoryData<string> SwitchNames => [.. Switches.Keys];

    [Theory]
    [MemberData(nameof(SwitchNames))]
    public async Task A_response_that_is_wrong_as_a_whole_loses_nothing(string name)
    {
        Partner.Retitle(5, Title);
        Switches[name](Partner);
        await AddAsync();

        await HarvestAsync("complete added=10");

        Assert.Equal([.. AllTitles[..4], Title, .. AllTitles[5..]], await TitlesAsync());
        var record = (await RecordsAsync())[4];
        Assert.Equal(
            (TestPartner.Id(5), "2020-05-16T12:00:00Z"), (record.Identifier, RecordOrigin.FromJson(record.Content.Origin).Datestamp));
        Assert.Equal("http://www.w3.org/2001/XMLSchema-instance", XElement.Parse(Encoding.UTF8.GetString(record.Content.Original))
            .GetNamespaceOfPrefix("xsi"));
    }

    [Fact]
    public async Task Records_are_mended_one_by_one_and_what_arrived_is_kept()
    {
        string[] sent = [Title, "caf&eacute;", "Tom & Jerry", "one\vtwo\u0001", "one&#11;two&#x1;", "1 < 2", "&#55356;&#57260;",
            "<?xml version='1.0'?>Prolog"];
        foreach (var (index, title) in sent.Index())
        {
            Partner.Retitle(index + 1, title);
        }

        Partner.Encode = Windows1252.GetBytes;
        await AddAsync();

        var report = (await HarvestAsync("complete added=10 repaired=8")).Json;

        Assert.Equal(
            [Title, "café", "Tom & Jerry", "one two", "one two", "1 < 2", "🎬", "Prolog", "Film 9", "Film 10"], await TitlesAsync());
        Assert.Equal(2, report.GetProperty("repairs").GetProperty("characters that XML forbids").GetInt32());
        var records = await RecordsAsync();
        Assert.Equal(Windows1252.GetBytes(TestPartner.Record(Partner.Records[0])), records[0].Content.Unrepaired);
        Assert.Equal(
            [true, false], new[] { records[0], records[9] }.Select(record => RecordOrigin.FromJson(record.Content.Origin).Altered));
        Assert.Null(records[9].Content.Unrepaired);
        await HarvestAsync("complete unchanged=10 repaired=8", "--full");
    }

    [Theory]
    [InlineData("<!--", "-->", "Film 4")]
    [InlineData("<![CDATA[", "]]>", "Film 4.")]
    [InlineData("<?php ", "?>", "Film 4")]
    public async Task A_section_left_open_does_not_swallow_the_records_up_to_a_later_one(string open, string close, string fourth)
    {
        Partner.Retitle(1, $"{open}cut {open}short");
        Partner.Retitle(4, $"Film 4{open}.{close}");
        Partner.Retitle(5, "<![CDATA[</metadata></record><record><header>]]>");
        await AddAsync();

        await HarvestAsync("complete added=10 repaired=1");

        Assert.Equal(
            [$"{open}cut {open}short", "Film 2", "Film 3", fourth, "</metadata></record><record><header>", .. AllTitles[5..]],
            await TitlesAsync());
    }

    [Fact]
    public async Task Well_known_prefixes_that_nobody_declared_are_declared()
    {
        Partner.Rewrite = text => Regex.Replace(text, " xmlns:(xsi|dc)=\"[^\"]*\"", "");
        await AddAsync();

        await HarvestAsync("complete added=10 repaired=10");

        Assert.Equal(AllTitles, await TitlesAsync());
    }

    [Theory]
    [InlineData(2, "Film 2</dc:title>", "Film <i>2</dc:title>", "<i> is closed by </dc:title>")]
    [InlineData(4, "Film 4</dc:title>", "Film 4</dc:title></record></x>", "is closed by </record>")]
    [InlineData(2, "Film 2</dc:title></oai_dc:dc></metadata></record>", "Film", "never closed")]
    [InlineData(10, "Film 10</dc:title>", "Film 10</dc:title", "<dc:title> is closed by")]
    [InlineData(2, "<dc:title>Film 2", "<dc:title lang='sv>Film 2", "is closed by </dc:title>")]
    [InlineData(2, "Film 2", "<x:y/>", "'x' is an undeclared prefix")]
    [InlineData(2, "<identifier>oai:partner.example:2</identifier>", "", "no identifier")]
    public async Task A_record_beyond_repair_is_kept_aside_and_the_rest_of_its_page_goes_in(
        int number, string sound, string broken, string reason)
    {
        Partner.Rewrite = text => text.Replace(sound, broken);
        await AddAsync();

        var result = await HarvestAsync("partial added=9 rejected=1");

        Assert.Contains(reason, result.Error);
        Assert.Equal(AllTitles.Where(title => title != $"Film {number}"), await TitlesAsync());
        await Gateway.JsonAsync("source", "rejected", "p", "--out", Gateway.Folder["aside"]);
        Assert.Equal(
            Partner.Rewrite(TestPartner.Record(Partner.Records[number - 1])),
            await File.ReadAllTextAsync(Directory.GetFiles(Gateway.Folder["aside"]).Single()));
    }

    [Fact]
    public async Task A_DTD_is_never_read()
    {
        var secret = new Uri(Gateway.Folder.Write("secret.txt", "swordfish"));
        Partner.Retitle(1, "&file; &inline;");
        Partner.Rewrite = text => text.Replace(
            "<OAI-PMH",
            $"<!DOCTYPE OAI-PMH SYSTEM '{Partner.Url}?verb=Dtd' [<!ENTITY file SYSTEM '{secret}'><!ENTITY inline 'expanded'>]><OAI-PMH");
        await AddAsync();

        await HarvestAsync("complete added=10 repaired=1");

        Assert.Equal("&file; &inline;", (await TitlesAsync())[0]);
        Assert.DoesNotContain(Partner.Requests, request => request.Query["verb"] == "Dtd");
    }

    [Fact]
    public async Task A_record_over_a_limit_is_rejected_and_a_replay_takes_it_once_the_limit_is_raised()
    {
        Partner.Retitle(1, new string('x', 1_100_000));
        Partner.Retitle(2, string.Concat(Enumerable.Repeat("<a>", 100_000)) + "Deep" + string.Concat(Enumerable.Repeat("</a>", 100_000)));
        Gateway.Environment["FILMGATE_HARVEST__MAX_RECORD_MEGABYTES"] = "1";
        await AddAsync();

        var result = await HarvestAsync("partial added=8 rejected=2");
        Gateway.Environment.Remove("FILMGATE_HARVEST__MAX_RECORD_MEGABYTES");

        Assert.Contains("larger than the limit of 1 MB", result.Error);
        Assert.Contains("nested more than 200", result.Error);
        await ExpectAsync("partial added=1 unchanged=8 rejected=1", "replay");
        Assert.Equal(Partner.Url, RecordOrigin.FromJson((await RecordsAsync())[^1].Content.Origin).BaseUrl);
        await ExpectAsync("partial rejected=1", "replay", "p", "--rejected");
        Assert.Equal(1, (await ShowAsync()).GetProperty("waitingRejections").GetInt32());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_body_without_end_is_refused_at_the_limit_and_not_asked_for_again(bool isCompressed)
    {
        Gateway.Environment["FILMGATE_HARVEST__MAX_RESPONSE_MEGABYTES"] = "2";
        await AddAsync();
        Partner.OnListRequest(_ => true, async context =>
        {
            if (isCompressed)
            {
                // A gigabyte of zeros, in a few kilobytes.
                await context.Response.Body.WriteAsync(
                    Gzip([.. Enumerable.Repeat(Gzip(new byte[1 << 20]), 1000).SelectMany(member => member)]));
            }

            while (!isCompressed)
            {
                await context.Response.Body.WriteAsync(new byte[1 << 16], context.RequestAborted);
            }
        });

        var result = await HarvestAsync("failed");

        Assert.Contains("larger than the limit of 2 MB", result.Error);

        // Smaller lists are tried in its place, each once by GET and at most once by POST.
        var asked = Partner.Requests.Where(request => Partner.ListRequests.Contains(request.Query))
            .Select(request => $"{request.Headers.ContainsKey("Content-Type")} {string.Join('&', request.Query)}")
            .ToList();
        Assert.Distinct(asked);
        Assert.InRange(asked.Count, 1, 10);
    }

    private static Func<HttpContext, int, Task<bool>> Header(string name, string value) => (context, _) =>
    {
        context.Response.Headers[name] = value;
        return Task.FromResult(false);
    };

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
