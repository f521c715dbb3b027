using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Tells, by the whole column, whether a comma parts two values or stands within one, as in "Sample, Bo".</summary>
internal sealed partial class CommaLists(Vocabularies vocabularies)
{
    private const int MostWordsOfAName = 5;
    private const int MostWordsOfATerm = 4;

    private enum NameShape
    {
        /// <summary>A single word, or a name with a role, a place or a remark.</summary>
        Other,

        /// <summary>Ann Example</summary>
        Direct,

        /// <summary>Sample, Bo</summary>
        Inverted,

        /// <summary>Ann Example, Bo Sample; but so is García Márquez, Gabriel José.</summary>
        Pair,

        /// <summary>Cy Test, Di Trial, Ed Mock</summary>
        List,
    }

    /// <summary>Whether some column could show this one value to be a list.</summary>
    public static bool MayBeList(string text, ProfileColumn column)
    {
        if (!text.Contains(',', StringComparison.Ordinal))
        {
            return false;
        }

        return column.Path.Field is Field.Name ? Names(text).Count(IsFullName) > 1 : HoldsTerms(column);
    }

    /// <summary>The names of a list. "Jr." and "Ltd" stay with theirs, and an "and" may stand before the last.</summary>
    public static List<string> Names(string text)
    {
        var names = new List<string>();
        foreach (var part in RepeatedValues.Outside(text, ",").Where(part => part.Length > 0))
        {
            if (names.Count > 0 && Suffix().IsMatch(part))
            {
                names[^1] += $", {part}";
                continue;
            }

            names.Add(part);
        }

        if (names.Count > 1 && LastTwo().Match(names[^1]) is { Success: true } pair && IsFullName(pair.Groups["last"].Value))
        {
            var before = pair.Groups["before"].Value;
            if (before.Length == 0 || IsFullName(before))
            {
                names[^1] = before;
                names.Add(pair.Groups["last"].Value);
                names.Remove("");
            }
        }

        return names;
    }

    /// <summary>Which of a column's cells are lists.</summary>
    public Func<string, bool> Judge(ProfileColumn column, List<string> cells)
    {
        // Whoever parts values by semicolons does not do so by commas too.
        var hasSeparators = cells.Exists(cell => RepeatedValues.Split(cell, column).FirstOrDefault() != cell);
        if (column.Path.Field is Field.Name)
        {
            var shapes = cells.CountBy(ShapeOf).ToDictionary();
            var direct = (2 * (shapes.GetValueOrDefault(NameShape.Direct) + shapes.GetValueOrDefault(NameShape.List)))
                + shapes.GetValueOrDefault(NameShape.Pair);
            var pairsAreLists = !hasSeparators && direct > 2 * shapes.GetValueOrDefault(NameShape.Inverted);
            return cell => ShapeOf(cell) is NameShape.List || (pairsAreLists && ShapeOf(cell) is NameShape.Pair);
        }

        if (!HoldsTerms(column) || hasSeparators)
        {
            return _ => false;
        }

        // A subject heading has commas of its own: "Dublin, Ireland".
        var lists = cells.Where(cell => IsListOfTerms(cell, column)).ToHashSet();
        var single = cells.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var isShown = column.Path.Field is not Field.Subject || lists.Select(cell => RepeatedValues.Outside(cell, ","))
            .Any(parts => parts.Count > 2 || char.IsLower(parts[0][0]) || single.Contains(parts[1]));
        return cell => isShown && lists.Contains(cell);
    }

    private static bool HoldsTerms(ProfileColumn column) =>
        column.Path.Field is Field.Genre or Field.Form or Field.Subject && column.TypeList.IsEmpty;

    private bool IsListOfTerms(string cell, ProfileColumn column)
    {
        var parts = RepeatedValues.Outside(cell, ",");
        var isPlace = parts is [[var initial, ..], var last] && char.IsUpper(initial)
            && vocabularies.Get("countries").Find(last) is not null;
        return parts.Count > 1
            && !isPlace
            && column.TermList.Find(cell) is null
            && !SubjectHeading().IsMatch(cell)
            && parts.TrueForAll(part => part.Length > 0 && WordsOf(part).Length <= MostWordsOfATerm);
    }

    private NameShape ShapeOf(string cell)
    {
        var names = Names(cell);
        if (cell.AsSpan().ContainsAny(";|\n") && RepeatedValues.Outside(cell.Replace('|', ';').Replace('\n', ';'), ";").Count > 1)
        {
            return NameShape.Other;
        }

        if (names.Count < 2)
        {
            return IsFullName(cell) ? NameShape.Direct : NameShape.Other;
        }

        if (names.Skip(1).Any(IsRole) || (IsBody(names[0]) && !names.Skip(1).All(IsBody)))
        {
            return NameShape.Other;
        }

        if (names is [var first, var second])
        {
            var isInverted = !IsFullName(first) || !IsFullName(second) || StartsWithParticle().IsMatch(first) || EndsOpen().IsMatch(second);
            return isInverted ? NameShape.Inverted : NameShape.Pair;
        }

        // One of them may be called Cher.
        var others = names.FindAll(name => !IsFullName(name));
        var isList = others.Count == 0 || (others is [var single] && char.IsUpper(single[0]) && IsFullName(names[0]));
        return isList ? NameShape.List : NameShape.Other;
    }

    // "Executive Producer" and "Production Editor" look like names.
    private bool IsRole(string part)
    {
        var roles = vocabularies.Get("roles");
        var bare = Remark().Replace(part, "");
        return roles.Find(bare) is not null || (WordsOf(bare) is [.., { Length: > 4 } last] && roles.Find(last) is not null);
    }

    private bool IsBody(string part) => vocabularies.Get("location-words").Mentions(part).Any(word => word.Code is "institution");

    private static bool IsFullName(string part) =>
        WordsOf(part) is { Length: > 1 and <= MostWordsOfAName } words && !char.IsLower(words[^1][0]) && !char.IsDigit(words[^1][0]);

    private static string[] WordsOf(string part) => Remark().Replace(part, "").Split(' ', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Remark();

    [GeneratedRegex(
        @"^(?:(?:Jr|Sr|jun|sen|II|III|IV|Inc|Ltd|Limited|LLC|Co|Corp|GmbH|AG|AB|S\.?A|B\.?V|S\.p\.A|S\.r\.l"
        + @"|Pty Ltd|Ph\.?D|M\.?D|Esq|The)\.?|(?:[bd]\. |ca\. )?[0-9]{4}\??(?:[-–][0-9]{0,4})?\.?)$")]
    private static partial Regex Suffix();

    [GeneratedRegex(@"^(?:(?<before>.+?) )??(?:&|and|und|et|e|y|en|och|i) (?<last>.+)$")]
    private static partial Regex LastTwo();

    [GeneratedRegex(@"^(?:van|von|de|del|della|da|dos|du|la|le|ten|ter|af|zu|mac|ó|ní) ", RegexOptions.IgnoreCase)]
    private static partial Regex StartsWithParticle();

    // "Mary A." is a given name.
    [GeneratedRegex(@"(?:^|[ .])\p{Lu}\.?$")]
    private static partial Regex EndsOpen();

    [GeneratedRegex("--|, (?:[0-9]{3,4}[-–]|etc)")]
    private static partial Regex SubjectHeading();
}
