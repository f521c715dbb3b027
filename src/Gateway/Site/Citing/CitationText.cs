namespace Filmgate.Gateway;

/// <summary>A citation to read or paste, in the order of the Chicago style. The page sets the title in italics.</summary>
internal sealed class CitationText(CitedWork work)
{
    private const int MostNamed = 3;

    public string BeforeTitle => work.Makers.Count == 0 ? "" : $"{Closed(Makers())} ";

    public string AfterTitle
    {
        get
        {
            var translation = work.VisitorsTitle is null ? "" : $" [{work.VisitorsTitle}]";
            var stop = Closed(work.Title + translation)[work.Title.Length..];
            string?[] parts =
            [
                work.Series,
                Phrases.Join(", ", OtherPublisher, work.Years?.ToString()),
                work.Medium,
                Phrases.Join(", ", work.Holder, work.HoldersReference),
                work.Holder == work.SiteName ? null : work.SiteName,
            ];
            return $"{stop} {string.Join(' ', parts.OfType<string>().Select(Closed))} {work.Address}";
        }
    }

    /// <summary>A body that published its own work is named once.</summary>
    private string? OtherPublisher => work.Makers is [var only] && only.AsSpoken == work.Publisher ? null : work.Publisher;

    private static string Closed(string part) => part is [.., '.' or '?' or '!'] ? part : $"{part}.";

    private string Makers()
    {
        var names = Names();
        if (!work.AreDirectors)
        {
            return names;
        }

        return work.Makers.Count == 1 ? Say.Text("{0} (director)", names) : Say.Text("{0} (directors)", names);
    }

    private string Names()
    {
        var first = work.Makers[0].Inverted;
        if (work.Makers.Count > MostNamed)
        {
            return Say.Text("{0} et al.", first);
        }

        return Phrases.List([first, .. work.Makers.Skip(1).Select(name => name.AsSpoken)]);
    }
}
