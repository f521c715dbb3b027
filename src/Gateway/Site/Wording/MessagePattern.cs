using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>Finds the values in a sentence that was made elsewhere, by the English of a phrase: "Same year: {0}".</summary>
internal static partial class MessagePattern
{
    /// <summary>The text before, between and after the placeholders.</summary>
    public static string[] Pieces(string english) => Placeholder().Split(english);

    /// <summary>The values, in the order in which they stand; null if the message is another.</summary>
    public static string[]? ValuesIn(string message, string english)
    {
        var pieces = Pieces(english);
        var shape = $"^{string.Join("(.*?)", pieces.Select(Regex.Escape))}$";
        if (!message.StartsWith(pieces[0], StringComparison.Ordinal)
            || Regex.Match(message, shape, RegexOptions.Singleline) is not { Success: true } found)
        {
            return null;
        }

        return [.. found.Groups.Values.Skip(1).Select(value => value.Value)];
    }

    /// <summary>Whether the placeholders are {0}, {1} and so on from left to right, and few enough to be found quickly.</summary>
    public static bool IsUsable(string english) =>
        Placeholder().Matches(english) is { Count: <= 2 } found && found.Index().All(one => one.Item.Value == $"{{{one.Index}}}");

    [GeneratedRegex(@"\{[0-9][^{}]*\}")]
    private static partial Regex Placeholder();
}
