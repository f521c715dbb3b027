using System.Collections.Frozen;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Filmgate.Crosswalks;

/// <summary>What a piece of HTML says, as plain text in its paragraphs. It goes by tokens, so no depth of nesting can hurt it.</summary>
internal sealed partial class HtmlText
{
    private const string Digits = "0123456789+-";

    private static readonly FrozenSet<string> Paragraphs =
        FrozenSet.Create("p", "div", "blockquote", "pre", "hr", "h1", "h2", "h3", "h4", "h5", "h6", "ul", "ol", "dl", "table", "section");

    private static readonly FrozenSet<string> Lines = FrozenSet.Create("li", "dt", "dd", "tr", "caption", "figcaption");

    private readonly StringBuilder written = new();

    /// <summary>Where tags make the lines, a line break in the source is only a space.</summary>
    private readonly bool tagsMakeLines;

    private bool isPreformatted;
    private string? unshownUntil;
    private string? digitForms;

    public HtmlText(string html)
    {
        using var source = new TextSource(html);
        var tokens = source.Tokenize(options: null).ToList();
        tagsMakeLines = tokens.OfType<HtmlTagToken>().Select(NameOf).Any(BreaksLine);
        tokens.ForEach(Take);
        var lines = Spaces().Replace(written.ToString(), " ").Split('\n', StringSplitOptions.TrimEntries);
        Text = BlankLines().Replace(string.Join('\n', lines), "\n\n").Trim();
    }

    public string Text { get; }

    /// <summary>Where its anchors lead.</summary>
    public List<string> Anchors { get; } = [];

    /// <summary>The addresses of its pictures and players.</summary>
    public List<string> Embedded { get; } = [];

    private static bool BreaksLine(string name) => name is "br" || Paragraphs.Contains(name) || Lines.Contains(name);

    private static string NameOf(HtmlTagToken tag) => tag.Name[(tag.Name.IndexOf(':', StringComparison.Ordinal) + 1)..];

    private void Take(HtmlToken token)
    {
        if (unshownUntil is not null)
        {
            if (token.Type is HtmlTokenType.EndTag && token.Name == unshownUntil)
            {
                unshownUntil = null;
            }
        }
        else if (token is HtmlTagToken tag)
        {
            Take(tag);
        }
        else if (token.Type is HtmlTokenType.Character)
        {
            Write(token.Data);
        }
    }

    private void Take(HtmlTagToken tag)
    {
        var name = NameOf(tag);
        var opens = tag.Type is HtmlTokenType.StartTag;
        switch (name)
        {
            case "script" or "style" when opens && !tag.IsSelfClosing: unshownUntil = tag.Name; break;
            case "a" when opens: Anchors.Add(tag.GetAttribute("href").Trim()); break;
            case "img" or "iframe" or "video" or "audio" or "source" or "embed": Embedded.Add(tag.GetAttribute("src").Trim()); break;
            case "pre": isPreformatted = opens; break;
            case "sup" when opens: digitForms = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"; break;
            case "sub" when opens: digitForms = "₀₁₂₃₄₅₆₇₈₉₊₋"; break;
            case "sup" or "sub": digitForms = null; break;
            case "td" or "th": written.Append(' '); break;
            case "br": written.Append('\n'); break;
        }

        if (Paragraphs.Contains(name))
        {
            written.Append("\n\n");
        }
        else if (Lines.Contains(name))
        {
            StartLine();
        }
    }

    private void StartLine()
    {
        while (written.Length > 0 && written[^1] is ' ')
        {
            written.Length--;
        }

        if (written.Length > 0 && written[^1] is not '\n')
        {
            written.Append('\n');
        }
    }

    private void Write(string text)
    {
        // Without its tag, 10 to the power of 3 would be 103.
        if (digitForms is { } forms && text.All(Digits.Contains))
        {
            text = string.Concat(text.Select(digit => forms[Digits.IndexOf(digit, StringComparison.Ordinal)]));
        }

        if (string.IsNullOrWhiteSpace(text) && tagsMakeLines && !isPreformatted)
        {
            text = " ";
        }
        else if (tagsMakeLines && !isPreformatted)
        {
            text = LoneLineBreak().Replace(text, " ");
        }

        // A reference such as &#1; gives a character that XML cannot hold.
        written.Append(Forbidden().Replace(text, ""));
    }

    [GeneratedRegex(@"[ \t\r\u00A0]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"\n{3,}")]
    private static partial Regex BlankLines();

    [GeneratedRegex(@"(?<!\n)\n(?!\n)")]
    private static partial Regex LoneLineBreak();

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]")]
    private static partial Regex Forbidden();
}
