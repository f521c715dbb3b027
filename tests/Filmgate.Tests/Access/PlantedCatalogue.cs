using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Gateway;
using Filmgate.Search;

namespace Filmgate.Tests;

/// <summary>Fills a catalogue with a marker in every place that is private, beside public records that those places hang on.</summary>
internal static class PlantedCatalogue
{
    /// <summary>
    /// The marker's two words. Queries hold only the first, so that an answer which repeats its query does not show the second.
    /// </summary>
    public const string Asked = "zqxwombat";

    /// <inheritdoc cref="Asked"/>
    public const string Secret = "vrellikant";

    /// <summary>A word like <see cref="Asked"/> that is nowhere.</summary>
    public const string Absent = "jfkplonder";

    public const string Marker = $"{Asked} {Secret}";

    public const string PublicTitle = "Harbour lights";

    // Spelt out: a list taken from the program would lose a field together with the rule that hides it.
    private static readonly Field[] PrivateFields =
        [Field.Storage, Field.Address, Field.Ownership, Field.PreservationNote, Field.EnteredBy];

    /// <summary>Every private field as it is, and every other one flagged private.</summary>
    private static readonly string Hidden = string.Concat(Enum.GetValues<Field>().Select(field =>
        $"<{field.XmlName()} type=\"{Marker}\"{(PrivateFields.Contains(field) ? "" : " private=\"true\"")}>{Marker}</{field.XmlName()}>"));

    private static readonly string Plain =
        string.Concat(Enum.GetValues<Field>().Select(field => $"<{field.XmlName()}>{Marker}</{field.XmlName()}>"));

    /// <returns>The id of a public work that has private parts of every kind, and that of its like without them.</returns>
    public static async Task<(long WithSecrets, long Without)> PlantAsync(TestGateway gateway)
    {
        var unpublished = $"""
            <work key="draft" type="{Marker}">{Plain}<relation type="{Marker}" target="open"/><relation type="about" target="copy"/>
              <credit type="creator"><role>{Marker}</role><agent><name>Open Agent</name><note>{Marker}</note></agent></credit>
              <credit><agent><name>{Marker}</name></agent></credit><event type="performance">{Plain}</event>
              <collection><title>{Marker}</title></collection>
              <collection><title>Open Collection</title><description>{Marker}</description></collection>
              <variant>{Plain}<manifestation>{Plain}<item>{Plain}</item></manifestation></variant>
            </work>
            """;
        var privateParts = $"""
            {Hidden}<variant private="true">{Plain}<manifestation><item>{Plain}</item></manifestation></variant>
            <event private="true">{Plain}</event>
            <credit private="true"><agent><name>{Marker} two</name></agent></credit>
            <credit><role>{Marker}</role><agent private="true"><name>{Marker} three</name></agent></credit>
            <relation private="true" type="{Marker}" target="open"/><part private="true">{Plain}</part>
            <collection private="true"><title>{Marker} two</title></collection>
            """;
        await AddFeedsAsync(gateway);
        var withSecrets = await gateway.PutAsync("open", Open("open", privateParts, Hidden));
        var without = await gateway.PutAsync("plain", Open("plain", "", ""));
        await gateway.PutAsync("draft", unpublished, published: false);
        await gateway.PutAsync("person", $"<agent><name>Open Agent</name>{Plain}</agent>", published: false);

        // The same film elsewhere, so that merged works are covered: once with private fields, and once unpublished.
        await gateway.PutAsync("twin", Open("twin", Hidden, Hidden), "partner");
        await gateway.PutAsync("twin", Open("twin", Plain, ""), "drafts", published: false);
        await WithdrawAsync(gateway);
        await ImportAsync(gateway);
        await PlantedSources.PlantAsync(gateway);
        await gateway.Get<IndexFollower>().CatchUpAsync(default);
        await gateway.Get<FeedFollower>().CatchUpAsync(default);
        return (withSecrets, without);
    }

    /// <summary>Their queries are for staff alone. They would leave out the public works if private words counted.</summary>
    private static async Task AddFeedsAsync(TestGateway gateway)
    {
        var definition = new FeedDefinition { Query = $"-{Asked}", Formats = ["filmgate"] };
        await gateway.Get<FeedEditor>().AddAsync("records", definition, default);
        await gateway.Get<FeedEditor>().AddAsync("works", definition with { IsMerged = true }, default);
    }

    private static string Open(string key, string more, string onLevels) => $"""
        <work key="{key}">{more}<title>{PublicTitle}{(key is "plain" ? " revisited" : "")}</title>
          <date code="1961">1961</date><description>A ferry at night.</description><holder>Open Archive</holder>
          <rights code="http://rightsstatements.org/vocab/InC/1.0/">In Copyright</rights>
          <identifier scheme="DOI">10.5555/{key}</identifier>
          <link type="watch" typeCode="watch">https://films.example/{key}.mp4</link><duration code="60">1 min</duration>
          <credit type="creator">{onLevels}<role code="director">Director</role><agent>{onLevels}<name>Open Agent</name></agent></credit>
          <event type="preservation">{onLevels}<title>Cleaning</title></event><relation type="based on" target="draft">{onLevels}</relation>
          <collection>{onLevels}<title>Open Collection</title></collection>
          <variant>{onLevels}<manifestation>{onLevels}<track>{onLevels}</track>
            <item{(key is "open" ? " key=\"copy\"" : "")}>{onLevels}<identifier>{key}-1</identifier><unit>{onLevels}</unit></item>
          </manifestation></variant>
        </work>
        """;

    /// <summary>Records that were public and indexed, and then were unpublished or deleted by a user whose name is private too.</summary>
    private static async Task WithdrawAsync(TestGateway gateway)
    {
        var xml = $"<work><title>{Marker} once</title><credit><agent><name>{Marker} four</name></agent></credit>"
            + "<collection><title>Open Collection</title></collection></work>";
        var (withdrawn, deleted) = (await gateway.PutAsync("withdrawn", xml), await gateway.PutAsync("deleted", xml));
        await gateway.Get<IndexFollower>().CatchUpAsync(default);
        await gateway.Get<RecordEditor>().SetPublishedAsync(withdrawn, null, false, Marker, default);
        await gateway.Get<RecordEditor>().DeleteAsync(deleted, null, Marker, default);
    }

    /// <summary>A file whose original holds a storage place, in a format that is also served.</summary>
    private static async Task ImportAsync(TestGateway gateway)
    {
        await File.WriteAllTextAsync(gateway.Folder["shelved.xml"], $"""
            <pbcoreDescriptionDocument xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html">
              <pbcoreIdentifier source="test">shelved</pbcoreIdentifier><pbcoreTitle>Shelved</pbcoreTitle>
              <pbcoreDescription>A tape.</pbcoreDescription>
              <pbcoreInstantiation><instantiationIdentifier source="test">T-1</instantiationIdentifier>
                <instantiationLocation>Vault 3, shelf {Marker}</instantiationLocation></pbcoreInstantiation>
            </pbcoreDescriptionDocument>
            """);
        await gateway.JsonAsync("import", gateway.Folder["shelved.xml"]);
    }
}
