using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>Captions or subtitles, as WebVTT or SubRip.</summary>
/// <param name="Language">As a parsed statement; null if the record names none.</param>
internal sealed record CaptionFile(Statement Said, Uri Url, bool IsSubRip, Statement? Language)
{
    public string? LanguageTag => SafeMarkup.Language(Said.Language) ?? SafeMarkup.Language(Language?.Code);

    public string MediaType => IsSubRip ? "application/x-subrip" : "text/vtt";

    /// <summary>Few formats have a place for captions, so their address counts in any field: PBCore has it in an annotation.</summary>
    public static CaptionFile? Of(Statement said, ValueParser values)
    {
        if (!said.Text.StartsWith("http", StringComparison.OrdinalIgnoreCase) || WebAddresses.Parse(said.Text) is not { } url)
        {
            return null;
        }

        var ending = WebAddresses.EndingOf(url);
        var isNamedSo = said.Field is Field.Link && said.Type?.ToUpperInvariant() is "CAPTIONS" or "SUBTITLES";
        if (ending is not (".vtt" or ".srt") && !(isNamedSo && ending is ""))
        {
            return null;
        }

        var language = said.Language is { } code ? values.Parse(new Statement(Field.Language, code)) : null;
        return new CaptionFile(said, url, IsSubRip: ending is ".srt", language);
    }
}
