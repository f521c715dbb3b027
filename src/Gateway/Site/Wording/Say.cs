using System.Text.Encodings.Web;
using System.Text.Unicode;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Html;

namespace Filmgate.Gateway;

/// <summary>
/// The site's own words. Each is asked for by its English, as a whole phrase with {0}, {1} for what varies. They come in the visitor's
/// language while a public page is being made, and in English at any other time.
/// </summary>
internal static class Say
{
    private static readonly AsyncLocal<Audience?> Listening = new();

    public static SiteLanguage Language => Listening.Value?.Language ?? SiteLanguage.English;

    /// <summary>The languages in which the visitor would like the records' own titles and descriptions.</summary>
    public static ReaderLanguages Reader => Listening.Value?.Reader ?? ReaderLanguages.None;

    private static HtmlEncoder Encoder => field ??= HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>Speaks a language to the caller, and to all that it calls, until the result is disposed.</summary>
    public static IDisposable Begin(SiteLanguage language, ReaderLanguages reader)
    {
        var audience = new Audience { Language = language, Reader = reader };
        Listening.Value = audience;
        return audience;
    }

    /// <param name="english">A literal, so that it can be found and translated.</param>
    public static string Text(string english, params object?[] values) => Language[english, values!].Value;

    /// <summary>A phrase that has several senses, which other languages tell apart.</summary>
    /// <param name="context">A literal that tells the translator which is meant.</param>
    public static string TextIn(string context, string english, params object?[] values) =>
        string.Format(Language.Culture, Language.InSense(context, english), values);

    /// <summary>A phrase that depends on a number, which is its {0}. Further values are {1} and on.</summary>
    public static string Count(long number, string one, string many, params object?[] values) =>
        string.Format(Language.Culture, Language.Counted(number, one, many), [Phrases.Number(number), .. values]);

    /// <summary>A phrase with markup in it. Only values that are <see cref="IHtmlContent"/> are markup; all else stays text.</summary>
    public static IHtmlContent Html(string english, params object[] values) =>
        new HtmlFormattableString(Language.Culture, Encoder.Encode(Language[english].Value), values);

    /// <summary>A label that is not a literal where it is shown, such as a vocabulary's term. One that is not known stays as is.</summary>
    public static string Term(string label) =>
        Language.Label(null, label)
        ?? LabelContexts.All.Select(context => Language.Label(context, label)).FirstOrDefault(found => found is not null)
        ?? label;

    /// <summary>The label of a value of a field or facet. It stays as is unless that field's own vocabulary knows it.</summary>
    public static string Term(string fieldOrFacet, string label) =>
        LabelContexts.Of(fieldOrFacet) is { } context && Language.Label(context, label) is { } translated ? translated : label;

    public static string Term(Field field, string label) => Term(field.XmlName(), label);

    /// <summary>A text from the settings, which the archive may have translated.</summary>
    public static string? Setting(string? text) => text is null ? null : Term(LabelContexts.Setting, text);

    /// <summary>A sentence that was made in English elsewhere, with the language that it is in now: one not known stays English.</summary>
    public static (string Text, string Language) Message(string english) =>
        Language.Message(english) is { } translated ? (translated, Language.Tag) : (english, SiteLanguage.EnglishTag);

    /// <summary>Work that a request sets off keeps a reference to this, so it is emptied and not merely let go of.</summary>
    private sealed class Audience : IDisposable
    {
        public SiteLanguage? Language { get; set; }

        public ReaderLanguages? Reader { get; set; }

        public void Dispose()
        {
            Language = null;
            Reader = null;
        }
    }
}
