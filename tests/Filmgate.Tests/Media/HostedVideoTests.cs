using Filmgate.Gateway;

namespace Filmgate.Tests.Media;

public sealed class HostedVideoTests
{
    private const string YouTube = "https://www.youtube-nocookie.com/embed/aB3_-efghij?autoplay=1&rel=0";
    private const string Vimeo = "https://player.vimeo.com/video/1234567?autoplay=1&dnt=1";
    private const string Archive = "https://archive.org/embed/Tide_1934.v2?autoplay=1";

    [Theory]
    [InlineData("https://www.youtube.com/watch?v=aB3_-efghij", YouTube)]
    [InlineData("http://M.YouTube.com/watch?feature=share&v=aB3_-efghij&list=PL1", YouTube)]
    [InlineData("https://youtube.com/watch?v=aB3_-efghij&t=1m30s", YouTube + "&start=90")]
    [InlineData("http://youtu.be/aB3_-efghij?si=x&t=9", YouTube + "&start=9")]
    [InlineData("https://www.youtube.com/embed/aB3_-efghij?start=5", YouTube + "&start=5")]
    [InlineData("https://www.youtube-nocookie.com/embed/aB3_-efghij", YouTube)]
    [InlineData("https://www.youtube.com/shorts/aB3_-efghij/", YouTube)]
    [InlineData("https://www.youtube.com/live/aB3_-efghij", YouTube)]
    [InlineData("http://www.youtube.com/v/aB3_-efghij&hl=en", YouTube)]
    [InlineData("https://vimeo.com/1234567", Vimeo)]
    [InlineData("http://www.vimeo.com/1234567/?share=copy#t=1m5s", Vimeo + "#t=65s")]
    [InlineData("https://vimeo.com/1234567/0a1b2c3d4e", Vimeo + "&h=0a1b2c3d4e")]
    [InlineData("https://player.vimeo.com/video/1234567?h=0a1b2c3d4e&badge=0", Vimeo + "&h=0a1b2c3d4e")]
    [InlineData("https://player.vimeo.com/video/1234567?h=%22%3E%3Cb", Vimeo)]
    [InlineData("https://vimeo.com/channels/staffpicks/1234567", Vimeo)]
    [InlineData("https://vimeo.com/groups/99/videos/1234567", Vimeo)]
    [InlineData("https://vimeo.com/showcase/99/video/1234567", Vimeo)]
    [InlineData("https://vimeo.com/manage/videos/1234567", Vimeo)]
    [InlineData("http://vimeo.com/moogaloop.swf?clip_id=1234567", Vimeo)]
    [InlineData("https://archive.org/details/Tide_1934.v2", Archive)]
    [InlineData("http://www.archive.org/details/Tide_1934.v2/?start=12", Archive + "&start=12")]
    [InlineData("https://archive.org/embed/Tide_1934.v2/mode/2up", Archive)]
    [InlineData("https://archive.org/details/tide/reel 2.mp4", "https://archive.org/embed/tide/reel%202.mp4?autoplay=1")]
    public void The_usual_addresses_give_the_player_that_tracks_least(string address, string player)
    {
        var video = HostedVideo.Of(new Uri(address));

        Assert.Equal(player, video.PlayerAt(video.Start));
    }

    [Theory]
    [InlineData("https://www.youtube.com/watch?v=short")]
    [InlineData("https://www.youtube.com/watch?v=aB3_-efghij%0A")]
    [InlineData("https://www.youtube.com/watch?v=../../logout")]
    [InlineData("https://www.youtube.com/embed/videoseries?list=PL1")]
    [InlineData("https://www.youtube.com/@harbourfilm")]
    [InlineData("https://youtube.com.a.example/watch?v=aB3_-efghij")]
    [InlineData("https://a.example/vimeo.com/1234567")]
    [InlineData("https://vimeo.com/user1234567")]
    [InlineData("https://vimeo.com/showcase/1234567")]
    [InlineData("https://vimeo.com/channels/1234567")]
    [InlineData("https://archive.org/details/@ann")]
    [InlineData("https://archive.org/download/tide/tide.mp4")]
    [InlineData("https://web.archive.org/web/2001/https://vimeo.com/1234567")]
    public void Lists_people_lookalikes_and_bad_identifiers_give_none(string address) => Assert.Null(HostedVideo.Of(new Uri(address)));
}
