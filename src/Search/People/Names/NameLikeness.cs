namespace Filmgate.Search;

/// <summary>How well two names fit, worst first.</summary>
internal enum NameFit
{
    None,

    /// <summary>Worth asking staff about, and never enough for the rules.</summary>
    Possible,

    /// <summary>One has an initial or a short form where the other has a forename.</summary>
    Shortened,

    /// <summary>They differ by a middle name, by how an accent is spelt, or by a slip in a long surname.</summary>
    Close,

    /// <summary>The same but for order, case, accents, spaces and remarks.</summary>
    Same,
}

internal static class NameLikeness
{
    private const int ShortestSurnameWithSlip = 7;
    private const int ShortestForenameWithSlip = 4;

    // Chris is short for Christopher, but Paul is not for Paula, nor Daniel for Danielle.
    private const int FewestLettersDropped = 3;

    public static NameFit Best(IReadOnlyList<AgentName> some, IReadOnlyList<AgentName> others)
    {
        var best = NameFit.None;
        foreach (var name in some)
        {
            foreach (var other in others)
            {
                best = (NameFit)Math.Max((int)best, (int)Of(name, other));
            }
        }

        return best;
    }

    public static NameFit Of(AgentName a, AgentName b)
    {
        var fit = OfWords(a, b);
        if (a.Generation == b.Generation || fit is NameFit.None)
        {
            return fit;
        }

        // Without its Jr. the name may be the father's, and the two are often in one film.
        return a.Generation is null || b.Generation is null ? NameFit.Possible : NameFit.None;
    }

    /// <summary>Without the letters that spell out an umlaut or a ring: Sjoestroem is Sjostrom.</summary>
    public static string Simplified(string word) => word
        .Replace("ae", "a", StringComparison.Ordinal)
        .Replace("oe", "o", StringComparison.Ordinal)
        .Replace("ue", "u", StringComparison.Ordinal)
        .Replace("aa", "a", StringComparison.Ordinal);

    private static NameFit OfWords(AgentName a, AgentName b)
    {
        if (a.Key == b.Key)
        {
            return HaveInitialsInOneOrder(a, b) ? NameFit.Same : NameFit.Possible;
        }

        var lettersOfA = string.Concat(a.Words);
        var lettersOfB = string.Concat(b.Words);
        if (lettersOfA == lettersOfB)
        {
            return NameFit.Same;
        }

        if (AreOneWord(lettersOfA, lettersOfB))
        {
            return NameFit.Close;
        }

        var few = a.Words.Length <= b.Words.Length ? a : b;
        var many = few == a ? b : a;
        return a.IsOrganisation || b.IsOrganisation ? OfBodies(few, many) : OfPeople(few.Words, many.Words);
    }

    private static bool HaveInitialsInOneOrder(AgentName a, AgentName b) =>
        a.Words.Where(AgentName.IsInitial).SequenceEqual(b.Words.Where(AgentName.IsInitial));

    // "RTÉ, Dublin" is RTÉ. "Granada Television" and "Granada Television International" may be two firms.
    private static NameFit OfBodies(AgentName few, AgentName many)
    {
        if (!many.Words.AsSpan().StartsWith(few.Words))
        {
            return NameFit.None;
        }

        var hasSeat = many.Text.Split(',') is [var body, _] && new AgentName(body, "organisation").Key == few.Key;
        return hasSeat ? NameFit.Close : NameFit.Possible;
    }

    private static NameFit OfPeople(string[] few, string[] many)
    {
        if (few.Length == 1)
        {
            return few[0] == many[^1] ? NameFit.Possible : NameFit.None;
        }

        if (AreOneWord(few[^1], many[^1]))
        {
            return OfForenames(few[..^1], many[..^1]);
        }

        if (few.AsSpan(..^1).SequenceEqual(many.AsSpan(..^1)) && Typos.Alike(few[^1], many[^1], most: 1))
        {
            var isSlip = Math.Min(few[^1].Length, many[^1].Length) >= ShortestSurnameWithSlip && !AgentName.IsInitial(few[0]);
            return isSlip ? NameFit.Close : NameFit.Possible;
        }

        // A second surname, or a married name.
        return many.Length == few.Length + 1 && many.AsSpan().StartsWith(few) ? NameFit.Possible : NameFit.None;
    }

    /// <summary>Each of the few must stand among the many, in order. The first of them decides how well they fit.</summary>
    private static NameFit OfForenames(string[] few, string[] many)
    {
        var unmatched = many.ToList();
        var next = 0;
        var fit = NameFit.None;
        foreach (var forename in few)
        {
            var at = unmatched.FindIndex(next, other => OfForename(forename, other) is not NameFit.None);
            if (at < 0)
            {
                return NameFit.None;
            }

            if (fit is NameFit.None)
            {
                fit = OfForename(forename, unmatched[at]);
                if (at > 0 && fit is not NameFit.Close)
                {
                    return NameFit.None;
                }
            }

            unmatched.RemoveAt(at);
            next = at;
        }

        // "Joel Coen Ethan Coen" is two people.
        return unmatched.Count(word => !AgentName.IsInitial(word)) > 1 ? NameFit.Possible : fit;
    }

    private static NameFit OfForename(string a, string b)
    {
        var brief = a.Length <= b.Length ? a : b;
        var full = a.Length <= b.Length ? b : a;
        var isStart = full.StartsWith(brief, StringComparison.Ordinal);
        if (AgentName.IsInitial(brief))
        {
            return isStart ? NameFit.Shortened : NameFit.None;
        }

        if (AreOneWord(a, b))
        {
            return NameFit.Close;
        }

        if (isStart && brief.Length > 2 && full.Length - brief.Length >= FewestLettersDropped)
        {
            return NameFit.Shortened;
        }

        var hasSlip = brief.Length >= ShortestForenameWithSlip && Typos.Alike(a, b, most: 1);
        return (isStart && brief.Length > 1) || hasSlip ? NameFit.Possible : NameFit.None;
    }

    private static bool AreOneWord(string a, string b)
    {
        var isLegible = IsMostlyLegible(a) && IsMostlyLegible(b);
        return a == b || (isLegible && Typos.Alike(a, b)) || (a.Length != b.Length && Simplified(a) == Simplified(b));
    }

    private static bool IsMostlyLegible(string word) => word.AsSpan().Count(Typos.LostLetter) * 2 <= word.Length;
}
