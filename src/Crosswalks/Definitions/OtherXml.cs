using System.Text.Json;

namespace Filmgate.Crosswalks;

/// <summary>What is known of XML that has no crosswalk, from common/other-xml.json.</summary>
internal static class OtherXml
{
    private static readonly JsonElement Lists = JsonElement.Parse(
        CrosswalkFile.BuiltIn("common/other-xml.json")!.Content, new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip });

    /// <summary>Formats that share names with a known one, or borrow its elements. They are refused by name.</summary>
    public static List<RootRule> LookAlikes { get; } = List("lookAlikes");

    /// <summary>Wrappers that describe one thing, perhaps in several formats. Only the richest is read.</summary>
    public static List<RootRule> Packages { get; } = List("packages");

    /// <summary>Parts of wrappers in which a record of a known format is no description of a work.</summary>
    public static List<RootRule> Annexes { get; } = List("annexes");

    public static IEnumerable<RootRule> Named(this List<RootRule> rules, string name, string ns) =>
        rules.Where(rule => rule.Root.Fit(name, ns, ownNamespace: "") is not RootFit.None);

    /// <summary>Whether look-alikes are written in the namespace, so that it does not show what a partner's format is.</summary>
    public static bool Shares(string ns) => LookAlikes.Exists(rule => rule.Root.NamesNamespace(ns, ownNamespace: ""));

    private static List<RootRule> List(string name) => RootRule.ListOf(Lists.GetProperty(name), RootRule.PrefixesOf(Lists));
}
