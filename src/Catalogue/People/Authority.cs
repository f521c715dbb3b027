using System.Text.RegularExpressions;

namespace Filmgate.Catalogue;

/// <summary>
/// An identifier that means the same person or organisation in every catalogue. A number counts only where its authority is named.
/// </summary>
internal sealed record Authority(string Name, string Number, string Address)
{
    private const int LongestText = 200;
    private const int SerialDigits = 6;

    private const string SixteenDigits = @"(?:\d{4}[ -]?){3}\d{3}[\dX]";

    private static readonly Register[] Registers =
    [
        new("VIAF", "http://viaf.org/viaf/", @"viaf\.org/(?:\w\w/)?viaf|viaf", @"\d{1,22}", number => number),
        new("ISNI", "https://isni.org/isni/", @"isni\.org(?:/isni)?|isni-url\.oclc\.nl/isni|isni", SixteenDigits, Compact),
        new("ORCID", "https://orcid.org/", @"orcid\.org|orcid", SixteenDigits, InFours),
        new(
            "GND",
            "https://d-nb.info/gnd/",
            @"(?:d-nb\.info|lobid\.org|explore\.gnd\.network)/gnd|DE-588[abc]?|gnd|pnd|gemeinsame normdatei",
            @"\d{1,10}-?[\dX]",
            number => number.ToUpperInvariant()),
        new(
            "Wikidata",
            "http://www.wikidata.org/entity/",
            @"wikidata\.org/(?:wiki(?:/Special:EntityData)?|entity)|wikidata|wd",
            @"Q\d{1,12}",
            Compact),
        new(
            "LCNAF",
            "http://id.loc.gov/authorities/names/",
            @"id\.loc\.gov/(?:authorities(?:/names)?|rwo/agents)|lccn\.loc\.gov|info:lccn|lcnaf|lccn|naf|DLC|lc|loc|library of congress",
            @"n[bors]? *\d{2,4}-?\d{1,6}",
            ControlNumber),
    ];

    /// <summary>Those that an agent has: as an identifier, a link, an attribute of a name, or its key.</summary>
    public static IEnumerable<Authority> Of(Entity agent)
    {
        var stated = agent.Statements.SelectMany(Of);
        return stated.Append(Parse(agent.Key)).OfType<Authority>().Distinct();
    }

    /// <summary>Those that are the text of an identifier, which is where writers look for them.</summary>
    public static IEnumerable<Authority> StatedBy(Entity agent) =>
        agent.All(Field.Identifier).Select(identifier => Parse(identifier.Text, SaidOf(identifier))).OfType<Authority>();

    /// <summary>Null unless the whole text is an identifier.</summary>
    /// <param name="said">What is said beside the text, such as its scheme. It may name the authority of a bare number.</param>
    public static Authority? Parse(string? text, string said = "")
    {
        if (text is not { Length: <= LongestText } || !text.AsSpan().ContainsAnyInRange('1', '9'))
        {
            return null;
        }

        return Registers.Select(register => register.Read(text.Trim(), said)).FirstOrDefault(found => found is not null);
    }

    public Statement AsStatement() => new(Field.Identifier, Address) { Scheme = Name };

    public override string ToString() => $"{Name} {Number}";

    public static IEnumerable<Authority> Of(Statement statement)
    {
        var attributes = statement.Qualifiers.Select(qualifier => qualifier.Value);
        IEnumerable<string> texts = statement.Field switch
        {
            Field.Identifier or Field.Link => attributes.Prepend(statement.Text),
            Field.Name => attributes,
            _ => [],
        };

        // Only an attribute that points at something takes its authority from the scheme. PBCore's version="2" is no VIAF number.
        var pointer = statement.Qualifiers.FirstOrDefault(qualifier => qualifier.Name is "ref").Value;
        var found = texts.Select(text => Parse(text, text == statement.Text || text == pointer ? SaidOf(statement) : ""));
        return found.OfType<Authority>();
    }

    private static string SaidOf(Statement statement) => $"{statement.Scheme} {statement.Type}";

    private static string Compact(string number) => string.Concat(number.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();

    private static string InFours(string number) => string.Join('-', Compact(number).Chunk(4).Select(digits => new string(digits)));

    // The Library of Congress prints n79021164 as "n 79-21164".
    private static string ControlNumber(string number)
    {
        var parts = number.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant().Split('-');
        return parts is [var year, var serial] ? year + serial.PadLeft(SerialDigits, '0') : parts[0];
    }

    /// <param name="signs">A pattern of the addresses and names that the authority goes by.</param>
    /// <param name="spell">Gives a number its one spelling.</param>
    private sealed class Register(string name, string address, string signs, string numbers, Func<string, string> spell)
    {
        private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

        private readonly Regex named = new($"(?<![a-z])({signs})(id)?(?![a-z])", Options);

        private readonly Regex identifier = new(
            $@"^(?<sign>[(<]?(\(uri\)\s*)?(https?://|urn:)?(www\.|m\.)?({signs})([ _-]?(id|nr|no\.|number))?[\s:/).=#_-]*)?"
            + $@"(?<number>{numbers})([/#?>].*|\.[a-z]*|\s+\(.*\))?$",
            Options);

        public Authority? Read(string text, string said)
        {
            var found = identifier.Match(text);
            var isNamed = found.Groups["sign"].Success || named.IsMatch(said);
            if (!found.Success || !isNamed)
            {
                return null;
            }

            var number = spell(found.Groups["number"].Value);
            return new Authority(name, number, address + number);
        }
    }
}
