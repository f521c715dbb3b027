using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>How well an element fits as the root of a format's record.</summary>
internal enum RootFit
{
    None,
    NameAlone,
    NameAndNamespace,
}

/// <summary>
/// An element as a manifest names it: <c>name</c> in the format's namespace, <c>{namespace}name</c>, <c>{}name</c> in none,
/// <c>{start*}name</c> in any namespace that starts so, and <c>*:name</c> in any or none.
/// </summary>
internal sealed partial class ElementName
{
    private readonly string text;

    /// <summary>Null for the format's own.</summary>
    private readonly string? space;

    /// <exception cref="FormatException">It is none of these.</exception>
    public ElementName(string text)
    {
        var parts = Notation().Match(text);
        if (!parts.Success)
        {
            throw new FormatException($"\"{text}\" is not name, {{namespace}}name or *:name.");
        }

        this.text = text;
        LocalName = parts.Groups["name"].Value;
        IsInAnyNamespace = parts.Groups["any"].Success;
        IsInManyNamespaces = parts.Groups["more"].Success;
        space = parts.Groups["space"].Success ? parts.Groups["space"].Value : null;
    }

    public string LocalName { get; }

    public bool IsInAnyNamespace { get; }

    public bool IsInManyNamespaces { get; }

    /// <summary>A stylesheet cannot name every such namespace, so the record is moved into the format's own before it is read.</summary>
    public bool IsMoved => IsInAnyNamespace || IsInManyNamespaces || space is "";

    public RootFit Fit(string name, string ns, string ownNamespace)
    {
        if (name != LocalName)
        {
            return RootFit.None;
        }

        if (NamesNamespace(ns, ownNamespace))
        {
            return RootFit.NameAndNamespace;
        }

        return IsInAnyNamespace ? RootFit.NameAlone : RootFit.None;
    }

    public bool NamesNamespace(string ns, string ownNamespace) =>
        IsInManyNamespaces ? ns.StartsWith(space!, StringComparison.Ordinal) : ns == (space ?? ownNamespace);

    public override string ToString() => text;

    [GeneratedRegex(@"\A(?:(?<any>\*:)|\{(?<space>[^{}]*?)(?<more>\*)?\})?(?<name>[^{}:*/\s]+)\z")]
    private static partial Regex Notation();
}
