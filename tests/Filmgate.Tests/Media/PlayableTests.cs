using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests.Media;

public sealed class PlayableTests
{
    private const string Film = """<link type="watch">https://a.example/tide.mp4</link>""";

    [Theory]
    [InlineData("00:00:00", 0.0)]
    [InlineData("01:02:03", 3723.0)]
    [InlineData("10:00:05:12", 36005.0)]
    [InlineData("00:00:05;29", 5.0)]
    [InlineData("2:03.5", 123.5)]
    [InlineData("PT1H2M3S", 3723.0)]
    [InlineData(" 75 ", 75.0)]
    [InlineData("00:00:75", null)]
    [InlineData("250 edit units", null)]
    [InlineData("-5", null)]
    [InlineData("", null)]
    public void Time_codes_are_read_or_refused(string text, double? seconds) => Assert.Equal(seconds, TimeCodes.Parse(text));

    [Theory]
    [InlineData("https://a.example/tide.MP4?token=1", "MP4")]
    [InlineData("https://a.example/get.php?file=tide.webm", "WebM")]
    [InlineData("https://a.example/islandora/object/a:1/datastream/PROXY_MP3/view", "MP3")]
    [InlineData("https://a.example/bitstreams/77/content", "MP4")]
    [InlineData("https://av.tib.eu/player/1", null)]
    [InlineData("https://a.example/films/77", null)]
    [InlineData("https://a.example/mp4/master.avi", null)]
    [InlineData("https://a.example/player.html?src=tide.mp4", null)]
    [InlineData("https://commons.example/wiki/File:Tide.webm", null)]
    [InlineData("rtmp://a.example/tide.mp4", null)]
    public void A_file_is_told_from_a_page_whatever_format_the_record_states(string address, string? format)
    {
        var found = In(Format($"""<carrier type="digital">video/mp4</carrier><item><link type="watch">{address}</link></item>"""));

        Assert.Equal(format, found.SingleOrDefault()?.Files[0].Format.Name);
    }

    [Theory]
    [InlineData("""<link type="watch" private="true">https://a.example/tide.mp4</link>""")]
    [InlineData("""<variant private="true"><link type="watch">https://vimeo.com/1</link></variant>""")]
    [InlineData("""<link type="isPartOf">https://vimeo.com/1</link>""")]
    [InlineData("""<credit><agent><name>Ann</name><link type="watch">https://vimeo.com/1</link></agent></credit>""")]
    public void What_is_private_or_another_works_is_not_played(string content) => Assert.Empty(In(content));

    [Fact]
    public void A_page_at_the_Internet_Archive_is_a_player_only_for_a_film()
    {
        const string Page = """<link type="page">https://archive.org/details/tide</link>""";

        Assert.Equal("Internet Archive", Assert.Single(In(Page)).Hosted.Host);
        Assert.Empty(In(Formats.Model($"""<work type="text">{Page}</work>""")));
    }

    [Fact]
    public void Formats_of_one_recording_share_a_player_and_reels_get_one_each_with_their_own_captions()
    {
        var reels = In("""
            <link type="watch">https://a.example/reel1.webm</link><link type="watch">https://a.example/reel1.mp4</link>
            <link type="watch">https://a.example/reel2.mp4</link><link lang="de">https://a.example/reel2.de.vtt</link>
            <duration>20 min</duration>
            """);

        Assert.Equal(["MP4 WebM", "MP4"], reels.Select(reel => string.Join(' ', reel.Files.Select(file => file.Format.Name))));
        Assert.Empty(reels[0].Captions);
        Assert.Equal("de", Assert.Single(reels[1].Captions).LanguageTag);
        Assert.All(reels, reel => Assert.Null(reel.Seconds));
    }

    [Fact]
    public void The_whole_work_comes_first_and_a_sure_format_before_a_doubtful_one()
    {
        var found = In($"""
            <link type="trailer">https://a.example/trailer.mp4</link><link type="watch">https://a.example/master.mov</link>
            <link type="page">https://youtu.be/aB3_-efghij</link><link type="watch">https://www.youtube.com/watch?v=aB3_-efghij</link>
            {Format(Film)}
            """);

        Assert.Equal(["tide.mp4", "YouTube", "master.mov", "trailer.mp4"], found.Select(StageWords.PlaceOf));
    }

    [Theory]
    [InlineData("<duration>9 min</duration>", "", 540.0)]
    [InlineData("<duration>9 min</duration>", "<duration>12 min</duration>", null)]
    [InlineData("<duration>9</duration>", "", null)]
    [InlineData("", "", null)]
    public void A_running_time_counts_only_if_it_is_sure_and_the_only_one(string one, string other, double? seconds) =>
        Assert.Equal(seconds, Assert.Single(In(Film + Format(one) + Format(other))).Seconds);

    [Fact]
    public void PBCore_gives_chapters_against_the_tapes_time_code_and_captions_in_an_annotation()
    {
        var work = Formats.Read(Formats.Pbcore("""
            <pbcoreIdentifier source="a">1</pbcoreIdentifier><pbcoreTitle>Tide</pbcoreTitle>
            <pbcoreInstantiation>
              <instantiationLocation>https://a.example/tide.mp4</instantiationLocation>
              <instantiationTimeStart>10:00:00:00</instantiationTimeStart><instantiationDuration>00:09:00</instantiationDuration>
            </pbcoreInstantiation>
            <pbcoreAnnotation annotationType="Captions URL">https://a.example/captions/1.srt</pbcoreAnnotation>
            <pbcorePart startTime="10:02:00:00" endTime="10:03:30:00"><pbcoreTitle>Noon</pbcoreTitle></pbcorePart>
            <pbcorePart startTime="10:00:00:00"><pbcoreTitle>Dawn</pbcoreTitle></pbcorePart>
            <pbcorePart startTime="10:45:00:00"><pbcoreTitle>On another reel</pbcoreTitle></pbcorePart>
            <pbcorePart><pbcoreTitle>Not timed</pbcoreTitle></pbcorePart>
            """));

        var film = Assert.Single(In(work));

        Assert.Equal(["Dawn 0-", "Noon 120-210"], film.Chapters.Select(each => $"{each.Part.DisplayTitle()} {each.Start}-{each.End}"));
        Assert.True(Assert.Single(film.Captions).IsSubRip);
    }

    [Fact]
    public void A_part_with_a_video_of_its_own_is_not_timed_as_the_whole()
    {
        var song = Assert.Single(In($"""<duration>4 h</duration><part startTime="00:21:27">{Film}<duration>190 s</duration></part>"""));

        Assert.False(song.IsWholeWork);
        Assert.Equal(190, song.Seconds);
        Assert.Empty(song.Chapters);
    }

    private static string Format(string content) => $"<variant><manifestation>{content}</manifestation></variant>";

    private static List<Playable> In(string content) => In(Formats.Model($"<work><title>Tide</title>{content}</work>"));

    private static List<Playable> In(Entity work) => new PlayableFinder(Formats.BuiltIn.Values, _ => true).In(work);
}
