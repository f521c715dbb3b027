using Filmgate.Catalogue;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

public sealed class MediaInfoTests
{
    private const string Old = """
        <Mediainfo version="0.7.64"><File>
          <track type="General">
            <Complete_name>D:\secret\harbour.mov</Complete_name><Folder_name>D:\secret</Folder_name><Format>MPEG-4</Format>
            <Duration>1h 30mn</Duration><Encoded_date>UTC 2014-10-08 12:49:13</Encoded_date>
          </track>
          <track type="Video">
            <Format>ProRes</Format><Width>1 920 pixels</Width><Height>1 080 pixels</Height><Display_aspect_ratio>16:9</Display_aspect_ratio>
          </track>
          <track type="Audio" streamid="1"><Format>PCM</Format><Language>Danish</Language></track>
        </File></Mediainfo>
        """;

    private const string OldAndFull = """
        <Mediainfo><File>
          <track type="General">
            <CompleteName>/secret/harbour.mov</CompleteName><FolderName>/secret</FolderName><Format>MPEG-4</Format>
            <Duration>5400000</Duration><Duration_String>1h 30mn</Duration_String>
          </track>
          <track type="Video"><Format>ProRes</Format><Width>1920</Width><Height>1080</Height>
            <DisplayAspectRatio>1.778</DisplayAspectRatio></track>
          <track type="Audio"><Format>PCM</Format><Language>da</Language><Language_String>Danish</Language_String></track>
        </File></Mediainfo>
        """;

    public static TheoryData<string> Reports => [Old, OldAndFull, Report(Media("/secret/harbour.mov"))];

    [Theory]
    [MemberData(nameof(Reports))]
    public void A_report_is_a_digital_copy_with_its_tracks_and_a_private_path(string report)
    {
        var work = Read(report);
        var manifestation = Assert.Single(work.Every(EntityKind.Manifestation));
        var item = Assert.Single(work.Every(EntityKind.Item));
        var tracks = work.Every(EntityKind.Track);

        Assert.Equal(("digital", "harbour.mov"), (item.Type, item.First(Field.Identifier).Text));
        Assert.Contains("secret", Assert.Single(item.Texts(Field.Storage)), StringComparison.Ordinal);
        Assert.Equal(("5400", "1.78"), (manifestation.First(Field.Duration).Code, manifestation.First(Field.AspectRatio).Code));
        Assert.Equal(["Video", "Audio"], tracks.Select(track => track.Type));
        Assert.Equal(["ProRes", "1920x1080"], tracks[0].Texts(Field.Detail).Take(2));
        Assert.Equal("dan", tracks[1].First(Field.Language).Code);
        Assert.Null(work.Years());
        Assert.DoesNotContain("secret", InPublic(work), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Files_of_one_name_in_different_folders_are_different_records()
    {
        await using var gateway = new TestGateway();
        var first = gateway.Folder.Write("first.xml", Report(Media("/card1/00001.MTS") + Media("/card2/00001.MTS")));
        var second = gateway.Folder.Write("second.xml", Report(Media("/card3/00001.MTS") + Media("/card2/00001.MTS")));

        Assert.Equal(2, (await gateway.JsonAsync("import", first)).GetProperty("added").GetInt32());
        var again = await gateway.JsonAsync("import", second);
        Assert.Equal((1, 1), (again.GetProperty("added").GetInt32(), again.GetProperty("unchanged").GetInt32()));
    }

    [Fact]
    public void Tags_describe_the_work()
    {
        var tags = "<Title>Havnen</Title><Movie>Havnen</Movie><Director>Nia Okafor / Ole Brandt</Director>"
            + "<Recorded_Date>1974</Recorded_Date>";
        var work = Read(Report(Media("a.mov", tags)));

        Assert.Equal(("Havnen", 1974), (Assert.Single(work.Texts(Field.Title)), work.Years()?.From));
        Assert.Equal(["Nia Okafor", "Ole Brandt"], work.Every(EntityKind.Agent).Select(agent => agent.DisplayTitle()));
    }

    private static string Report(string media) => $"""
        <MediaInfo xmlns="https://mediaarea.net/mediainfo" version="2.0"><creatingLibrary>MediaInfoLib</creatingLibrary>{media}</MediaInfo>
        """;

    private static string Media(string path, string tags = "") => $"""
        <media ref="{path}">
          <track type="General">
            <Format>MPEG-4</Format><Duration>5400.000</Duration><Encoded_Date>2014-10-08 12:49:13 UTC</Encoded_Date>{tags}
            <extra><xyz>+55.6+012.5/secret</xyz><ProjectPath>C:\secret\cut.prproj</ProjectPath></extra>
          </track>
          <track type="Video">
            <Format>ProRes</Format><Width>1920</Width><Height>1080</Height><DisplayAspectRatio>1.778</DisplayAspectRatio>
            <extra><Source>secret/reel1.mxf</Source></extra>
          </track>
          <track type="Audio"><Format>PCM</Format><Language>da</Language></track>
        </media>
        """;
}
