using System.Text.Json;

namespace Filmgate.Catalogue;

/// <summary>What undoing a source's removal needs to harvest it again. Its secrets are forgotten with the source.</summary>
internal sealed record RemovedPartner(bool HadSecret, PartnerRow Settings)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    public static string ToJson(PartnerRow partner)
    {
        var settings = JsonSerializer.Deserialize<PartnerRow>(JsonSerializer.Serialize(partner, Json), Json)!;
        settings.Source = null!;
        settings.Secret = null;
        settings.Headers = null;
        settings.ProxySecret = null;
        settings.ListedAt = null;
        settings.UnreadLists = null;
        settings.HarvestedSince = null;
        settings.Checkpoint = null;
        settings.Requested = null;
        settings.CancelRequested = false;
        settings.LeaseOwner = null;
        settings.LeaseUntil = null;
        var hadSecret = (partner.Secret ?? partner.Headers ?? partner.ProxySecret) is not null;
        return JsonSerializer.Serialize(new RemovedPartner(hadSecret, settings), Json);
    }

    public static RemovedPartner FromJson(string json) => SecretKey.IsSealed(json)
        ? throw SecretKey.Missing("The settings of the removed source are")
        : JsonSerializer.Deserialize<RemovedPartner>(json, Json)!;
}
