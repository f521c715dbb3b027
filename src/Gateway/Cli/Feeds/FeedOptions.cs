using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The options by which a feed is defined.</summary>
internal sealed class FeedOptions
{
    private readonly Option<string> query = new("--query")
    {
        Description = "Only works that this search finds: words, \"a phrase\", -word, title:, person:, subject:, year:1970..1979.",
        HelpName = "Q",
    };

    private readonly Option<string> profile = new("--profile") { Description = "Only works that meet this profile.", HelpName = "P" };

    private readonly Option<bool?> merged = new("--merged")
    {
        Description = "One record for each film, however many sources describe it (default: each source's own records).",
    };

    private readonly Option<string[]> formats = new("--format")
    {
        Description = $"A format to offer, beside {FeedDefinition.RequiredFormat}; repeat it for more (default: all).",
        HelpName = "PREFIX",
    };

    private readonly Option<string> provider = new("--provider")
    {
        Description = "Who delivers the records, for the formats that say so, such as edm and efg.",
        HelpName = "NAME",
    };

    private readonly FacetOptions facets = new();

    private Option[] Own => [query, profile, merged, formats, provider];

    public Command AddTo(Command command)
    {
        Array.ForEach(Own, command.Add);
        facets.AddTo(command);
        return command;
    }

    public bool AnyIn(ParseResult given) => facets.In(given).Count > 0 || Array.Exists(Own, option => given.GetResult(option) is not null);

    /// <summary>What is given takes the place of what was; so does a facet's list of values, as a whole.</summary>
    public FeedDefinition Over(FeedDefinition before, ParseResult given)
    {
        var filters = facets.In(given).ConvertAll(filter => new FeedFilter(filter.Facet, filter.Value));
        var kept = before.Filters.Where(old => !filters.Exists(filter => filter.Facet == old.Facet));
        var prefixes = (given.GetValue(formats) ?? []).SelectMany(list => list.Split(',')).ToList();
        return new FeedDefinition
        {
            Query = given.GetValue(query) ?? before.Query,
            Filters = [.. kept, .. filters],
            Profile = given.GetValue(profile) ?? before.Profile,
            IsMerged = given.GetValue(merged) ?? before.IsMerged,
            Formats = prefixes.Count > 0 ? prefixes : before.Formats,
            Provider = given.GetValue(provider) ?? before.Provider,
        };
    }
}
