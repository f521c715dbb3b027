using System.Xml.Linq;

namespace Filmgate.Tests;

public class LayoutTests
{
    private static readonly string Src = Path.Combine(Surroundings.Checkout, "src");
    private static readonly List<SourceFile> Source = SourceFile.AllIn(Src);

    [Theory]
    [InlineData("Catalogue", "")]
    [InlineData("Crosswalks", "Catalogue")]
    [InlineData("Search", "Catalogue")]
    [InlineData("Harvester", "Catalogue Crosswalks")]
    [InlineData("Curation", "Catalogue Crosswalks")]
    public void A_project_uses_only_those_below_it(string project, string expected)
    {
        var references = XElement.Load(Path.Combine(Src, project, $"{project}.csproj")).Descendants("ProjectReference");

        var used = references.Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include").Value));

        Assert.Equal(expected, string.Join(' ', used.Order()));
    }

    [Fact]
    public void Folders_depend_on_each_other_in_one_direction()
    {
        Assert.Contains(Source, file => file.Path == "Catalogue/Writing/CatalogueWriter.cs");
        AssertNone(FolderCycles.In(Source));
    }

    [Fact]
    public void A_cycle_is_found_through_types_extension_methods_and_pages()
    {
        List<SourceFile> files =
        [
            new("P/A/One.cs", "static class One { static void Wire(this int number) => Two.Run(); }"),
            new("P/B/Two.cs", "class Two;"),
            new("P/B/Page.cshtml", "@model Three"),
            new("P/C/Three.cs", "class Three { void Run() => 1.Wire(); }"),
            new("P/D/Four.cs", "class Four : Three;"),
        ];

        Assert.Equal(["P/A -> P/B: Two", "P/B -> P/C: Three", "P/C -> P/A: Wire()"], FolderCycles.In(files));
    }

    [Fact]
    public void The_source_has_no_chained_conditional_no_tuple_assignment_and_no_long_line() =>
        AssertNone(Source.SelectMany(HardReading.In));

    [Fact]
    public void Stylesheets_have_no_long_line()
    {
        var stylesheets = Directory.GetFiles(Path.Combine(Surroundings.Checkout, "crosswalks"), "*.xsl", SearchOption.AllDirectories);

        Assert.NotEmpty(stylesheets);
        AssertNone(stylesheets.SelectMany(path => HardReading.LongLines(path, File.ReadAllText(path))));
    }

    [Theory]
    [InlineData("var a = b ? 1 : c ? 2 : 3;", "chained conditional")]
    [InlineData("var (a, b) = (1, 2);", "tuple assignment")]
    [InlineData("(a, b) = (1, 2);", "tuple assignment")]
    public void Hard_reading_is_found(string code, string fault) =>
        Assert.Equal([$"P/A.cs:1 {fault}"], HardReading.In(new SourceFile("P/A.cs", code)));

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));
}
