using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>Habits of cataloguing that the real records at hand show little of.</summary>
public sealed class OtherLibrariesTests
{
    private const string Title = "245 00 $a Tide";

    [Theory]
    [InlineData("508 ## $a Camera, Ann Lee, Bo van Ek ; editor, Ann Lee.", "Ann Lee: camera-operator, editor|Bo van Ek: camera-operator")]
    [InlineData("508 ## $a Produced and directed by J.R. Roe.", "J.R. Roe: producer, director")]
    [InlineData("511 1# $a Ann Lee, Bo Ek.", "Ann Lee: actor|Bo Ek: actor")]
    [InlineData("511 0# $a Narrator: Ann Lee.", "Ann Lee: narrator")]
    [InlineData("511 1# $a Ann Lee, Bo Ek.\n700 1# $a Lee, Ann.", "Lee, Ann: actor|Bo Ek: actor")]
    [InlineData("511 1# $a Wong Kar-wai.\n700 1# $a Wang, Jiawei.", "Wang, Jiawei: ")]
    [InlineData("511 0# $a Ann Lee, Harvard University.", "")]
    [InlineData("511 0# $a Various Artists.", "")]
    [InlineData("511 0# $a Lee, Ann.", "")]
    [InlineData("508 ## $a Ann Lee, Bo Ek.", "")]
    [InlineData("508 ## $a Music, Ann Lee after themes by Bo Ek.", "")]
    public void A_name_that_only_a_note_has_is_a_credit_where_nothing_else_could_be_meant(string fields, string credits) =>
        Assert.Equal(credits, string.Join('|', Marc.Read($"{Title}\n{fields}").Credits()));

    [Theory]
    [InlineData("044 ## $a au $a nyu", "AT US", "")]
    [InlineData("044 ## $c XA-DE-NW", "DE", "")]
    [InlineData("044 ## $a sw\n040 ## $e amim\n260 ## $b Harbour Film", "SE", "")]
    [InlineData("044 ## $a cau $a th\n260 ## $b Harbour Video", "", "United States, Thailand")]
    public void A_coded_country_is_the_films_only_where_it_cannot_be_the_publishers(string fields, string countries, string others)
    {
        var work = Marc.Read($"{Title}\n{fields}");

        Assert.Equal(countries, string.Join(' ', work.All(Field.Country).Select(country => country.Code)));
        Assert.Equal(others, string.Join(", ", work.All(Field.Detail).Where(detail => !detail.IsPrivate).Select(detail => detail.Text)));
    }

    [Fact]
    public void Paths_passwords_and_a_directors_gift_stay_private()
    {
        var work = Marc.Read($"""
            {Title}
            700 1# $a Lee, Ann, $e director, $e donor.
            856 70 $u file:///vault/tide.mov
            856 10 $u ftp://staff:vault@ftp.example.org/tide.mov
            856 40 $u https://films.example.org:8443/@harbour/tide.mp4
            """);

        var shown = Formats.InPublic(work);
        Assert.Equal(3, work.All(Field.Link).Count());
        Assert.DoesNotContain("vault", shown);
        Assert.DoesNotContain("donor", shown);
        Assert.Contains("Lee, Ann", shown);
        Assert.Contains("@harbour", shown);
    }
}
