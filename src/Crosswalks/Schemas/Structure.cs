using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Filmgate.Crosswalks;

/// <summary>How often a child may stand in an element.</summary>
internal sealed record ChildRule(string Name, bool IsRequired, bool MayRepeat);

/// <summary>What one element may hold.</summary>
internal sealed record ElementRule(List<ChildRule> Children, List<ChildRule> Attributes, HashSet<string> Flags)
{
    /// <summary>What its text or an attribute must match, by name ("." for the text), and the same in words.</summary>
    public Dictionary<string, (Regex Pattern, string Expected)> Patterns { get; } = [];

    /// <summary>If there are any, its text must be one of them.</summary>
    public List<string> Terms { get; init; } = [];
}

/// <summary>
/// The elements of a format whose schema belongs to others and so does not ship with Filmgate. It also lets validation name a missing
/// or misplaced element plainly, where a schema validator only lists what it expected next. docs/crosswalks.md gives the notation.
/// </summary>
internal sealed class Structure
{
    public const string FileName = "structure.txt";

    private const string KindFlag = "!by-";

    private static readonly ElementRule PlainText = new([], [], []);

    private readonly Dictionary<string, ElementRule> rules = [];
    private readonly Dictionary<string, string[]> macros = [];

    /// <summary>By element, the child whose text says of which kind it is.</summary>
    private readonly Dictionary<string, string> kindChildren = [];

    public Structure(CrosswalkFile file)
    {
        var line = 1;
        foreach (var entry in Regex.Split(file.Text().ReplaceLineEndings("\n"), "\n(?! )"))
        {
            try
            {
                Read(entry);
            }
            catch (Exception error) when (error is ArgumentException or KeyNotFoundException)
            {
                throw file.Mistake(line, error.Message, error);
            }

            line += entry.Count('\n') + 1;
        }
    }

    public bool Knows(string element) => rules.ContainsKey(element);

    /// <summary>The rule for an element inside that parent, else for the element anywhere, else for plain text.</summary>
    public ElementRule RuleFor(string? parent, string element) =>
        rules.GetValueOrDefault($"{parent}/{element}") ?? rules.GetValueOrDefault(element) ?? PlainText;

    /// <summary>The same, but first the rule for the kind of its parent, and then that for its own kind.</summary>
    public ElementRule RuleFor(XElement child) =>
        rules.GetValueOrDefault($"{KindOf(child.Parent!)}/{child.Name.LocalName}")
        ?? rules.GetValueOrDefault(KindOf(child))
        ?? RuleFor(child.Parent!.Name.LocalName, child.Name.LocalName);

    private string KindOf(XElement element) => kindChildren.TryGetValue(element.Name.LocalName, out var child)
        ? $"{element.Name.LocalName}[{element.Element(element.Name.Namespace + child)?.Value}]"
        : "";

    private void Read(string entry)
    {
        if (entry.Trim() is "" or ['#', ..])
        {
            return;
        }

        if (entry.Split(" ~ ") is [var subjects, var pattern, var expected])
        {
            foreach (var subject in Words(subjects).Select(subject => subject.Split('@')))
            {
                var patterns = rules[subject[0]].Patterns;
                var key = subject is [_, var attribute] ? attribute : ".";
                patterns[key] = (new Regex($@"^(?:{pattern.Trim()})\z", RegexOptions.NonBacktracking), expected.Trim());
            }

            return;
        }

        if (entry.Split(" :", 2) is [var elements, var terms])
        {
            Array.ForEach(Words(elements), element => rules[element] = new ElementRule([], [], []) { Terms = [.. Words(terms)] });
            return;
        }

        if (entry.Split('=') is not [var names, var content])
        {
            throw new ArgumentException("Write names = children and @attributes.");
        }

        var words = Words(content).SelectMany(word => word[0] == '$' ? macros[word] : [word]).ToArray();
        foreach (var name in Words(names))
        {
            if (name[0] == '$')
            {
                macros[name] = words;
                continue;
            }

            var children = words.Where(word => word[0] is not ('@' or '!')).Select(Child);
            var attributes = words.Where(word => word[0] == '@').Select(Attribute);
            var flags = words.Where(word => word[0] == '!');
            rules[name] = new ElementRule([.. children], [.. attributes], [.. flags]);
            if (flags.FirstOrDefault(flag => flag.StartsWith(KindFlag, StringComparison.Ordinal)) is { } kindFlag)
            {
                kindChildren[name] = kindFlag[KindFlag.Length..];
            }
        }
    }

    private static ChildRule Child(string word) =>
        new(word.TrimEnd('?', '*', '+'), IsRequired: word[^1] is not ('?' or '*'), MayRepeat: word[^1] is '*' or '+');

    private static ChildRule Attribute(string word) => new(word.Trim('@', '!'), IsRequired: word[^1] == '!', MayRepeat: false);

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
