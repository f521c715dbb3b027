using System.IO.Enumeration;
using System.Text.Json;

namespace Filmgate.Tests;

public sealed class LicenceTests
{
    [Fact]
    public void Every_library_in_the_program_has_its_licence_listed()
    {
        var page = File.ReadAllText(Path.Combine(Surroundings.Checkout, "docs", "licences.md"));
        var listed = page.Split('`').Where((name, at) => at % 2 == 1 && name != "*").ToList();
        var dependencies = JsonElement.Parse(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "filmgate.deps.json")));
        var libraries = dependencies.GetProperty("libraries").EnumerateObject()
            .Where(library => library.Value.GetProperty("type").GetString() == "package")
            .Select(library => library.Name.Split('/')[0]).ToList();

        Assert.Contains("Quartz", libraries);
        Assert.All(libraries, library => Assert.Contains(listed, name => FileSystemName.MatchesSimpleExpression(name, library)));
    }
}
