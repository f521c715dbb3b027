using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public class RightsTextTests
{
    private const string Statements = "http://rightsstatements.org/vocab/";
    private const string Licences = "http://creativecommons.org/licenses/";
    private const string PublicDomain = "http://creativecommons.org/publicdomain/";

    [Theory]
    [InlineData("https://rightsstatements.org/page/InC/1.0/?language=en", Statements + "InC/1.0/")]
    [InlineData("www.rightsstatements.org/vocab/inc-edu/1.0", Statements + "InC-EDU/1.0/")]
    [InlineData("http://rightsstatements.org/vocab/NoC-US/", Statements + "NoC-US/1.0/")]
    [InlineData("In Copyright", Statements + "InC/1.0/")]
    [InlineData("IN COPYRIGHT – EDUCATIONAL USE PERMITTED", Statements + "InC-EDU/1.0/")]
    [InlineData("In Copyright. Write to the archive before you show it.", Statements + "InC/1.0/")]
    [InlineData("CNE", Statements + "CNE/1.0/")]
    [InlineData("https://creativecommons.org/licenses/by/4.0/legalcode.de", Licences + "by/4.0/")]
    [InlineData("https://creativecommons.org/licenses/by/4.0/de/", Licences + "by/4.0/")]
    [InlineData("https://creativecommons.org/licenses/by-sa/3.0/de/deed.en", Licences + "by-sa/3.0/de/")]
    [InlineData("http://creativecommons.org/licenses/by/3.0/deed.de", Licences + "by/3.0/")]
    [InlineData("http://creativecommons.org/licenses/by-nd/2.0/rdf", Licences + "by-nd/2.0/")]
    [InlineData("© Ada Ek. Licensed (http://creativecommons.org/licenses/by-nc/3.0), but not the stills.", Licences + "by-nc/3.0/")]
    [InlineData("Creative Commons [CC BY-NC-ND] http://creativecommons.org/licenses/by-nc-nd/3.0/de/", Licences + "by-nc-nd/3.0/de/")]
    [InlineData("CC BY-SA 4.0", Licences + "by-sa/4.0/")]
    [InlineData("cc-by-nc-sa-3.0-nl", Licences + "by-nc-sa/3.0/nl/")]
    [InlineData("CC BY 3.0 at the request of the donor", Licences + "by/3.0/")]
    [InlineData("Attribution-NonCommercial-NoDerivs 3.0 United States", Licences + "by-nc-nd/3.0/us/")]
    [InlineData("Creative Commons Attribution-ShareAlike 3.0 Unported licence (CC BY-SA)", Licences + "by-sa/3.0/")]
    [InlineData("Namensnennung - Keine Bearbeitung 3.0 Deutschland", Licences + "by-nd/3.0/de/")]
    [InlineData("Film: CC BY 4.0. Metadata: CC0.", Licences + "by/4.0/")]
    [InlineData("Creative Commons Zero v1.0 Universal", PublicDomain + "zero/1.0/")]
    [InlineData("https://creativecommons.org/publicdomain/mark/1.0/deed.sv", PublicDomain + "mark/1.0/")]
    public void A_usual_spelling_gets_the_canonical_address(string text, string code)
    {
        var parsed = Formats.BuiltIn.Values.Parse(Field.Rights, text);

        Assert.Equal(new Parsed(code, RightsStatements.Find(code).Label), parsed);
    }

    [Theory]
    [InlineData("CC BY-SA", true)]
    [InlineData("https://creativecommons.org/licenses/by-nc/", true)]
    [InlineData("https://creativecommons.org/licenses/by/5.0/", true)]
    [InlineData("https://creativecommons.org/licenses/by/3.0/xx/", true)]
    [InlineData("CC BY-ND-SA 4.0", true)]
    [InlineData("Creative Commons Attribution-Noncommerical 3.0", true)]
    [InlineData("CC BY 4.0 or CC BY-NC 4.0", true)]
    [InlineData("CC BY-NC 4.0 http://creativecommons.org/licenses/by/4.0/", true)]
    [InlineData("This film is not under CC BY 4.0", true)]
    [InlineData("The music is under https://creativecommons.org/licenses/by/4.0/", true)]
    [InlineData("CC BY 4.0?", true)]
    [InlineData("In copyright?", false)]
    [InlineData("Not in copyright", false)]
    [InlineData("Public domain", false)]
    [InlineData("All rights reserved. Attribution required.", false)]
    [InlineData("Harbour Films; Inc.", false)]
    [InlineData("https://notcreativecommons.org/licenses/by/4.0/", false)]
    public void Nothing_doubtful_gets_a_code(string text, bool isPointedOut)
    {
        var parsed = Formats.BuiltIn.Values.Parse(Field.Rights, text);

        Assert.Null(parsed.Code);
        Assert.Equal(isPointedOut, parsed.Doubt is not null);
    }

    [Fact]
    public void Links_and_references_count_and_a_holder_does_not()
    {
        var work = Formats.Model($"""
            <work>
              <rights type="holder">CNE</rights>
              <rights ref="https://rightsstatements.org/page/NKC/1.0/">We know of none</rights>
              <link type="licence">{Licences}by/4.0</link>
              <link>{Licences}by/3.0</link>
            </work>
            """);

        Assert.Equal([null, Statements + "NKC/1.0/", Licences + "by/4.0/", null], work.Statements.Select(said => said.Code));
        Assert.Equal("We know of none", work.Statements[1].Display);
    }

    [Fact]
    public void Each_term_of_the_list_is_a_statement_with_that_label_and_a_meaning()
    {
        var terms = Formats.BuiltIn.Values.Vocabularies.Get("rights").Terms;

        Assert.Equal(20, terms.Count);
        Assert.All(terms, term => Assert.Equal(term.Label, RightsStatements.Find(term.Code).Label));
        Assert.All(terms, term => Assert.EndsWith(".", RightsStatements.Find(term.Code).Meaning, StringComparison.Ordinal));
    }

    [FactNeeding(Need.ReferenceData)]
    public void Every_published_address_is_known_in_each_spelling_and_so_is_whether_Europeana_takes_it()
    {
        var rows = File.ReadLines(ReferenceData.PathOf("standards/vocab/rights/rights-uris.tsv")).Skip(1).Select(line => line.Split('\t'));

        Assert.All(rows, cells =>
        {
            var secure = cells[0].Replace("http:", "https:", StringComparison.Ordinal);
            string[] spellings = [cells[0], secure.TrimEnd('/'), $"{secure}deed.fr", $"See {secure}legalcode."];
            Assert.All(spellings, text => Assert.Equal(cells[0], Formats.BuiltIn.Values.Parse(Field.Rights, text).Code));
            Assert.Equal(cells[2] == "yes", RightsStatements.Find(cells[0]).IsTakenByEuropeana);
        });
    }
}
