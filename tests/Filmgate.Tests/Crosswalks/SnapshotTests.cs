using VerifyXunit;

namespace Filmgate.Tests;

public sealed class SnapshotTests
{
    public static TheoryData<string, string> Conversions { get; } = Every(
        ["black-tower", "versions"],
        ["filmgate", "oai_dc", "pbcore", "en15744", "en15907", "efg", "frbroo", "ebucore", "marc21", "mods"]);

    [Theory]
    [MemberData(nameof(Conversions))]
    public Task A_sample_is_written_as_before(string sample, string prefix)
    {
        var folder = Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "Crosswalks", "Snapshots");
        var written = Formats.Write(prefix, Formats.Read(File.ReadAllText(Path.Combine(folder, $"{sample}.xml"))));
        return Verifier.Verify(written.ToString(), extension: "xml").UseDirectory(folder).UseFileName($"{sample}.{prefix}").DisableDiff();
    }

    private static TheoryData<string, string> Every(string[] samples, string[] prefixes)
    {
        var data = new TheoryData<string, string>();
        Array.ForEach(samples, sample => Array.ForEach(prefixes, prefix => data.Add(sample, prefix)));
        return data;
    }
}
