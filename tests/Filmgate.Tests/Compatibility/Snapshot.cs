using VerifyXunit;

namespace Filmgate.Tests.Compatibility;

/// <summary>
/// A sorted list of what programs can rely on, one fact to a line. Current/ has today's, where an addition is reviewed and accepted.
/// Released/ has a frozen copy for each release, so that accepting a new snapshot cannot hide a removal.
/// </summary>
internal static class Snapshot
{
    public static readonly string Folder = Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "Compatibility");

    public static Task VerifyAsync(string name, IEnumerable<string> facts)
    {
        var current = facts.Distinct().Order(StringComparer.Ordinal).ToList();
        foreach (var release in Directory.GetDirectories(Path.Combine(Folder, "Released")))
        {
            var lost = Lost(File.ReadLines(Path.Combine(release, $"{name}.txt")), current);
            var version = Path.GetFileName(release);
            Assert.True(lost.Count == 0, $"Release {version} promised these, and they are gone:\n{string.Join('\n', lost)}");
        }

        return Verifier.Verify(string.Join('\n', current))
            .UseDirectory(Path.Combine(Folder, "Current"))
            .UseFileName(name)
            .DisableDiff();
    }

    /// <summary>A line may gain a detail after a colon, as a key that was always null gains a type.</summary>
    public static List<string> Lost(IEnumerable<string> released, List<string> current)
    {
        var withoutDetails = current.Select(line => line.Split(": ")[0]);
        return [.. released.Except(current).Except(withoutDetails)];
    }
}
