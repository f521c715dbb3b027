using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public sealed class FingerprintTests
{
    // The values are those of release 0.1.0. Replace one only with a change to what its format reads or writes, for an upgrade then
    // reads every record again or gives each a new datestamp. A file that only looks different goes in crosswalks/same-output.tsv.
    [Theory]
    [InlineData("efg", "9a0ac43022d8c5ab", "253bc0eefe8dc92d")]
    [InlineData("en15744", "500ca392bdb48f2f", "d06975734cc3f37e")]
    [InlineData("en15907", "76572930e425334a", "9f6155d3201f241e")]
    [InlineData("filmgate", "bf3e8a7313f36337", "1c109c3ff9743426")]
    [InlineData("frbroo", "acd250da86b1f546", "9faa84f020bfba6f")]
    [InlineData("mexindex", "611f6778eb4716a9", "7f73e5cd0641498c")]
    [InlineData("oai_dc", "b23f38ab4c148768", "a619f8450ba082e9")]
    [InlineData("pbcore", "2f9d9b5bc61192bd", "f0dc56590e3cc2ad")]
    public void A_format_whose_output_is_unchanged_keeps_its_fingerprints(string prefix, string reader, string writer)
    {
        Assert.Equal(reader, Formats.BuiltIn.Get(prefix).ReaderFingerprint);
        Assert.Equal(writer, Formats.BuiltIn.Get(prefix).WriterFingerprint);
    }

    [Fact]
    public void A_file_counts_as_its_earlier_version_only_until_it_changes_again()
    {
        using var folder = new TempFolder();
        var builtIn = Formats.BuiltIn.Get("oai_dc").WriterFingerprint;
        var stylesheet = CrosswalkFile.BuiltIn("oai_dc/write.xsl").Text();

        folder.Write("oai_dc/write.xsl", stylesheet);
        Assert.Equal(builtIn, CrosswalkSet.Load(folder.Path).Get("oai_dc").WriterFingerprint);

        folder.Write("oai_dc/write.xsl", stylesheet.Replace("dc:subject", "dc:coverage", StringComparison.Ordinal));
        Assert.NotEqual(builtIn, CrosswalkSet.Load(folder.Path).Get("oai_dc").WriterFingerprint);
    }
}
