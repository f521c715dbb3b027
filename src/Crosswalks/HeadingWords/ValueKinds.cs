using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A name, and the role that stood beside it in its cell.</summary>
internal readonly record struct NameWithRole(string Name, string? Role);

/// <summary>Tells what cells look like.</summary>
internal sealed partial class ValueKinds(HeadingLists lists)
{
    private const int LongestTerm = 80;

    private ValueParser Parser => lists.Parser;

    /// <summary>The share of the cells that are plainly of a kind. Text is no evidence of anything.</summary>
    public double Share(ValueKind kind, IReadOnlyList<string> cells) =>
        cells.Count == 0 ? 0 : cells.Count(cell => Is(kind, cell)) / (double)cells.Count;

    /// <summary>Whether the cells could be of a kind, given a heading that says so.</summary>
    public bool Admits(ValueKind kind, IReadOnlyList<string> cells) => cells.Count == 0 || kind switch
    {
        ValueKind.Links or ValueKind.Images or ValueKind.Videos => Share(ValueKind.Links, cells) >= 0.5,
        ValueKind.Dates or ValueKind.Durations or ValueKind.Lengths => cells.Count(cell => cell.Any(char.IsDigit)) * 3 >= cells.Count,
        ValueKind.Names or ValueKind.Credits or ValueKind.Countries or ValueKind.Languages => cells.Count(IsWordy) * 2 >= cells.Count,
        _ => true,
    };

    /// <summary>Whether a heading such as "Film" could as well be a cell under Format.</summary>
    public bool IsCarrier(string text) => Parser.Vocabularies.Get("carriers").Find(text) is not null;

    public bool Is(ValueKind kind, string cell)
    {
        if (WebAddress().IsMatch(cell))
        {
            return IsLink(kind, cell);
        }

        var first = cell.Split([';', '|', '\n'])[0].Trim();
        return first.Length is > 0 and <= LongestTerm && kind switch
        {
            ValueKind.Numbers => first.All(char.IsDigit),
            ValueKind.Dates => Year().IsMatch(first) && Parses(Field.Date, first),
            ValueKind.Names => IsName(first),
            ValueKind.Credits => IsRole(WithoutRole(first).Role),
            ValueKind.Institutions => Parser.FieldOfLocation(cell) is Field.Holder,
            ValueKind.Countries => NamesTerm("countries", first),
            ValueKind.Languages => NamesTerm("languages", first),
            ValueKind.Media => Parser.Vocabularies.Get("media-types").Find(first) is not null,
            ValueKind.Carriers => IsMostly("carriers", first),
            ValueKind.Gauges => Parser.Vocabularies.Get("gauges").Find(first) is not null,
            ValueKind.Durations => TimeUnit().IsMatch(first) && Parses(Field.Duration, first),
            ValueKind.Lengths => !TimeUnit().IsMatch(first) && Parses(Field.Length, first),
            ValueKind.Ratios => AspectRatios.IsPlainly(first),
            ValueKind.Sounds => IsMostly("sounds", first),
            ValueKind.Colours => IsMostly("colours", first),
            _ => false,
        };
    }

    /// <summary>
    /// Parts "Ann Example, director", "Ann Example (director)" and "Director: Ann Example". After a comma an unknown word is a role
    /// only in lower case, since "Example, Ann" is one name.
    /// </summary>
    public NameWithRole WithoutRole(string text)
    {
        if (RoleFirst().Match(text) is { Success: true } first && IsRole(first.Groups["role"].Value))
        {
            return new(first.Groups["name"].Value, first.Groups["role"].Value);
        }

        var last = RoleLast().Match(text);
        var role = last.Groups["role"].Value;
        if (last.Success && (IsRole(role) || char.IsLower(role[0])))
        {
            return new(last.Groups["name"].Value, role);
        }

        return new(text, null);
    }

    private static bool IsLink(ValueKind kind, string address) => kind switch
    {
        ValueKind.Links => true,
        ValueKind.Images => ImageAddress().IsMatch(address),
        ValueKind.Videos => VideoAddress().IsMatch(address),
        _ => false,
    };

    // Three letters would be taken for a relator code, and Art and Con are names.
    private bool IsRole(string? text) => text?.Length > 3 && Parser.Vocabularies.Get("roles").Find(text) is not null;

    private bool IsWordy(string cell) =>
        cell.Any(char.IsLetter) && !WebAddress().IsMatch(cell) && lists.Verdicts.Find(Lexicon.WordsOf(cell)) is not ("yes" or "no");

    private bool IsName(string text) =>
        PersonalName().IsMatch(text) && !lists.Mentions("sound words", text) && !IsMostly("sounds", text) && !IsMostly("colours", text);

    private bool Parses(Field field, string text) => Parser.Parse(field, text).Code is not null;

    // Nearly any two or three letters are the code of some language or country.
    private bool NamesTerm(string vocabulary, string text)
    {
        var first = text.Split([',', '/'])[0].Trim();
        var isName = first.Length > 3 || (vocabulary is "countries" && first.Length == 3 && first.All(char.IsUpper));
        return isName && Parser.Vocabularies.Get(vocabulary).Find(first) is not null;
    }

    // A title may hold the word "film" or "silent" too.
    private bool IsMostly(string vocabulary, string text)
    {
        var terms = Parser.Vocabularies.Get(vocabulary);
        if (terms.Find(text) is not null)
        {
            return text.Any(char.IsLetter) && IsWordy(text);
        }

        var words = Lexicon.WordsOf(text);
        var isShort = words.Length <= 2 || (words.Length <= 5 && text.Any(char.IsDigit));
        return isShort && !NumberedOrFile().IsMatch(text) && !PersonalName().IsMatch(text) && terms.Mentions(text).Count > 0;
    }

    // Reel 3, or scan.jpg.
    [GeneratedRegex(@"[0-9]$|\S\.\p{L}\w{1,3}$")]
    private static partial Regex NumberedOrFile();

    [GeneratedRegex(@"^(https?://|www\.)\S", RegexOptions.IgnoreCase)]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"^\S+\.(jpe?g|png|gif|webp|avif)([?#;|,\s]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex ImageAddress();

    [GeneratedRegex(
        @"^\S+\.(mp4|m4v|webm|ogv|mov|m3u8)([?#;|,\s]|$)|^\S*[/.](youtube\.com|youtu\.be|vimeo\.com|dailymotion\.com)/",
        RegexOptions.IgnoreCase)]
    private static partial Regex VideoAddress();

    [GeneratedRegex("(?<![0-9])(18[89][0-9]|19[0-9]{2}|20[0-3][0-9])(?![0-9])")]
    private static partial Regex Year();

    [GeneratedRegex(@"[0-9]:[0-5][0-9]|[0-9] ?(min|mn|se[ck]|h\b|h ?[0-9]|hr|hour|std|['′’])|^PT[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex TimeUnit();

    [GeneratedRegex(@"^\p{Lu}[\p{L}.'’-]*(,? (\p{Ll}{1,3} |& )*\p{Lu}[\p{L}.'’-]*)+$")]
    private static partial Regex PersonalName();

    [GeneratedRegex(@"^(?<role>[^:]+): *(?<name>\S.*)$")]
    private static partial Regex RoleFirst();

    [GeneratedRegex(@"^(?<name>.*\S) *(?:[(\[](?<role>\p{L}[^()\[\]]*)[)\]]|(?:,| -| –) (?<role>\p{L}[^,()]*))$")]
    private static partial Regex RoleLast();
}
