using Filmgate.Catalogue;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public sealed class MergingTests
{
    private const string Fanny = "Fanny och Alexander";

    [Fact]
    public void Identical_statements_stand_once_with_all_their_sources()
    {
        var work = Merge(
            Work(Fanny, 1982, "Ingmar Bergman", "<genre>Drama</genre><country code='SE'>Sverige</country>"),
            Work("FANNY OCH ALEXANDER", 1982, more: "<genre>drama</genre><genre>Family saga</genre><country code='SE'>Sweden</country>"
                + Credit("Bergman, Ingmar", "Writer")));
        var root = work.Document.Root;
        Assert.Equal([$"{Fanny} a,b", "1982 a,b", "Drama a,b", "Sverige a,b", "Family saga b"], Said(work, root));
        var credit = Assert.Single(root.Children);
        Assert.Equal(["Director a", "Writer b"], Said(work, credit));
        Assert.Equal(["Ingmar Bergman a,b"], Said(work, Assert.Single(credit.Children)));
        Assert.Empty(work.Disagreements);
    }

    [Fact]
    public void What_is_true_of_one_publication_is_not_said_of_another()
    {
        var print = $"<manifestation><gauge>35 mm</gauge><colour>Colour</colour>{Credit("Sandrews", type: "publisher")}"
            + "<item><holder>Archive</holder></item></manifestation>";
        var work = Merge(
            Work(Fanny, 1982, "Ingmar Bergman", "<variant><manifestation><carrier>DVD</carrier></manifestation></variant>"),
            Work(Fanny, more: $"<variant>{Credit("Ingmar Bergman", "Director")}{print}</variant>"),
            Work(Fanny, more: $"<gauge>35 mm</gauge>{Credit("Sandrews", type: "publisher")}"),
            Work(Fanny, more: $"<variant>{print}</variant>"));
        var root = work.Document.Root;
        Assert.Equal([$"{Fanny} a,b,c,d", "1982 a"], Said(work, root));
        Assert.Equal(["a", "b"], work.SourcesOf(Assert.Single(root.All(EntityKind.Credit))));
        var publications = Assert.Single(root.All(EntityKind.Variant)).Children;
        Assert.Equal(2, publications.Count);
        Assert.Equal(["DVD a"], Said(work, publications[0]));
        Assert.Empty(publications[0].Children);
        Assert.Equal(["35 mm b,c,d", "Colour b,d"], Said(work, publications[1]));
        Assert.Equal(["b", "c", "d"], work.SourcesOf(Assert.Single(publications[1].All(EntityKind.Credit))).Order());
        Assert.Equal(["b", "d"], publications[1].All(EntityKind.Item).SelectMany(work.SourcesOf));
    }

    [Fact]
    public void Versions_stay_apart_and_a_credit_that_all_of_them_have_moves_to_the_work()
    {
        string Version(string title, int minutes, string more = "") =>
            $"<variant>{Title(title)}{Minutes(minutes)}{Credit("Sven Nykvist", "Camera")}{more}</variant>";
        var work = Merge(
            Work(Fanny, more: Version("Cinema version", 188)),
            Work(Fanny, more: Version("Cinema version", 188) + Version(
                "Television version", 312, Credit("Example Speaker", "Dubbing", "contributor"))));
        var root = work.Document.Root;
        Assert.Equal(["Sven Nykvist"], root.All(EntityKind.Credit).Select(Credits.AgentName));
        Assert.Equal(["", "Example Speaker"],
            root.All(EntityKind.Variant).Select(variant => string.Concat(variant.Children.Select(Credits.AgentName))));
        Assert.Empty(work.Disagreements);
    }

    [Fact]
    public void Disagreements_are_shown_side_by_side_and_saying_less_is_none()
    {
        var work = Merge(
            Work(Fanny, 1982, more: $"<country>Sweden</country>{Minutes(188)}"),
            Work(Fanny, 1983, more: "<country>Sweden</country><country>France</country>"
                + $"<variant><manifestation>{Minutes(197)}</manifestation></variant>"),
            Work(Fanny, 1982));
        Assert.Equal(
            ["Year: 1982 a,c / 1983 b", "Duration: 188 min a / 197 min b"],
            work.Disagreements.Select(point =>
                $"{point.Topic}: {string.Join(" / ", point.Claims.Select(claim => $"{claim.Value} {string.Join(',', claim.Sources)}"))}"));
    }

    [Theory]
    [InlineData("Black Tower", 0)]
    [InlineData("Black Tower, The", 0)]
    [InlineData("A Black Tower", 1)]
    public void A_dropped_article_is_no_disagreement(string title, int disagreements) =>
        Assert.Equal(disagreements, Merge(Work("The Black Tower", 1987), Work(title, 1987)).Disagreements.Count);

    [Fact]
    public void A_full_record_merged_with_its_twin_gains_only_copies_and_neither_is_altered()
    {
        var xml = File.ReadAllBytes(Surroundings.Sample("catalogue/fanny-och-alexander.xml"));
        RecordDocument Read() => CatalogueXml.Read(System.Text.Encoding.UTF8.GetBytes(
            System.Xml.Linq.XDocument.Load(new MemoryStream(xml)).Descendants().First(element => element.Name.LocalName == "record")
                .ToString()));
        static string Shape(RecordDocument document) => string.Join(' ', document.Root.AndDescendants()
            .Where(entity => entity.Kind is EntityKind.Variant or EntityKind.Manifestation)
            .Select(entity => $"{entity.Kind}/{entity.Statements.Count}"));

        var (one, other) = (Read(), Read());
        var work = new MergedWork([new(1, "a", "1", one), new(2, "b", "2", other)]);
        Assert.Equal(Shape(one), Shape(work.Document));
        Assert.Equal(one.Root.Children.Count, work.Document.Root.Children.Count);
        Assert.Empty(work.Disagreements);
        Assert.All([one, other], member => Assert.Equal(CatalogueXml.Write(Read()), CatalogueXml.Write(member)));
    }

    private static MergedWork Merge(params string[] works) =>
        new([.. works.Select((work, i) => new WorkMember(i + 1, $"{(char)('a' + i)}", $"{i}", Documents.Parse(work)))]);

    private static IEnumerable<string> Said(MergedWork work, Entity entity) =>
        entity.Statements.Select(statement => $"{statement.Text} {string.Join(',', work.SourcesOf(statement).Order())}");
}
