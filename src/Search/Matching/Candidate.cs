using System.Runtime.InteropServices;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>A record as matching sees it. Names are taken apart only if it is compared, which most records never are.</summary>
internal sealed class Candidate
{
    public Candidate(long workId, int sourceId, Evidence evidence)
    {
        WorkId = workId;
        SourceId = sourceId;
        Evidence = evidence;
        Titles = Parse(evidence.Titles ?? evidence.Series);
        Years = YearSpan.FromEdtf(evidence.Date);
        if (Array.Find(Titles, title => title.Year is not null)?.Year is { } year)
        {
            Years ??= new YearSpan(year, year);
        }
    }

    public long WorkId { get; }

    public int SourceId { get; }

    public Evidence Evidence { get; }

    public FilmTitle[] Titles { get; }

    public YearSpan? Years { get; }

    public FilmTitle[] Series => field ??= Parse(Evidence.Series);

    public FilmTitle[] Episodes => field ??= Parse(Evidence.Episodes);

    /// <summary>Directors first, then creators, then everyone else.</summary>
    public Credited[] People => field ??=
        [.. (Evidence.Directors ?? []).Concat(Evidence.Creators ?? []).Concat(Evidence.Others ?? []).Select(Credit)];

    /// <summary>Only for a record that has <see cref="Makers"/>.</summary>
    public Credited FirstMaker => field ??= new Credited(Evidence.Directors?[0] ?? Evidence.Creators![0]);

    /// <summary>Its day or month as EDTF; null if only years are known.</summary>
    public string? Day => Evidence.IsDayOrMonth(Evidence.Date) ? Evidence.Date : null;

    /// <inheritdoc cref="Evidence.Terms"/>
    public int[] Terms => field ??= MemoryMarshal.Cast<byte, int>(Evidence.Terms.AsSpan()).ToArray();

    public int Directors => Evidence.Directors?.Count ?? 0;

    /// <summary>How many of <see cref="People"/> may have made the work.</summary>
    public int Makers => Directors + (Evidence.Creators?.Count ?? 0);

    private static FilmTitle[] Parse(List<string>? titles) => [.. titles?.SelectMany(FilmTitle.AllIn) ?? []];

    private Credited Credit(string name, int place) => place == 0 && Makers > 0 ? FirstMaker : new Credited(name);
}

/// <summary>A name in a record's credits.</summary>
internal sealed class Credited(string text)
{
    private bool? isOrganisation;

    public string Text => text;

    public PersonName Name { get; } = new(text);

    public bool IsOrganisation => isOrganisation ??= Organisations.IsNameOfOne(text);

    /// <summary>The same either way round, which names of as many words need not be.</summary>
    public bool Matches(Credited other) =>
        Name.Matches(other.Name) || (Name.Words.Length == other.Name.Words.Length && other.Name.Matches(Name));
}
