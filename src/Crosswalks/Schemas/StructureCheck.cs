using System.Xml.Linq;
using System.Xml.Schema;

namespace Filmgate.Crosswalks;

/// <summary>Something wrong at one element of a record.</summary>
internal sealed record Finding(XElement At, string Field, bool IsError, string Message);

/// <summary>Holds a record against its format's <see cref="Structure"/>.</summary>
internal sealed class StructureCheck(Structure structure, string formatName, string formatNamespace)
{
    private const int TermsShown = 4;

    private readonly List<Finding> findings = [];

    /// <summary>Checks the topmost elements that the structure knows, so that a wrapper such as METS is passed over.</summary>
    public List<Finding> Run(XElement root)
    {
        var name = root.Name.LocalName;
        if (!structure.Knows(name))
        {
            foreach (var child in root.Elements())
            {
                Run(child);
            }
        }
        else if (IsOlder(root))
        {
            var message = $"<{name}> is of an older version than {formatName}. Filmgate reads it, but did not check its structure.";
            findings.Add(new(root, name, IsError: false, message));
        }
        else if (root.Parent is null || root.Name.Namespace == formatNamespace)
        {
            if (root.Name.Namespace != formatNamespace)
            {
                Error(root, name, $"<{name}> must be in the namespace {formatNamespace}. Declare it with xmlns=\"{formatNamespace}\".");
            }

            Check(root, structure.RuleFor(null, name));
        }

        return findings;
    }

    /// <summary>Some formats give each version a namespace of its own.</summary>
    private bool IsOlder(XElement root)
    {
        var flags = structure.RuleFor(null, root.Name.LocalName).Flags;
        return flags.Contains("!older") || (flags.Contains("!versions") && root.Name.Namespace != formatNamespace);
    }

    private void Check(XElement element, ElementRule rule)
    {
        var name = element.Name.LocalName;
        CheckAttributes(element, rule);
        if (rule.Flags.Contains("!open"))
        {
            return;
        }

        if (rule.Children.Count > 0 && element.Nodes().OfType<XText>().Any(text => !string.IsNullOrWhiteSpace(text.Value)))
        {
            Error(element, name, $"<{name}> holds text of its own. Put the text inside <{rule.Children[0].Name}>.");
        }
        else if (rule.Children.Count == 0 && !element.HasElements && string.IsNullOrWhiteSpace(element.Value))
        {
            findings.Add(new(element, name, IsError: false, $"<{name}> is empty, and Filmgate leaves it out."));
        }

        CheckPattern(element, rule, ".", name, element.Value);
        CheckTerm(element, rule);
        CheckChildren(element, rule);
    }

    private void CheckTerm(XElement element, ElementRule rule)
    {
        if (rule.Terms.Count == 0 || rule.Terms.Contains(element.Value))
        {
            return;
        }

        var name = element.Name.LocalName;
        var typed = element.Value.ToUpperInvariant();
        var nearest = rule.Terms.OrderByDescending(term => term.ToUpperInvariant().AsSpan().CommonPrefixLength(typed.AsSpan()));
        var examples = string.Join(", ", nearest.Take(TermsShown));
        Error(element, name, $"{name} is \"{element.Value}\", but must be a term that {formatName} allows there, such as {examples}.");
    }

    private void CheckChildren(XElement element, ElementRule rule)
    {
        var name = element.Name.LocalName;
        var seen = new HashSet<string>();
        var furthest = -1;
        foreach (var child in element.Elements())
        {
            var childName = child.Name.LocalName;
            var place = rule.Children.FindIndex(allowed => allowed.Name == childName);
            if (place < 0)
            {
                Error(child, childName, $"<{childName}> cannot stand in <{name}>.{Suggestion(childName, rule.Children)}");
                continue;
            }

            if (!rule.Flags.Contains("!any-namespace") && child.Name.Namespace != element.Name.Namespace)
            {
                Error(child, childName, $"<{childName}> is not in the namespace of <{name}>.");
            }

            if (!seen.Add(childName) && !rule.Children[place].MayRepeat)
            {
                Error(child, childName, $"<{name}> may hold only one <{childName}>.");
            }
            else if (seen.Count > 1 && rule.Flags.Contains("!one-kind"))
            {
                Error(child, childName, $"<{name}> may hold only one kind of element. Give <{childName}> a <{name}> of its own.");
            }
            else if (place < furthest && !rule.Flags.Contains("!any-order"))
            {
                var order = $"<{childName}> must come before <{rule.Children[furthest].Name}>.";
                Error(child, childName, $"{order} Filmgate reads it where it is, but other programs may not.");
            }

            furthest = Math.Max(furthest, place);
            Check(child, structure.RuleFor(child));
        }

        foreach (var missing in rule.Children.Where(child => child.IsRequired && !seen.Contains(child.Name)))
        {
            Error(element, missing.Name, $"<{name}> has no <{missing.Name}>, which {formatName} requires. Add one.");
        }
    }

    private void CheckAttributes(XElement element, ElementRule rule)
    {
        var name = element.Name.LocalName;
        foreach (var attribute in element.Attributes()
            .Where(attribute => !attribute.IsNamespaceDeclaration && attribute.Name.Namespace != XmlSchema.InstanceNamespace))
        {
            var attributeName = (attribute.Name.Namespace == XNamespace.Xml ? "xml:" : "") + attribute.Name.LocalName;
            var field = $"{name}/@{attributeName}";
            if (!rule.Attributes.Exists(allowed => allowed.Name == attributeName))
            {
                var suggestion = Suggestion(attributeName, rule.Attributes);
                Error(element, field, $"<{name}> cannot have the attribute {attributeName}.{suggestion}");
            }

            CheckPattern(element, rule, attributeName, field, attribute.Value);
        }

        foreach (var missing in rule.Attributes.Where(attribute => attribute.IsRequired && element.Attribute(attribute.Name) is null))
        {
            Error(element, $"{name}/@{missing.Name}", $"<{name}> needs the attribute {missing.Name}. Add {missing.Name}=\"…\".");
        }
    }

    private void CheckPattern(XElement element, ElementRule rule, string key, string field, string text)
    {
        if (rule.Patterns.TryGetValue(key, out var wanted) && !wanted.Pattern.IsMatch(text))
        {
            Error(element, field, $"{field} is \"{text}\", but must be {wanted.Expected}.");
        }
    }

    private static string Suggestion(string name, List<ChildRule> allowed)
    {
        var stem = name.TrimEnd('s', 'S');
        var near = allowed.Find(other => other.Name.TrimEnd('s').Equals(stem, StringComparison.OrdinalIgnoreCase)
            || (stem.Length > 3 && other.Name.EndsWith(stem, StringComparison.OrdinalIgnoreCase)));
        return near is null ? " Remove it, or check its spelling." : $" Did you mean {near.Name}?";
    }

    private void Error(XElement at, string field, string message) => findings.Add(new(at, field, IsError: true, message));
}
