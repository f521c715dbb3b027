using CsCheck;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Xunit.Abstractions;

namespace Filmgate.Tests;

/// <summary>The rule of a profile's set, which every record that is written goes through.</summary>
public sealed class ConformanceTests(ITestOutputHelper output)
{
    private const string Whole = """
        <work><title>Black Tower</title><date>1987</date><description>A tower follows a man.</description><rights>The artist</rights>
          <credit type="contributor"><role>Editor</role><agent><name>Example Editor</name></agent></credit>
          <variant><credit type="contributor"><role>Director</role><agent><name>John Smith</name></agent></credit>
            <manifestation><mediaType>Moving Image</mediaType></manifestation></variant>
        </work>
        """;

    [Theory]
    [InlineData("The artist", "The artist", null, 4000)]
    [InlineData("<rights>The artist</rights>", "", "Rights is mandatory", 400)]
    [InlineData("<rights>", "<rights private='true'>", "Rights is mandatory", 800)]
    [InlineData(">Director<", ">Actor<", "Creator is mandatory", 600)]
    [InlineData("1987", "long ago", "Date cannot be read from \"long ago\"", 1200)]
    [InlineData("Moving Image", "Moving Imgae", "Did you mean \"Moving Image\"?", 1200)]
    public void A_record_is_judged_in_little_memory(string good, string bad, string? objection, int mostBytes)
    {
        const int Rounds = 100;
        var profile = new ProfileSet(null, Formats.BuiltIn).Get("mexindex");
        var document = new RecordDocument(Formats.Model(Whole.Replace(good, bad)));
        Assert.Equal(objection is null, profile.IsMetBy(document));
        Assert.Equal(objection is null, profile.Objection([document]) is null);
        Assert.Contains(objection ?? "", profile.Objection([document]) ?? "");

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var round = 0; round < Rounds; round++)
        {
            profile.IsMetBy(document);
        }

        var bytes = (GC.GetAllocatedBytesForCurrentThread() - before) / Rounds;
        output.WriteLine($"{bytes} bytes for each record");
        Assert.InRange(bytes, 0, mostBytes);
    }

    [Fact]
    public void Two_wordings_are_the_same_exactly_when_they_fold_alike()
    {
        var text = Gen.OneOf("a", "A", "á", "b", "1", " ", "-", "_").Array[0, 3].Select(parts => string.Concat(parts));

        Assert.All(
            Gen.Select(text, text).Cases(3000, seed: "0000000000a3"),
            pair => Assert.Equal(Wording.Fold(pair.Item1) == Wording.Fold(pair.Item2), Wording.Same(pair.Item1, pair.Item2)));
    }
}
