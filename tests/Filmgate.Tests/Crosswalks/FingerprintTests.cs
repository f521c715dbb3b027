using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public sealed class FingerprintTests
{
    // Replace a value only with a change to what its format reads or writes, for an upgrade then
    // reads every record again or gives each a new datestamp. A file that only looks different goes in crosswalks/same-output.tsv.
    [Theory]
    [InlineData("efg", "6dbe36612f51c351", "344fcb26a288d358")]
    [InlineData("en15744", "fa69409b6a43b96b", "f145dd16a9843b25")]
    [InlineData("en15907", "871c0d275b4feb93", "8e918d6a9aee4d99")]
    [InlineData("filmgate", "e0d5345063d8014f", "8e23877693162734")]
    [InlineData("frbroo", "95aa62b114203bf8", "127e858c21963fd3")]
    [InlineData("mexindex", "87c4ff5e1f1955a5", "e242f443a311875a")]
    [InlineData("oai_dc", "c93b411aafa21f10", "8a8a736bace9a9c7")]
    [InlineData("pbcore", "25a3cd84c27b4a43", "d4fc96096cfba96c")]
    public void A_format_whose_output_is_unchanged_keeps_its_fingerprints(string prefix, string reader, string writer)
    {
        var format = Formats.BuiltIn.Get(prefix);

        Assert.Equal($"{reader} {writer}", $"{format.ReaderFingerprint} {format.WriterFingerprint}");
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
