using System.Text.Json;
using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

internal enum RuleKind
{
    Keep,
    LeaveOut,
    Split,
    Replace,
    ReplaceText,
    Map,
    Move,
    Add,
}

/// <summary>Which values of a field a rule is about. Texts are compared as they stand, and never as patterns.</summary>
internal enum RuleMatch
{
    Any,
    Is,
    Contains,
    StartsWith,
}

/// <summary>One step of a source's clean-up. docs/rules.md says what each kind does.</summary>
/// <param name="Field">The name of a <see cref="RuleField"/>.</param>
internal sealed record Rule(RuleKind Kind, string Field)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <summary>Narrows the field to values of this type. For <see cref="RuleKind.Add"/>, the type of the new value.</summary>
    public string? Type { get; init; }

    public RuleMatch Match { get; init; }

    /// <summary>What <see cref="Match"/> compares with, the texts to find, or the left column of a map.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>The right column of a map.</summary>
    public IReadOnlyList<string> Replacements { get; init; } = [];

    /// <summary>The separator, the replacement or the constant.</summary>
    public string Text { get; init; } = "";

    /// <summary>The field that values move to.</summary>
    public string? To { get; init; }

    public string? ToType { get; init; }

    /// <summary>A constant is added only where the field has no value.</summary>
    public bool OnlyIfMissing { get; init; }

    /// <param name="stored">See <see cref="SourceRow.Rules"/>.</param>
    /// <exception cref="FilmgateException">A later release has stored a rule that this one does not know.</exception>
    public static List<Rule> ReadAll(string? stored)
    {
        try
        {
            return [.. RuleLines.Of(stored).Select(line => JsonSerializer.Deserialize<Rule>(line, Json)!)];
        }
        catch (JsonException fault)
        {
            throw new FilmgateException("The source has a rule that this release of Filmgate cannot read. Upgrade it.", fault);
        }
    }

    public static string WriteAll(IEnumerable<Rule> rules) => RuleLines.Join(rules.Select(rule => JsonSerializer.Serialize(rule, Json)));
}
