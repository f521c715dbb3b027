using Filmgate.Catalogue;

namespace Filmgate.Tests;

public class AuthorityTests
{
    [Theory]
    [InlineData("http://viaf.org/viaf/73851213", "", "VIAF 73851213")]
    [InlineData("https://www.viaf.org/en/viaf/73851213/#Bergman,_Ingmar", "", "VIAF 73851213")]
    [InlineData("VIAF ID: 73851213 (Personal)", "", "VIAF 73851213")]
    [InlineData("(viaf)73851213", "", "VIAF 73851213")]
    [InlineData("73851213", "viaf", "VIAF 73851213")]
    [InlineData("73851213", "https://viaf.org", "VIAF 73851213")]
    [InlineData("ISNI 0000 0001 2139 484x", "", "ISNI 000000012139484X")]
    [InlineData("https://isni.org/isni/000000012139484X", "", "ISNI 000000012139484X")]
    [InlineData("0000000218250097", "ORCID iD", "ORCID 0000-0002-1825-0097")]
    [InlineData(" https://orcid.org/0000-0002-1825-0097", "ISNI", "ORCID 0000-0002-1825-0097")]
    [InlineData("(DE-588)118509519", "", "GND 118509519")]
    [InlineData("http://d-nb.info/gnd/16046240-x", "", "GND 16046240-X")]
    [InlineData("gnd:118509519", "", "GND 118509519")]
    [InlineData("q7546", "Wikidata", "Wikidata Q7546")]
    [InlineData("https://www.wikidata.org/wiki/Q7546", "", "Wikidata Q7546")]
    [InlineData("http://id.loc.gov/authorities/names/no2005073255.html", "", "LCNAF no2005073255")]
    [InlineData("(DLC)n  79021164", "", "LCNAF n79021164")]
    [InlineData("n 79-21164", "naf", "LCNAF n79021164")]
    [InlineData("LCNAF no2005073255", "", "LCNAF no2005073255")]
    [InlineData("73851213", "local", null)]
    [InlineData("Q7546", "", null)]
    [InlineData("https://example.org/people/73851213", "VIAF", null)]
    [InlineData("http://viaf.org/viaf/sourceID/DNB|1080327010", "VIAF", null)]
    [InlineData("http://id.loc.gov/authorities/subjects/sh85139024", "", null)]
    [InlineData("0000-0000-0000-0000", "ORCID", null)]
    public void An_identifier_has_one_spelling_and_needs_its_authority_named(string text, string scheme, string? expected)
    {
        var found = Authority.Parse(text, scheme);

        Assert.Equal(expected, found?.ToString());
        Assert.Equal(found, Authority.Parse(found?.Address));
    }

    [Fact]
    public void An_agent_has_those_of_its_key_its_links_and_its_names()
    {
        var agent = Documents.Parse("""
            <agent key="gnd:118509519">
              <name scheme="VIAF" ref="73851213" version="2">Ingmar Bergman</name>
              <link>https://www.wikidata.org/wiki/Q7546</link>
              <note>https://www.wikidata.org/wiki/Q43247</note>
            </agent>
            """).Root;

        Assert.Equal(["VIAF 73851213", "Wikidata Q7546", "GND 118509519"], Authority.Of(agent).Select(found => $"{found}"));
    }
}
