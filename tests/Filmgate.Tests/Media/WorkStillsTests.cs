using Filmgate.Catalogue;

namespace Filmgate.Tests.Media;

public sealed class WorkStillsTests
{
    [Fact]
    public void The_works_own_stills_come_before_those_of_its_parts_events_and_documents()
    {
        var stills = Of("""
            <part><title>Dawn</title><link type="still">https://a.example/part.jpg</link></part>
            <paratext type="poster"><title>Danish poster</title><link type="file">https://a.example/poster.png?size=2</link></paratext>
            <event><link type="still">https://a.example/premiere.jpg</link></event>
            <variant><manifestation><link type="thumbnail">https://a.example/frame</link></manifestation></variant>
            """);

        Assert.Equal(["frame", "part.jpg", "poster.png?size=2", "premiere.jpg"], stills.Select(still => still.Address.Split('/')[^1]));
        Assert.Equal([null, "Dawn", "Danish poster", null], stills.Select(still => still.Caption));
    }

    [Theory]
    [InlineData("""<link type="still" private="true">https://a.example/a.jpg</link>""")]
    [InlineData("""<paratext private="true"><link>https://a.example/a.jpg</link></paratext>""")]
    [InlineData("""<credit><agent><name>Ann</name><link type="still">https://a.example/portrait.jpg</link></agent></credit>""")]
    [InlineData("""<collection><title>Gifts</title><link type="still">https://a.example/shelves.jpg</link></collection>""")]
    [InlineData("""<paratext><link>https://a.example/contract.pdf</link></paratext>""")]
    [InlineData("""<link type="rights">https://a.example/badge.png</link>""")]
    [InlineData("""<link type="still">https://a.example/master.TIF</link>""")]
    [InlineData("""<link type="still">javascript:alert(1)//://a.jpg</link>""")]
    [InlineData("""<link type="still">//a.example/a.jpg</link>""")]
    [InlineData("""<link type="still">/admin/sign-out</link>""")]
    [InlineData("""<link type="still">https://ann:secret@a.example/a.jpg</link>""")]
    public void What_is_private_shows_something_else_or_cannot_be_shown_is_no_still(string content) => Assert.Empty(Of(content));

    [Fact]
    public void A_picture_counts_once_however_many_levels_and_sizes_have_it()
    {
        var still = Assert.Single(Of("""
            <link type="still" of="s1">https://a.example/full.jpg</link><link type="thumbnail" of="s1">https://a.example/small.jpg</link>
            <variant><link type="still">https://a.example/full.jpg</link></variant>
            """));

        Assert.Equal("https://a.example/full.jpg", still.Address);
        Assert.Equal("https://a.example/small.jpg", still.SmallAddress);
    }

    [Fact]
    public void The_upload_that_staff_chose_leads()
    {
        var upload = $"/files/{new string('a', 32)}.jpg";

        var stills = Of($"""<link type="still">https://a.example/a.jpg</link><link type="still" lead="true">{upload}</link>""");

        Assert.Equal([upload, "https://a.example/a.jpg"], stills.Select(still => still.Address));
    }

    private static List<WorkStill> Of(string content) => WorkStills.Of(Formats.Model($"<work><title>Tide</title>{content}</work>"));
}
