namespace Filmgate.Crosswalks;

/// <summary>Why an element is not read, in words.</summary>
internal static class Refusals
{
    public static string LookAlike(string element, RootRule rule) =>
        $"<{element}> is {rule.Is ?? "another format with the same names"}. It is not in a known format, and is not read.";

    public static string NotARecord(string element, string ns, string prefix) =>
        $"<{element}> (namespace \"{ns}\") is not a record in the format {prefix}.";
}
