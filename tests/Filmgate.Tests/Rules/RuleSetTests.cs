using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Outline = Filmgate.Tests.Layers.Outline;

namespace Filmgate.Tests.Rules;

public sealed class RuleSetTests
{
    private const string Credit = "<credit type='creator'><role>Regie</role><agent key='k'><name>A / B</name></agent></credit>";

    [Fact]
    public void A_field_is_split_and_nothing_stands_twice() => Assert.Equal(
        "subject=Ships subject=Harbours subject=Cranes",
        Ruled("<subject>Ships, Harbours,, Cranes</subject><subject>Harbours</subject>", Split("subject", ",")));

    [Fact]
    public void A_list_of_names_becomes_a_credit_for_each_and_shares_no_key()
    {
        var ruled = Apply(Work(Credit), Split("creator", "/"));

        Assert.Equal("credit(role=Regie agent(name=A)) credit(role=Regie agent(name=B))", Outline.Of(ruled));
        Assert.All(ruled.Root.AndDescendants(), entity => Assert.Null(entity.Key));
    }

    [Fact]
    public void A_replaced_value_is_parsed_afresh()
    {
        var rule = new Rule(RuleKind.Replace, "date") { Match = RuleMatch.Is, Values = ["the  YEAR after"], Text = "1946" };

        Assert.Equal("1946", Apply(Work("<date>The year after</date>"), rule).Root.First(Field.Date).Code);
    }

    [Fact]
    public void A_map_replaces_and_removes_in_one_step()
    {
        var map = new Rule(RuleKind.Map, "genre") { Values = ["a", "b", "c"], Replacements = ["b", "Two", ""] };

        Assert.Equal("genre=b genre=Two genre=d", Ruled("<genre>A</genre><genre>b</genre><genre>c</genre><genre>d</genre>", map));
    }

    [Fact]
    public void Text_is_never_a_pattern_and_cannot_grow_without_end()
    {
        var literal = new Rule(RuleKind.ReplaceText, "title") { Values = ["(a+)+$", "[video]"], Text = "$1" };
        var growing = new Rule(RuleKind.ReplaceText, "title") { Values = ["a"], Text = new string('a', 1000) };

        Assert.Equal("title=aaa $1 $1", Ruled("<title>aaa (a+)+$ [video]</title>", literal));
        Assert.Equal(1000, Apply(Work("<title>a</title>"), growing, growing, growing, growing).Root.DisplayTitle().Length);
    }

    [Fact]
    public void A_moved_value_goes_to_its_level_and_a_private_one_stays_private()
    {
        Rule[] moves = [new(RuleKind.Move, "subject") { To = "colour" }, new(RuleKind.Move, "note") { To = "creator", ToType = "director" }];

        var ruled = Apply(Work("<subject>Colour</subject><note private='true'>Lind</note>"), moves);

        Assert.Equal("variant(manifestation(colour=Colour)) !credit(role=director agent(name=Lind))", Outline.Of(ruled));
    }

    [Fact]
    public void A_value_that_is_moved_out_of_a_private_level_stays_private() => Assert.Equal(
        "!description=Secret !variant()",
        Ruled("<variant private='true'><note>Secret</note></variant>", new Rule(RuleKind.Move, "note") { To = "description" }));

    [Fact]
    public void A_holder_is_added_to_each_copy_that_lacks_one()
    {
        var holder = new Rule(RuleKind.Add, "holder") { Text = "Us", OnlyIfMissing = true };
        const string Copies = "<variant><manifestation><item><holder>They</holder></item><item key='2'/></manifestation></variant>";

        Assert.Equal("variant(manifestation(item(holder=Us)))", Ruled("", holder));
        Assert.Equal("variant(manifestation(item(holder=They) item(holder=Us)))", Ruled(Copies, holder));
    }

    [Theory]
    [InlineData("<work><title>A</title></work>", true)]
    [InlineData("<work type='text'><title>A</title></work>", false)]
    [InlineData("<agent><name>A</name></agent>", true)]
    public void Only_moving_images_are_kept_and_records_of_people(string xml, bool isKept)
    {
        var document = Documents.Parse(xml);
        var keep = new Rule(RuleKind.Keep, "kind") { Match = RuleMatch.Is, Values = ["Moving Image"] };

        Assert.Same(isKept ? document : null, Apply(document, keep));
    }

    [Theory]
    [InlineData("nowhere", "x", "Field")]
    [InlineData("rights", " ", "Text")]
    [InlineData("rights", "bell\a", "Text")]
    public void A_rule_that_could_fail_on_a_record_is_refused(string field, string text, string part) =>
        Assert.Equal(part, Assert.Single(RuleCheck.FaultsOf(new Rule(RuleKind.Add, field) { Text = text })).Part);

    [Fact]
    public void Any_rules_give_a_record_that_can_be_stored_and_leave_the_received_one_alone()
    {
        var random = new Random(16);
        var received = CatalogueXml.Read(Formats.SplitFile(Surroundings.Sample("catalogue/fanny-och-alexander.xml"))[0].Xml);
        var xml = CatalogueXml.Write(received);
        string AnyField() => RuleField.All[random.Next(RuleField.All.Count)].Name;
        Rule AnyRule() => new((RuleKind)random.Next(2, 8), AnyField()) { Values = ["a"], Replacements = ["b"], Text = "e", To = AnyField() };

        for (var round = 0; round < 300; round++)
        {
            var ruled = Apply(received, [.. Enumerable.Range(0, 12).Select(_ => AnyRule())]);

            DocumentCheck.Ensure("record", ruled);
            Assert.Equal(xml, CatalogueXml.Write(received));
        }
    }

    private static Rule Split(string field, string separator) => new(RuleKind.Split, field) { Text = separator };

    private static RecordDocument Work(string content) => Documents.Parse($"<work>{content}</work>");

    private static string Ruled(string content, params Rule[] rules) => Outline.Of(Apply(Work(content), rules));

    private static RecordDocument Apply(RecordDocument document, params Rule[] rules) =>
        new RuleSet(Rule.ReadAll(Rule.WriteAll(rules)), Formats.BuiltIn.Values).Apply(document);
}
