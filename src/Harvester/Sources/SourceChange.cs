using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The settings of a partner. Null leaves one as it is, or at its default; an empty text or list clears it.</summary>
public sealed record SourceChange
{
    public string? Url { get; init; }

    /// <summary>The partner's prefix. Cleared, each item is taken in the richest format that it has and that can be read.</summary>
    public string? Prefix { get; init; }

    public IReadOnlyList<string>? Sets { get; init; }

    public string? Schedule { get; init; }

    public string? TimeZone { get; init; }

    public string? Username { get; init; }

    /// <summary>A password where there is a user name, else a bearer token.</summary>
    public string? Secret { get; init; }

    public bool? Rewrite { get; init; }

    public int? SweepDays { get; init; }

    public int? SweepPercent { get; init; }

    internal int? FullDays { get; init; }

    /// <summary>Each is "Name: value". They replace all that are stored.</summary>
    internal IReadOnlyList<string>? Headers { get; init; }

    /// <summary>The certificates of private authorities, as PEM.</summary>
    internal string? Authorities { get; init; }

    /// <summary>An address, which may hold a user and password, or "none". Cleared, the system's proxy is used.</summary>
    internal string? Proxy { get; init; }

    /// <summary>
    /// Whether it changes what is asked of the partner, so that the partner must be probed and no harvest may be under way.
    /// </summary>
    internal bool ConcernsPartner =>
        (Url ?? Prefix ?? Username ?? Secret ?? Authorities ?? Proxy) is not null || (Sets ?? Headers) is not null || Rewrite is not null;

    internal static PartnerRow Defaults() => new() { SweepDays = 7, SweepPercent = 20, FullDays = 30 };

    /// <summary>How a partner is reached that is not saved yet. The other settings are not looked at.</summary>
    internal PartnerAddress NewAddress()
    {
        var row = Defaults();
        ApplyAddress(row);
        ApplyConnection(row);
        return row.AddressToVisit();
    }

    /// <exception cref="FilmgateException">A setting is not valid.</exception>
    internal void ApplyTo(PartnerRow row, DateTime now)
    {
        ApplyAddress(row);
        ApplyConnection(row);
        row.Rewrite = Rewrite ?? row.Rewrite;
        if (Prefix is not null)
        {
            row.Prefix = Prefix.Trim();
            row.Formats = null;
        }

        if (Sets is not null)
        {
            row.Sets = string.Join('\n', Sets.Select(set => set.Trim()).Where(set => set.Length > 0).Distinct());
        }

        if (SweepDays is < 0 or > 3650)
        {
            throw new FilmgateException("The days between sweeps must be from 0 (never) to 3650.");
        }

        if (SweepPercent is < 0 or > 100)
        {
            throw new FilmgateException("A sweep's limit must be from 0 to 100 per cent.");
        }

        if (FullDays is < 0 or > 3650)
        {
            throw new FilmgateException("The days between full harvests must be from 0 (never) to 3650.");
        }

        row.FullDays = FullDays ?? row.FullDays;
        row.SweepDays = SweepDays ?? row.SweepDays;
        row.SweepPercent = SweepPercent ?? row.SweepPercent;
        ApplySchedule(row, now);
    }

    private void ApplyAddress(PartnerRow row)
    {
        // Stored credentials do not follow the source to another host, and give way to any that the new address holds.
        var whole = WholeUrl(row);
        var given = new PartnerAddress(whole);
        var isSameHost = row.Url.Length > 0 && row.Address().IsHome(given.Url);
        if (!isSameHost)
        {
            row.Headers = null;
        }

        if (!isSameHost || given.Username is not null)
        {
            row.Username = given.Username;
            row.Secret = given.Secret;
        }

        var oldSecret = Username == "" ? null : row.Secret;
        var address = new PartnerAddress(given.Url.AbsoluteUri, Changed(Username, row.Username), Changed(Secret, oldSecret));
        row.Url = SecretKey.IsSealed(whole) ? whole : address.Url.AbsoluteUri;
        row.Username = address.Username;
        row.Secret = address.Secret;
    }

    private void ApplyConnection(PartnerRow row)
    {
        if (Headers is not null)
        {
            row.Headers = CustomHeader.Join(Headers);
        }

        if (Authorities is not null)
        {
            row.Authorities = PrivateAuthorities.Tidy(Authorities);
        }

        if (Proxy is not null && Proxy.Trim() != row.Address().Proxy?.Masked)
        {
            var proxy = PartnerProxy.Parse(Proxy);
            row.Proxy = proxy?.Address;
            row.ProxySecret = proxy?.Secret;
        }
    }

    /// <summary>An address that is handed back as it was shown is the stored one.</summary>
    private string WholeUrl(PartnerRow row)
    {
        if (Url is null || Url.Trim() == row.MaskedUrl())
        {
            return row.Url;
        }

        if (Url.Contains(AddressSecrets.Mask, StringComparison.Ordinal))
        {
            throw new FilmgateException($"The address has {AddressSecrets.Mask} where its key belongs. Give it whole, with the key.");
        }

        return Url;
    }

    private void ApplySchedule(PartnerRow row, DateTime now)
    {
        var isCleared = Schedule?.Trim() is "none" or "off" or "never";
        var schedule = isCleared ? null : Changed(Schedule?.Trim(), row.Schedule);
        var timeZone = Changed(TimeZone?.Trim(), row.TimeZone);
        if (schedule != row.Schedule || timeZone != row.TimeZone)
        {
            Harvester.Schedule.Zone(timeZone);
            row.Schedule = schedule;
            row.TimeZone = timeZone;
            row.NextRunAt = Harvester.Schedule.NextRunOf(row, now);
        }
    }

    private static string? Changed(string? given, string? old) => given switch
    {
        null => old,
        "" => null,
        _ => given,
    };
}
