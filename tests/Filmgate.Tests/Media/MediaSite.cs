using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;

namespace Filmgate.Tests.Media;

/// <summary>A catalogue whose stills and videos are at a partner on loopback, served once for all tests of them.</summary>
public sealed class MediaSite : IAsyncLifetime
{
    internal const string Upload = "/files/0123456789abcdef0123456789abcdef.jpg";

    private readonly Dictionary<string, long> ids = [];

    internal TestGateway Gateway { get; } = new();

    internal MediaHost Partner { get; private set; }

    /// <summary>The address of a work's page, by its title.</summary>
    internal string this[string title] => $"/works/{ids[title]}";

    public async Task InitializeAsync()
    {
        Partner = await MediaHost.StartAsync();
        await Gateway.ServeAsync();
        var at = Partner.Url;
        await PutAsync("Tide", $"""
            <date>1934</date><description lang="en">&lt;b&gt;Boats&lt;/b&gt;</description><rights>CC BY 4.0</rights>
            <link type="still" private="true">{at}/secret/still.png</link>
            <link type="still" caption="The quay" credit="Ann Example">{at}/moved.png</link>
            <link type="still">{at}/second/still.png</link><link type="still">{at}/gone.png</link>
            <collection><title>Harbour films</title></collection>
            <variant><manifestation><duration>00:00:30</duration><detail type="frame size">64x48</detail><item>
              <holder>Pier Museum</holder>
              <link type="watch">{at}/clip.webm</link><link type="watch" private="true">{at}/secret/clip.mp4</link>
              <link lang="en">{at}/open/clip.vtt</link><link lang="de">{at}/open/clip.srt</link><link lang="fr">{at}/shut/clip.vtt</link>
            </item></manifestation></variant>
            <part startTime="00:00:00"><title>Dawn</title></part><part startTime="00:00:20"><title>Noon</title></part>
            <part startTime="00:00:25" private="true"><title>Secret</title></part>
            """);
        await PutAsync("Regatta", $"""
            <link type="still">{at}/regatta/still.png</link><link type="watch">https://vimeo.com/1234567</link><duration>9 min</duration>
            <part startTime="00:01:05"><title>The start</title></part>
            """);
        await PutAsync("Lost", $"""
            <date>1921</date><link type="still">{at}/gone.png</link><link type="watch">{at}/gone.webm</link>
            <link type="watch">{at}/gone.mp3</link><part startTime="5"><title>Opening</title></part>
            """);
        await PutAsync("Bare", "<date>1950</date>");
        await PutAsync("Ours", $"""<link type="still">{at}/still.png</link><link type="still">{Upload}</link>""");
        await PutAsync("Odd", """
            <link type="still">https://a.example/x.jpg;%0d%0a; script-src *</link><link type="watch">https://bücher.example/[1].mp4</link>
            <link>https://a.example;script-src.example/a.vtt</link><link>https://[::1]:8/b.vtt</link><duration>1 min</duration>
            """);
        await PutAsync("Withdrawn", $"""<link type="watch">{at}/clip.webm</link>""", published: false);
        await Gateway.Get<IndexFollower>().CatchUpAsync(default);
    }

    public async Task DisposeAsync()
    {
        await Gateway.DisposeAsync();
        await Partner.DisposeAsync();
    }

    internal Task SetOutsideMediaAsync(string state) => Gateway.Get<ConsoleFileWriter>()
        .ChangeAsync(files => files.WithText(Settings.ConsolePath(MediaAddresses.SettingKey), state), default);

    private async Task PutAsync(string title, string content, bool published = true)
    {
        var record = Documents.Upsert(title, $"<work><title>{title}</title>{content}</work>", published);
        Formats.BuiltIn.Values.Enrich(record.Document);
        ids[title] = (await Gateway.WriteAsync(SourceRow.Local, record))[0].Id;
    }
}

[CollectionDefinition(nameof(MediaSite))]
public sealed class MediaSiteUsers : ICollectionFixture<MediaSite>;
