namespace Filmgate.Crosswalks;

/// <summary>Reads one country, or a place that ends in one.</summary>
internal sealed class Countries(Vocabularies vocabularies)
{
    private Vocabulary All => vocabularies.Get("countries");

    public Parsed Parse(string text)
    {
        // Only in capitals is NO Norway and AND Andorra.
        var isWord = text.Length <= 3 && text.Any(char.IsLower) && vocabularies.Get("phrase-words").Find(text) is { Code: "not" or "and" };
        if (!isWord && (All.Find(text) ?? OfRegion(text) ?? WithRemark(text)) is { } country)
        {
            return Parsed.Of(country);
        }

        // The CA of "Los Angeles, CA" is no country, so only a name counts.
        if (Parts(text) is [_, .., { Length: > 3 } or "USA" or "UK"] parts && parts[..^1].All(part => All.Find(part) is null)
            && All.Find(parts[^1]) is { } last)
        {
            return Parsed.Of(last) with { Doubt = "Only the country could be read." };
        }

        return Parsed.Doubtful("Not the name or ISO 3166 code of a country.");
    }

    /// <summary>The country of "SA/Australia", where SA is not Saudi Arabia.</summary>
    public Term? OfRegion(string text)
    {
        if (Parts(text) is not [.., var region, var name] || All.Find(name) is not { } country)
        {
            return null;
        }

        return vocabularies.Get("regions").Find(region)?.Code == country.Code ? country : null;
    }

    /// <summary>A name with its years or its abbreviation in brackets. Other remarks can change it: "Deutschland (DDR)".</summary>
    private Term? WithRemark(string text)
    {
        if (text.Split('(', ')') is not [var name, var remark, ""] || All.Find(name) is not { } country)
        {
            return null;
        }

        return !remark.Any(char.IsLetter) || All.Find(remark) == country ? country : null;
    }

    private static string[] Parts(string text) => text.Split([',', '/'], StringSplitOptions.TrimEntries);
}
