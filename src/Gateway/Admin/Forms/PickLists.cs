using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>The lists that forms offer: the vocabularies, a few lists that only suggest, and the names already in the catalogue.</summary>
internal sealed class PickLists(CrosswalkSet crosswalks, CatalogueStore store)
{
    public const string Agents = "agents";
    public const string Collections = "collections";
    public const string Rights = RightsTexts.VocabularyName;
    public const string Sites = "sites";
    public const string Languages = "common-languages";
    public const string LanguageTags = "language-tags";

    private const int MostNames = 2000;

    /// <summary>A vocabulary of the same name adds to any of these, and an archive's file, such as genres.tsv, takes its place.</summary>
    private static readonly Dictionary<string, string> Suggestions = new()
    {
        ["work-types"] = "installation|performance work|text|sound recording",
        ["variant-types"] =
            "cinema version|television version|dubbed version|director's cut|censored version|restored version|performance plan",
        ["manifestation-types"] = "theatrical release|broadcast|home viewing|online|unreleased|installation|preservation|access",
        ["item-types"] = "analogue|digital",
        ["unit-types"] = "reel|cassette|disc|file",
        ["track-types"] = "video|audio|text",
        ["event-types"] = "production|publication|award|exhibition|performance|recording|acquisition|preservation",
        ["paratext-types"] = "poster|photograph|catalogue|contract|script|review|installation plan",
        ["relation-types"] = string.Join('|', RelationList.All.Select(relation => relation.Code)),
        ["credit-types"] = "creator|contributor|publisher",
        ["agent-types"] = "person|organisation",
        ["generations"] =
            "Original|Camera negative|Camera master|Duplicate negative|Release print|Protection copy|Preservation master|Access copy",
        ["genres"] = "Animation|Comedy|Documentary|Drama|Experimental|Video art",
        ["forms"] = "Feature|Short|Home movie|Newsreel|Interview|Advertisement|Trailer|Television programme",
    };

    /// <summary>The choices of a closed list, with the present value if it is none of them, so that saving never changes it.</summary>
    public IEnumerable<Choice> ChoicesFor(string name, string value)
    {
        List<Choice> choices = name switch
        {
            "visibility" => [new("", "Everyone"), new("staff", "Staff only, with all that is under it")],
            _ => [new("", ""), .. Get(name)],
        };
        if (!choices.Exists(choice => choice.Value == value))
        {
            choices.Add(new(value, value));
        }

        return choices;
    }

    /// <summary>What an open list suggests.</summary>
    public async Task<IEnumerable<string>> SuggestAsync(string name, int sourceId, CancellationToken cancellation)
    {
        if (name is Sites)
        {
            return await SitesAsync(cancellation);
        }

        if (name is not (Agents or Collections))
        {
            // A type is stored as its code, and a value as its label. The media type is a value.
            var isType = name.EndsWith("-types", StringComparison.Ordinal) && name != "media-types";
            return Get(name).Select(choice => isType ? choice.Value : choice.Label);
        }

        await using var db = store.Staff();
        var names = name == Agents
            ? db.AgentsOf([sourceId]).OrderByDescending(row => row.Id).Select(row => row.Name)
            : db.ListedCollections().Where(row => row.SourceId == sourceId).OrderByDescending(row => row.Id).Select(row => row.Title);
        return (await names.Take(MostNames).ToListAsync(cancellation)).Distinct().Order(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The sites that have been named, so that one is not spelt in two ways and taken for two.</summary>
    public async Task<List<string>> SitesAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await StorageSites.Storage(db).Where(row => row.Type == StorageSites.Type).Select(row => row.Text)
            .Distinct().OrderBy(site => site).Take(MostNames).ToListAsync(cancellation);
    }

    private Choice[] Get(string name) => name switch
    {
        Languages or LanguageTags => [.. CommonLanguages().OrderBy(choice => choice.Label, StringComparer.Ordinal)],
        _ when Suggestions.TryGetValue(name, out var usual) && crosswalks.Values.Vocabularies.OnDisk(name) is null =>
        [
            .. usual.Split('|').Select(term => new Choice(term, Words.Capital(term))).UnionBy(TermsOf(name), choice => choice.Label),
        ],
        _ => [.. TermsOf(name)],
    };

    private IEnumerable<Choice> TermsOf(string vocabulary) =>
        (crosswalks.Values.Vocabularies.Find(vocabulary)?.Terms ?? []).Select(term => new Choice(term.Code, term.Label));

    /// <summary>Those with a two-letter code. All eight thousand are understood when typed, but would swamp a page.</summary>
    private IEnumerable<Choice> CommonLanguages()
    {
        var languages = crosswalks.Values.Vocabularies.Get("languages");
        var letters = Enumerable.Range('a', 26).Select(letter => (char)letter).ToList();
        return letters.SelectMany(first => letters.Select(second => $"{first}{second}"))
            .Select(tag => new Choice(tag, languages.Find(tag)?.Label ?? ""))
            .Where(choice => choice.Label.Length > 2)
            .DistinctBy(choice => choice.Label);
    }
}
