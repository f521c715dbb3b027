using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Tells what one program wrote for another from what a person would read or quote. It goes by shape alone.</summary>
internal static partial class MachineStrings
{
    private const int LongestQuotable = 24;

    public static bool IsForMachines(this Statement said) => said.Field switch
    {
        Field.Identifier => IsMachineIdentifier(said),
        Field.Link => HarvestAddress().IsMatch(said.Text),

        // The readers' own names for the way that a record came.
        Field.Detail when said.Type is "aggregator" or "provider" => true,
        Field.Detail or Field.Note when Timestamp().IsMatch(said.Text) => true,
        Field.Detail or Field.Note => IsOneWord(said.Text) && !IsAddress(said.Text) && (IsProgramName(said.Type) || IsGenerated(said.Text)),
        _ => false,
    };

    /// <summary>Whether an identifier means the same outside the catalogue that gives it.</summary>
    public static bool IsKnownEverywhere(this Statement identifier) =>
        IsAddress(identifier.Text) || Doi().IsMatch(identifier.Text.Trim()) || Authority.Of(identifier).Any();

    private static bool IsMachineIdentifier(Statement identifier)
    {
        var text = identifier.Text.Trim();
        if (identifier.IsKnownEverywhere())
        {
            return HarvestAddress().IsMatch(text);
        }

        return IsProgramName(identifier.Scheme ?? identifier.Type)
            || IsGenerated(text)
            || Slug().IsMatch(text)
            || (IsOneWord(text) && text.Length > LongestQuotable);
    }

    private static bool IsOneWord(string text) => !text.Trim().Any(char.IsWhiteSpace);

    private static bool IsAddress(string text) => SafeMarkup.WebAddress(text) is not null;

    private static bool IsProgramName(string? name) => name is not null && ProgramName().IsMatch(name);

    private static bool IsGenerated(string text) => Generated().IsMatch(text) || TitledIdentifiers.IsOne(text);

    /// <summary>Words joined as a column or a path of a database is named: CP_CATEGORY_ID, Mediainfo.StreamKindID.</summary>
    [GeneratedRegex(@"^[^\s_]+_\S+$|^\w+\.\p{Lu}\w+$")]
    private static partial Regex ProgramName();

    /// <summary>An OAI identifier, a UUID, or a hash or serial of more signs than anyone would copy by hand.</summary>
    [GeneratedRegex("^oai:|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|(?=[a-z]{0,15}[0-9])[a-z0-9]{16}", RegexOptions.IgnoreCase)]
    private static partial Regex Generated();

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9]{2}:[0-9]{2}:[0-9]{2}[-+.:0-9 A-Z]*$")]
    private static partial Regex Timestamp();

    /// <summary>A title made into a key.</summary>
    [GeneratedRegex(@"^\p{Ll}+([-_]\p{Ll}+)+([-_][0-9]+)*$")]
    private static partial Regex Slug();

    [GeneratedRegex(@"^(doi:\s*)?10\.[0-9]{4,9}/", RegexOptions.IgnoreCase)]
    private static partial Regex Doi();

    [GeneratedRegex("[?&](verb=(Get|List|Identify)|metadataPrefix=)")]
    private static partial Regex HarvestAddress();
}
