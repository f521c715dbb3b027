using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <param name="Formats">Those that can be read come first, richest first.</param>
public sealed record PartnerOffer(
    string Url, string Title, bool IsStatic, bool KeepsDeletions, IReadOnlyList<OfferedFormat> Formats, IReadOnlyList<PartnerSet> Sets)
{
    /// <summary><see cref="Sets"/> are only the first of them.</summary>
    internal bool HasMoreSets { get; init; }
}

/// <param name="Problem">Why a harvest would reject it.</param>
public sealed record PreviewRecord(
    string Identifier, bool IsDeleted, IReadOnlyList<RecordDocument> Documents, string? Problem, IReadOnlyList<string> Repairs);

/// <param name="Total">How many records the partner says the list has, if it says.</param>
public sealed record Preview(string Url, string Prefix, long? Total, IReadOnlyList<PreviewRecord> Records);

/// <summary>Looks at a partner without saving anything.</summary>
public sealed class PartnerProbe(Intake intake, SourceList sources)
{
    private const int MaxSetsOffered = 1000;

    /// <summary>Of a very long list of sets it gives the start.</summary>
    public async Task<PartnerOffer> OfferAsync(PartnerAddress address, CancellationToken cancellation)
    {
        using var client = Client(address);
        var partner = await MeetAsync(client, cancellation);
        var formats = await OfferedFormats.OfAsync(partner, intake.Crosswalks, cancellation);
        await partner.Sets.ReadAsync(PartnerSets.FewPages, cancellation);
        List<PartnerSet> sets = [.. partner.Sets.Known.Take(MaxSetsOffered)];
        return new PartnerOffer(address.Masked, partner.Name, partner.StaticRepository is not null, partner.KeepsDeletions, formats, sets)
        {
            HasMoreSets = !partner.Sets.AreAllKnown || sets.Count < partner.Sets.Known.Count,
        };
    }

    /// <summary>The first page of a list, crosswalked.</summary>
    /// <param name="name">A saved source to start from; null to go by <paramref name="settings"/> alone.</param>
    public async Task<Preview> PreviewAsync(string? name, SourceChange settings, CancellationToken cancellation)
    {
        var row = name is null ? SourceChange.Defaults() : await sources.PartnerAsync(name, cancellation);
        if (row.NotBefore > intake.Now)
        {
            throw new FilmgateException(
                $"{row.MaskedUrl()} has asked, by Retry-After, to be left alone until {Datestamps.Seconds(row.NotBefore.Value)}.");
        }

        settings.ApplyTo(row, intake.Now);
        using var client = Client(row.AddressToVisit());
        var partner = await MeetAsync(client, cancellation);
        await ChooseFormatsAsync(partner, row, cancellation);
        if (await new FirstRecords(partner, cancellation).FindAsync(row.Prefixes(), row.SetSpecs()) is not { } first)
        {
            return new Preview(row.MaskedUrl(), row.Prefix, Total: null, Records: []);
        }

        var reader = new ArrivalReader(intake.Crosswalks, row);
        var origin = new ResponseOrigin(BaseUrl: null, first.Prefix, ResponseDate: "");
        var records = first.Records.ConvertAll(record =>
        {
            var read = reader.Read(origin.ArrivalOf(record));
            var documents = read.Documents ?? [];
            var mends = Mend.KindsOf(documents.SelectMany(document => document.Mends));
            return new PreviewRecord(record.Identifier, record.IsDeleted, documents, read.Fault, [.. record.Repairs.Describe(), .. mends]);
        });
        return new Preview(row.MaskedUrl(), first.Prefix, first.Total, records);
    }

    /// <summary>Checks a source's settings against the partner, and fills in its title, habits and formats.</summary>
    internal async Task SettleAsync(PartnerRow row, CancellationToken cancellation)
    {
        using var client = Client(row.AddressToVisit());
        var partner = await MeetAsync(client, cancellation);
        row.Title = partner.Name;
        row.Contact = partner.Contact;
        row.Habits = partner.Habits.ToJson();
        await ChooseFormatsAsync(partner, row, cancellation);
        foreach (var set in row.SetSpecs())
        {
            if (!await ServesSetAsync(partner, row.Prefixes()[^1], set, cancellation))
            {
                var known = Excerpt.Of(string.Join(", ", partner.Sets.Known.Select(one => one.Spec)), 600);
                var advice = known.Length == 0 ? "It has no sets at all." : $"Its sets are: {known}";
                throw new FilmgateException($"{row.MaskedUrl()} has no set '{set}'. {advice}");
            }
        }
    }

    private static async Task<bool> ServesSetAsync(OaiRepository partner, string prefix, string set, CancellationToken cancellation)
    {
        if (partner.StaticRepository is not null)
        {
            return false;
        }

        if (await partner.Sets.HasAsync(set, PartnerSets.FewPages, cancellation) == true)
        {
            return true;
        }

        // Some partners serve sets that they do not list, and one request tells sooner than hundreds of pages of sets.
        (string, string?)[] trial = [("verb", "ListRecords"), ("metadataPrefix", prefix), ("set", set)];
        return await partner.TryAskAsync(trial, Patience.Brief, cancellation) is not { Error: not null }
            || await partner.Sets.HasAsync(set, PartnerSets.AllPages, cancellation) != false;
    }

    private OaiClient Client(PartnerAddress address) => new(address, intake.Settings, intake.Clock) { IsImpatient = true };

    private Task<OaiRepository> MeetAsync(OaiClient client, CancellationToken cancellation) =>
        new FirstContact(client, new PartnerHabits { Since = intake.Now }, cancellation).MakeAsync();

    private async Task ChooseFormatsAsync(OaiRepository partner, PartnerRow row, CancellationToken cancellation)
    {
        var offered = await OfferedFormats.OfAsync(partner, intake.Crosswalks, cancellation);
        if (row.Formats is null && row.Prefix.Length > 0)
        {
            row.Prefix = Checked(row.Prefix, offered, row);
            return;
        }

        if (offered is [var richest, ..])
        {
            Checked(richest.Prefix, offered, row);
            row.Formats = string.Join('\n', offered.Prefixes(areReadable: true));
        }

        // Every repository must have oai_dc, also one that will not list its formats.
        row.Formats ??= "oai_dc";
        row.Prefix = row.Prefixes()[0];
    }

    /// <exception cref="FilmgateException">The partner does not offer the format, or no crosswalk reads it.</exception>
    private string Checked(string prefix, List<OfferedFormat> offered, PartnerRow row)
    {
        if (offered.Count == 0)
        {
            return intake.Crosswalks.Get(prefix).Prefix;
        }

        var list = Excerpt.Of(string.Join(", ", offered.Select(format => format.Prefix)), 600);
        var readable = string.Join(", ", intake.Crosswalks.All.Where(crosswalk => crosswalk.CanRead).Select(crosswalk => crosswalk.Prefix));
        return offered.Find(format => format.Prefix == prefix) switch
        {
            null => throw new FilmgateException($"{row.MaskedUrl()} does not offer the format prefix '{prefix}'. It offers: {list}."),
            { ReadAs: null } => throw new FilmgateException(
                $"No crosswalk reads the format '{prefix}'. {row.MaskedUrl()} offers: {list}. Filmgate reads: {readable}."),
            _ => prefix,
        };
    }
}
