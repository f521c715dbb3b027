using System.Text.Json.TreeBuilder;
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
        var isFilm = !heading.IsSoundOnly && work.Entity.Type?.ToUpperInvariant() is null or "MOVING IMAGE" or "RECORDING";
        var seconds = heading.All(Field.Duration).Select(Readable.Seconds).FirstOrDefault(found => found is not null);
        JsonNode? Agents(Func<Entity, bool> credited) => Many(heading.Agents(credited).Select(Mention));
        JsonNode? Texts(Field field) => Many(heading.All(field).Select(said => said.Display).Distinct().Select(text => (JsonNode)text));
        (string, JsonNode?)[] ofFilm =
        [
            ("director", Agents(credit => WorkHeading.HasRole(credit, "director"))),
            ("actor", Agents(credit => WorkHeading.HasRole(credit, "actor"))),
            ("duration", seconds is null ? null : XmlConvert.ToString(TimeSpan.FromSeconds(seconds.Value))),
        ];
        return Top(Thing(isFilm ? "Movie" : "CreativeWork", work.Href, heading.Title,
        [
            ("alternateName", Many(
                heading.All(Field.Title).Select(title => title.Text).Except([heading.Title]).Select(text => (JsonNode)text))),
            ("description", work.Entity.First(Field.Description)?.Text),
            ("dateCreated", work.Entity.Years() is { } years && years.From == years.To ? years.ToString() : null),
            ("genre", Texts(Field.Genre)),
            ("keywords", Texts(Field.Subject)),
            ("inLanguage", Many(heading.All(Field.Language).Where(language => language is { Code: not null, TypeCode: null or "spoken" })
                .Select(language => SafeMarkup.Language(language.Code) ?? language.Code!).Distinct().Select(code => (JsonNode)code))),
            ("countryOfOrigin", Many(
                work.Entity.All(Field.Country).Select(country => new JsonObject { ["@type"] = "Country", ["name"] = country.Display }))),
            ("creator", Agents(credit => credit.Type is "creator")),
            ("potentialAction", Many(
                heading.WatchLinks.Select(link => new JsonObject { ["@type"] = "WatchAction", ["target"] = link.AbsoluteUri }))),
            .. isFilm ? ofFilm : [],
        ]));
    }

    /// <summary>An agent or a collection.</summary>
    public JsonObject AgentOrCollection(PlacedEntity placed) =>
        Top(Thing(TypeOf(placed.Entity), placed.Href, placed.Entity.ShownName(), ("description", placed.Entity.First(Field.Description)?.Text)));

    public JsonObject Event(PlacedEntity placed) => Top(Thing(
        "Event",
        placed.Href,
        placed.Entity.ShownName(),
        ("startDate", Readable.IsoDate(placed.Entity.First(Field.Date))),
        ("location", placed.Entity.First(Field.Place) is { } place ? new JsonObject { ["@type"] = "Place", ["name"] = place.Text } : null),
        ("contributor", Many(placed.Entity.All(EntityKind.Credit).SelectMany(credit => credit.Children).Select(Mention))),
        ("about", Thing(TypeOf(placed.Owner.Entity), placed.Owner.Href, placed.Owner.Entity.ShownName()))));

    private static string TypeOf(Entity entity) => entity.Kind switch
    {
        EntityKind.Agent => entity.Type?.ToUpperInvariant() is "ORGANISATION" or "ORGANIZATION" ? "Organization" : "Person",
        EntityKind.Collection => "Collection",
        _ => "CreativeWork",
    };

    private static JsonArray? Many(IEnumerable<JsonNode> nodes) => nodes.ToArray() is [_, ..] all ? new JsonArray(all) : null;

    private static JsonObject Top(JsonObject thing)
    {
        thing.Insert(0, "@context", "https://schema.org");
        return thing;
    }

    private JsonObject Mention(Entity agent) => Thing(TypeOf(agent), $"~/agents/{agent.Id}", agent.ShownName());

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
