using System.Text;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public sealed class OriginalRootTests
{
    private const string Xsi = "http://www.w3.org/2001/XMLSchema-instance";

    [Theory]
    [InlineData("<r xmlns='n'/>", $"<r xmlns='n' xmlns:xsi=\"{Xsi}\" xsi:schemaLocation=\"n s.xsd\"/>")]
    [InlineData("<r xmlns='n' a='x>\"é'>å</r>", $"<r xmlns='n' a='x>\"é' xmlns:xsi=\"{Xsi}\" xsi:schemaLocation=\"n s.xsd\">å</r>")]
    [InlineData(
        $"<r xmlns='n' xmlns:xsi='{Xsi}' xsi:schemaLocation='n s.xsd'>t</r>",
        $"<r xmlns='n' xmlns:xsi='{Xsi}' xsi:schemaLocation='n s.xsd'>t</r>")]
    [InlineData(
        $"<r xmlns:xsi='{Xsi}' xsi:schemaLocation='m m.xsd?a&amp;b\n n old.xsd' xmlns='n'/>",
        $"<r xmlns:xsi='{Xsi}' xmlns='n' xsi:schemaLocation=\"n s.xsd m m.xsd?a&#38;b\"/>")]
    [InlineData(
        $"<r xmlns='n' xmlns:i='{Xsi}' i:schemaLocation='n'/>",
        $"<r xmlns='n' xmlns:i='{Xsi}' xmlns:xsi=\"{Xsi}\" xsi:schemaLocation=\"n s.xsd\"/>")]
    [InlineData(
        "<r xmlns='n' xmlns:xsi='other'/>",
        $"<r xmlns='n' xmlns:xsi='other' xmlns:schemaInstance=\"{Xsi}\" schemaInstance:schemaLocation=\"n s.xsd\"/>")]
    public void Only_the_schema_location_of_a_harvested_record_changes(string original, string served)
    {
        using var output = new XmlBuffer();

        OriginalRoot.Copy(Encoding.UTF8.GetBytes(original), "n", "s.xsd", output);

        Assert.Equal(served, Encoding.UTF8.GetString(output.ToArray()));
    }
}
