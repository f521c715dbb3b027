using System.Text.Json.Nodes;
using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What a page is about, in schema.org's terms, for search engines.</summary>
internal sealed class SchemaOrg(SitePage page)
{
    public JsonObject Site(string name) => Top(Thing("WebSite", "~/", name, ("potentialAction", new JsonObject
    {
        ["@type"] = "SearchAction",
        ["target"] = page.Absolute("~/search?q={search_term_string}"),
        ["query-input"] = "required name=search_term_string",
    })));

    public JsonObject Work(PlacedEntity work, WorkHeading heading)
    {
        var languages = heading.All(Field.Language)
            .Where(language => language is { Code: not null, TypeCode: null or "spoken" })
            .Select(language => SafeMarkup.Language(language.Code) ?? language.Code!);
        var watchActions = heading.WatchLinks.Select(link => new JsonObject { ["@type"] = "WatchAction", ["target"] = link.AbsoluteUri });
        var stills = WorkStills.Of(work.Entity).Select(still => PageMedia.Of(page.HttpContext).Absolute(still.Address));
        (string, JsonNode?)[] properties =
        [
            ("alternateName", Texts(heading.All(Field.Title).Select(title => title.Text).Except([heading.Title]))),
            ("description", Say.Reader.First(work.Entity.All(Field.Description)).FirstOrDefault()?.Text),
            ("dateCreated", work.Entity.Years() is { } years && years.From == years.To ? years.ToString() : null),
            ("genre", Texts(heading.All(Field.Genre).Select(genre => genre.Display))),
            ("keywords", Texts(heading.All(Field.Subject).Select(subject => subject.Display))),
            ("inLanguage", Texts(languages)),
            ("countryOfOrigin", Many(work.Entity.All(Field.Country).Select(country => Named("Country", country.Display)))),
            ("creator", Agents(heading.Creators)),
            ("potentialAction", Many(watchActions)),
            ("image", Texts(stills.OfType<string>())),
        ];
        if (heading.IsSoundOnly || work.Entity.Type?.ToUpperInvariant() is not (null or "MOVING IMAGE" or "RECORDING"))
        {
            return Top(Thing(TypeOfOtherWork(work.Entity, heading), work.Href, heading.Title, properties));
        }

        var seconds = heading.All(Field.Duration).Select(Readable.Seconds).FirstOrDefault(found => found is not null);
        return Top(Thing("Movie", work.Href, heading.Title,
        [
            .. properties,
            ("director", Agents(heading.InRole("director"))),
            ("actor", Agents(heading.InRole("actor"))),
            ("duration", seconds is null ? null : XmlConvert.ToString(TimeSpan.FromSeconds(seconds.Value))),
        ]));
    }

    public JsonObject AgentOrCollection(PlacedEntity placed) =>
        Top(Thing(TypeOf(placed.Entity), placed.Href, placed.Entity.ShownName(),
            ("alternateName", Texts(placed.Entity.All(Field.Name).Skip(1).Select(name => name.Text))),
            ("sameAs", Texts(Authority.Of(placed.Entity).Select(authority => authority.Address))),
            ("description", placed.Entity.First(Field.Description)?.Text)));

    public JsonObject Event(PlacedEntity placed) => Top(Thing(
        "Event",
        placed.Href,
        placed.Entity.ShownName(),
        ("startDate", Readable.IsoDate(placed.Entity.First(Field.Date))),
        ("location", placed.Entity.First(Field.Place) is { } place ? Named("Place", place.Text) : null),
        ("contributor", Agents(placed.Entity.All(EntityKind.Credit).SelectMany(credit => credit.Children))),
        ("about", Thing(TypeOf(placed.Owner.Entity), placed.Owner.Href, placed.Owner.Entity.ShownName()))));

    /// <summary>For a work that is no film. Text is a data type in schema.org, so a text of no known genre is a CreativeWork.</summary>
    private static string TypeOfOtherWork(Entity work, WorkHeading heading)
    {
        bool HasGenre(string word) => heading.All(Field.Genre).Any(genre => genre.Text.Contains(word, StringComparison.OrdinalIgnoreCase));

        return work.Type?.ToUpperInvariant() switch
        {
            "TEXT" when HasGenre("thesis") || HasGenre("dissertation") => "Thesis",
            "TEXT" when HasGenre("article") => "Article",
            "IMAGE" when HasGenre("photo") => "Photograph",
            "DATASET" => "Dataset",
            _ => "CreativeWork",
        };
    }

    private static string TypeOf(Entity entity) => entity.Kind switch
    {
        EntityKind.Agent when entity.Type?.ToUpperInvariant() is "ORGANISATION" or "ORGANIZATION" => "Organization",
        EntityKind.Agent => "Person",
        EntityKind.Collection => "Collection",
        _ => "CreativeWork",
    };

    private static JsonArray? Many(IEnumerable<JsonNode> nodes) => nodes.ToArray() is [_, ..] all ? new JsonArray(all) : null;

    private static JsonArray? Texts(IEnumerable<string> texts) => Many(texts.Distinct().Select(text => (JsonNode)text));

    private static JsonObject Named(string type, string name) => new() { ["@type"] = type, ["name"] = name };

    private static JsonObject Top(JsonObject thing)
    {
        thing.Insert(0, "@context", "https://schema.org");
        return thing;
    }

    private JsonArray? Agents(IEnumerable<Entity> agents) =>
        Many(agents.Select(agent => Thing(TypeOf(agent), $"~/agents/{agent.Id}", agent.ShownName())));

    private JsonObject Thing(string type, string address, string name, params (string Name, JsonNode? Value)[] properties)
    {
        var url = page.Absolute(address);
        var thing = new JsonObject { ["@type"] = type, ["@id"] = url, ["url"] = url, ["name"] = name };
        foreach (var (property, value) in properties.Where(property => property.Value is not null))
        {
            thing[property] = value;
        }

        return thing;
    }
}
