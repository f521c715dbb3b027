using System.Net;
using System.Net.Sockets;
using Filmgate.Gateway;

namespace Filmgate.Tests.Harvesting;

public class SourceTests : HarvestRig
{
    [Fact]
    public async Task The_richest_format_is_chosen_by_its_namespace()
    {
        Partner.Rewrite = text => text.Replace("</ListMetadataFormats>", """
            <metadataFormat><metadataPrefix>isad</metadataPrefix>
              <metadataNamespace>urn:example:unknown</metadataNamespace></metadataFormat>
            <metadataFormat><metadataPrefix>pb2</metadataPrefix>
              <metadataNamespace>http://www.pbcore.org/PBCore/PBCoreNamespace.html</metadataNamespace></metadataFormat>
            </ListMetadataFormats>
            """);

        Assert.Equal("pb2", (await AddAsync()).GetProperty("prefix").GetString());

        await HarvestAsync("complete added=10");
        await Gateway.JsonAsync("source", "edit", "p", "--prefix", "pb2");
        Assert.Contains("does not offer the format 'pb2'", (await HarvestAsync("failed")).Error);
        Assert.Contains("No crosswalk reads the format 'isad'", (await Gateway.RunAsync("source", "edit", "p", "--prefix", "isad")).Error);
        Assert.Contains("already a source named p", (await Gateway.RunAsync("source", "add", "p", Partner.Url)).Error);
    }

    [Theory]
    [InlineData("p URL --prefix nope", "does not offer the format prefix 'nope'. It offers: oai_dc.")]
    [InlineData("p URL --set nope", "has no set 'nope'. Its sets are: all, even")]
    [InlineData("p URL --schedule sometimes", "is not a schedule")]
    [InlineData("p URL --sweep-limit 101", "from 0 to 100")]
    [InlineData("p example.org/oai", "starts with http://")]
    [InlineData("p CLOSED", "Cannot reach")]
    [InlineData("local URL", "the archive's own records")]
    public async Task A_source_that_cannot_work_gives_one_message_and_is_not_saved(string arguments, string message)
    {
        // Bound, so that nothing else can be there, but not listening.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        var result = await Gateway.RunAsync(
            ["source", "add", .. arguments.Replace("URL", Partner.Url).Replace("CLOSED", $"http://{closed.LocalEndPoint}/oai").Split(' ')]);

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains(message, Assert.Single(result.Error.Trim().Split('\n')));
        Assert.Empty((await Gateway.JsonAsync("source", "list")).GetProperty("sources").EnumerateArray());
    }

    [Fact]
    public async Task A_preview_shows_the_first_page_crosswalked_and_saves_nothing()
    {
        Partner.Retitle(1, "caf&eacute;");
        Partner.Retitle(2, "<broken>");
        await AddAsync();

        var text = (await Gateway.RunAsync("source", "preview", "p")).Output;
        var json = await Gateway.JsonAsync("source", "preview", Partner.Url, "--set", "even");

        Assert.Contains("title: café", text);
        Assert.Contains($"{TestPartner.Id(2)} would be rejected", text);
        Assert.Equal([null, "Film 4", "Film 6", "Film 8"], json.GetProperty("records").EnumerateArray()
            .Select(record => record.GetProperty("title").GetString()));
        Assert.Empty(await RecordsAsync());
        Assert.Empty((await ShowAsync()).GetProperty("runs").EnumerateArray());
    }

    [Fact]
    public async Task The_history_keeps_each_runs_reasons()
    {
        Partner.Retitle(2, "<broken>");
        await AddAsync();
        await HarvestAsync("partial added=9 rejected=1");
        await HarvestAsync("partial unchanged=9 rejected=1", "--full");

        var shown = (await Gateway.RunAsync("source", "show", "p")).Output;

        Assert.Contains("full, partial: 9 added", shown);
        var reason = $"Rejected {TestPartner.Id(2)}: The record is not well-formed XML. <broken> is closed by </dc:title>.";
        Assert.Equal(2, shown.Split(reason).Length - 1);
        Assert.Contains("1 waiting", shown);
    }

    [Fact]
    public async Task Asking_for_other_records_makes_the_next_harvest_a_full_one()
    {
        await AddAsync("--set", "even");
        await HarvestAsync("complete added=5");
        await Gateway.JsonAsync("source", "edit", "p", "--schedule", "daily", "--time-zone", "Europe/Stockholm");
        await HarvestAsync("complete");
        Assert.All(await RecordsAsync(), record => Assert.True(record.ServesOriginal));

        await Gateway.JsonAsync("source", "edit", "p", "--set", "", "--rewrite");

        await HarvestAsync("complete added=5 updated=5");
        Assert.All(await RecordsAsync(), record => Assert.False(record.ServesOriginal));
    }

    [Fact]
    public async Task Removing_a_source_deletes_its_records_and_adding_it_again_brings_back_their_ids()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        var ids = (await RecordsAsync()).ConvertAll(record => record.Id);

        await Gateway.JsonAsync("source", "remove", "p");

        Assert.Equal(0, await SearchableAsync());
        Assert.Contains("no source named \"p\"", (await HarvestAsync("failed")).Error);
        await AddAsync();
        await HarvestAsync("complete added=10");
        Assert.Equal(ids, (await RecordsAsync()).Select(record => record.Id));
    }

    [Fact]
    public async Task A_terminal_gets_a_progress_bar_with_the_rate()
    {
        await AddAsync();
        using var error = new StringWriter();
        var terminal = new Terminal(Stream.Null, TextWriter.Synchronized(error), TextReader.Null, Gateway.Environment)
        {
            IsInteractive = true,
        };

        await Commands.RunAsync(["harvest", "p", "--data", Gateway.Data], terminal, default);

        Assert.Matches(@"10 of 10, [\d,]+/s, 0:00:00 left", error.ToString());
    }
}
