using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <param name="ReadAs">The prefix of the crosswalk that reads it; null where none does.</param>
public sealed record OfferedFormat(string Prefix, string Namespace, string? ReadAs);

/// <param name="Formats">Those that can be read come first, richest first.</param>
public sealed record PartnerOffer(
    string Url, string Title, bool IsStatic, bool KeepsDeletions, IReadOnlyList<OfferedFormat> Formats, IReadOnlyList<PartnerSet> Sets);

/// <param name="Problem">Why a harvest would reject it.</param>
public sealed record PreviewRecord(
    string Identifier, bool IsDeleted, IReadOnlyList<RecordDocument> Documents, string? Problem, IReadOnlyList<string> Repairs);

/// <param name="Total">How many records the partner says the list has, if it says.</param>
public sealed record Preview(string Url, string Prefix, long? Total, IReadOnlyList<PreviewRecord> Records);

/// <summary>Looks at a partner without saving anything.</summary>
public sealed class PartnerProbe(Intake intake, SourceList sources)
{
    public async Task<PartnerOffer> OfferAsync(PartnerAddress address, CancellationToken cancellation)
    {
        using var client = Client(address);
        var partner = await OaiRepository.IdentifyAsync(client, cancellation);
        return new PartnerOffer(
            address.Masked, partner.Name, partner.StaticRepository is not null, partner.KeepsDeletions,
            await FormatsAsync(partner, cancellation), (await partner.SetsAsync(cancellation)).Sets);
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
        using var client = Client(row.Address());
        var partner = await OaiRepository.IdentifyAsync(client, cancellation);
        row.Prefix = Choose(await FormatsAsync(partner, cancellation), row);
        var page = await FirstPageAsync(partner, row.Prefix, row.SetSpecs(), cancellation);
        var reader = new ArrivalReader(intake.Crosswalks, row);
        var origin = new ResponseOrigin(BaseUrl: null, row.Prefix, ResponseDate: "");
        var records = page?.Response.Records.ConvertAll(record =>
        {
            var read = reader.Read(origin.ArrivalOf(record));
            var documents = read.Documents ?? [];
            var mends = Mend.KindsOf(documents.SelectMany(document => document.Mends));
            return new PreviewRecord(record.Identifier, record.IsDeleted, documents, read.Fault, [.. record.Repairs.Describe(), .. mends]);
        });
        return new Preview(row.MaskedUrl(), row.Prefix, page?.Expected, records ?? []);
    }

    /// <summary>Checks a source's settings against the partner, and fills in its title and, if none is set, its format.</summary>
    internal async Task SettleAsync(PartnerRow row, CancellationToken cancellation)
    {
        using var client = Client(row.Address());
        var partner = await OaiRepository.IdentifyAsync(client, cancellation);
        row.Title = partner.Name;
        row.Prefix = Choose(await FormatsAsync(partner, cancellation), row);
        foreach (var set in row.SetSpecs())
        {
            if (!await ServesSetAsync(partner, row.Prefix, set, cancellation))
            {
                var (sets, _) = await partner.SetsAsync(cancellation);
                var known = Excerpt.Of(string.Join(", ", sets.Select(one => one.Spec)), 600);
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

        // Some partners serve sets that they do not list.
        (string, string?)[] trial = [("verb", "ListRecords"), ("metadataPrefix", prefix), ("set", set)];
        return !await partner.LacksSetAsync(set, cancellation) || await partner.TryAskAsync(trial, cancellation) is not { Error: not null };
    }

    private OaiClient Client(PartnerAddress address) => new(address, intake.Settings, intake.Clock) { IsImpatient = true };

    private async Task<ListPage?> FirstPageAsync(OaiRepository partner, string prefix, string[] sets, CancellationToken cancellation) =>
        await new ListWalker(partner, prefix, sets, new RunNotes(), intake.Settings, intake.Clock)
            .PagesAsync(new ListCheckpoint(PassKind.Full, 0), cancellation)
            .FirstOrDefaultAsync(page => page.Response.Records.Count > 0, cancellation);

    private async Task<List<OfferedFormat>> FormatsAsync(OaiRepository partner, CancellationToken cancellation) =>
    [
        .. (await partner.FormatsAsync(cancellation)).Select(format => (Format: format, Reader: ReaderOf(format)))
            .OrderByDescending(pair => pair.Reader?.Richness ?? -1).ThenByDescending(pair => pair.Format.Prefix == pair.Reader?.Prefix)
            .Select(pair => new OfferedFormat(pair.Format.Prefix, pair.Format.Namespace, pair.Reader?.Prefix)),
    ];

    /// <summary>
    /// The namespace says what a format is. The prefix decides only among formats that share one, or where it is unknown.
    /// </summary>
    private Crosswalk? ReaderOf(PartnerFormat format)
    {
        var named = intake.Crosswalks.Find(format.Prefix) is { CanRead: true } found ? found : null;
        var byNamespace = format.Namespace.Length == 0 ? null : intake.Crosswalks.ForNamespace(format.Namespace);
        return byNamespace is null || byNamespace.Namespace == named?.Namespace ? named : byNamespace;
    }

    private string Choose(List<OfferedFormat> offered, PartnerRow row)
    {
        // Every repository must have oai_dc, also one that will not list its formats.
        if (offered.Count == 0)
        {
            return row.Prefix.Length == 0 ? "oai_dc" : intake.Crosswalks.Get(row.Prefix).Prefix;
        }

        var chosen = row.Prefix.Length == 0 ? offered[0] : offered.Find(format => format.Prefix == row.Prefix);
        var list = Excerpt.Of(string.Join(", ", offered.Select(format => format.Prefix)), 600);
        var readable = string.Join(", ", intake.Crosswalks.All.Where(crosswalk => crosswalk.CanRead).Select(crosswalk => crosswalk.Prefix));
        return chosen switch
        {
            null => throw new FilmgateException(
                $"{row.MaskedUrl()} does not offer the format prefix '{row.Prefix}'. It offers: {list}."),
            { ReadAs: null } => throw new FilmgateException(
                $"No crosswalk reads the format '{chosen.Prefix}'. {row.MaskedUrl()} offers: {list}. Filmgate reads: {readable}."),
            _ => chosen.Prefix,
        };
    }
}
