using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public sealed class FingerprintTests
{
    // Replace a value only with a change to what its format reads or writes, for an upgrade then
    // reads every record again or gives each a new datestamp. A file that only looks different goes in crosswalks/same-output.tsv.
    [Theory]
    [InlineData("efg", "3b5dc4dd38dc79d5", "881d76ede89c0e47")]
    [InlineData("en15744", "fccb797de738afef", "b7dd4d68fa04373c")]
    [InlineData("en15907", "c6fa2f9e28724cab", "8e918d6a9aee4d99")]
    [InlineData("filmgate", "62bc3342df16a227", "8e23877693162734")]
    [InlineData("frbroo", "909c99cad48ba0b4", "127e858c21963fd3")]
    [InlineData("mexindex", "b70a0fd92beafe7f", "4a77e097bbf150fc")]
    [InlineData("oai_dc", "a60a69e262f377f2", "7d084053ae99441b")]
    [InlineData("pbcore", "75ff8a26383d9392", "d4fc96096cfba96c")]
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
