using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public sealed class FingerprintTests
{
    // Replace a value only with a change to what its format reads or writes, for an upgrade then
    // reads every record again or gives each a new datestamp. A file that only looks different goes in crosswalks/same-output.tsv.
    [Theory]
    [InlineData("efg", "b9100145d5de12a5", "4947cc035a573ab2")]
    [InlineData("en15744", "3b4cfc17e965948f", "179d7d0a953aaa9d")]
    [InlineData("en15907", "7efabd9bd2552350", "c11055b2e2a5a899")]
    [InlineData("filmgate", "e2ca722b30b5480c", "8e23877693162734")]
    [InlineData("frbroo", "d1ddd14b23e83f95", "4b9ac30c49fdbac2")]
    [InlineData("mexindex", "dcde2739dfdaeaf0", "83a80437f907c417")]
    [InlineData("oai_dc", "90e5e342b6ec4884", "fcb1d0c95e3d0db6")]
    [InlineData("pbcore", "9e771828dc97debb", "13b9c9ee144a0441")]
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
