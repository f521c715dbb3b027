using Filmgate.Search;

namespace Filmgate.Tests;

public class NameLikenessTests
{
    [Theory]
    [InlineData("Keane, Mary", "Mary Keane", "Same")]
    [InlineData("KEANE, Mary.", "Mary Keane (director)", "Same")]
    [InlineData("Bergman, Ingmar, 1918-2007, film director.", "Ingmar Bergman 1918-2007", "Same")]
    [InlineData("Ingmar Bergman, director", "[Bergman, Ingmar]", "Same")]
    [InlineData("Sjöström, Victor", "Victor Sjostrom", "Same")]
    [InlineData("Griffith, D. W. (David Wark), 1875-1948", "David Wark Griffith", "Same")]
    [InlineData("Griffith, D.W.", "D. W. Griffith", "Same")]
    [InlineData("De Mille, Cecil B.", "Cecil B. DeMille", "Same")]
    [InlineData("Trier, Lars von", "von Trier, Lars", "Same")]
    [InlineData("Kurosawa Akira", "Akira Kurosawa", "Same")]
    [InlineData("黒澤 明", "黒澤明", "Same")]
    [InlineData("O'Brien, Pat", "Pat O’Brien", "Same")]
    [InlineData("Sir Alfred Hitchcock", "Hitchcock, Alfred, Sir", "Same")]
    [InlineData("Chaney Jr., Lon", "Lon Chaney, Jr.", "Same")]
    [InlineData("Fairbanks, Douglas, Jr.", "Douglas Fairbanks Jr", "Same")]
    [InlineData("The Granada Television Ltd.", "Granada Television", "Same")]
    [InlineData("Victor Sjoestroem", "Victor Sjöström", "Close")]
    [InlineData("Jos? Ferrer", "Ferrer, José", "Close")]
    [InlineData("Ernst Ingmar Bergman", "Bergman, Ingmar", "Close")]
    [InlineData("Sidney J. Furie", "Sidney Furie", "Close")]
    [InlineData("RTÉ, Dublin", "RTÉ", "Close")]
    [InlineData("Bergman, I.", "Ingmar Bergman", "Shortened")]
    [InlineData("Chris Marker", "Christopher Marker", "Shortened")]
    [InlineData("Lon Chaney", "Lon Chaney Jr.", "Possible")]
    [InlineData("Mrs. Sidney Drew", "Drew, Sidney", "Possible")]
    [InlineData("Paul Meyer", "Paula Meyer", "Possible")]
    [InlineData("Bergman", "Ingmar Bergman", "Possible")]
    [InlineData("Joel and Ethan Coen", "Joel Coen", "Possible")]
    [InlineData("J. B. Smith", "B. J. Smith", "Possible")]
    [InlineData("Granada Television", "Granada Television International", "Possible")]
    [InlineData("Lon Chaney Sr.", "Lon Chaney Jr.", "None")]
    [InlineData("Ingrid Bergman", "Ingmar Bergman", "None")]
    [InlineData("John A. Smith", "John B. Smith", "None")]
    [InlineData("I. Bergman", "Ernst Ingmar Bergman", "None")]
    [InlineData("British Film Institute", "B. Institute", "None")]
    public void Two_forms_fit_as_well_in_either_order(string one, string other, string fit)
    {
        Assert.Equal(fit, $"{NameLikeness.Of(new AgentName(one, null), new AgentName(other, null))}");
        Assert.Equal(fit, $"{NameLikeness.Of(new AgentName(other, null), new AgentName(one, null))}");
    }

    [Theory]
    [InlineData("Bergman, Ingmar, 1918-2007.", "Ingmar Bergman (1918-2007)", "1918–2007")]
    [InlineData("Smith, John (b. 1952)", "John Smith (b. 1952)", "1952–")]
    [InlineData("Smith, John, 1952-", "John Smith (1952-)", "1952–")]
    [InlineData("Smith, John, d. 1931", "John Smith (d. 1931)", "–1931")]
    [InlineData("Smith, John, ca. 1850-1931", "John Smith (ca. 1850-1931)", "c. 1850–1931")]
    [InlineData("Smith, John, active 1920-1931", "John Smith (active 1920-1931)", null)]
    [InlineData("Fairbanks, Douglas, Jr.", "Douglas Fairbanks, Jr.", null)]
    [InlineData("Ann Lee, Bo Day, Cy Orr", "Ann Lee, Bo Day, Cy Orr", null)]
    [InlineData("RTÉ, Dublin", "RTÉ, Dublin", null)]
    [InlineData("20th Century Fox", "20th Century Fox", null)]
    public void A_name_has_a_heading_and_may_give_life_dates(string text, string heading, string? life)
    {
        var person = Portrait.Of(new AgentName(text, null));

        Assert.Equal(heading, person.Heading);
        Assert.Equal(life, person.Life);
    }

    [Theory]
    [InlineData("Unknown", true)]
    [InlineData("[Various artists]", true)]
    [InlineData("N.N.", true)]
    [InlineData("Regisseur unbekannt", true)]
    [InlineData("???", true)]
    [InlineData("", true)]
    [InlineData("()", true)]
    [InlineData("Na Hong-jin", false)]
    public void A_placeholder_names_nobody(string text, bool isNobody) => Assert.Equal(isNobody, new AgentName(text, null).IsNobody);
}
