using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Primitives;

namespace Filmgate.Gateway.Admin;

/// <summary>A selection of records as an address gives it, so that any page can link to one. docs/console.md lists the names.</summary>
internal sealed class RecordFilter(IQueryCollection query)
{
    public static readonly Choice[] States =
    [
        new("", "Any but deleted"), new("published", "Published"), new("unpublished", "Not published"), new("deleted", "Deleted"),
        new("all", "Any"),
    ];

    public static readonly Choice[] Marks = [new("", "Any"), new("corrected", "Corrected"), new("conflicting", "With a conflict")];

    public static readonly Choice[] Matches = [new("", "Contains it"), new("exactly", "Is exactly it"), new("lacks", "Lacks it")];

    private const int MostFromIndex = 1000;
    private const int MostTicked = 500;

    /// <summary>In a catalogue of more records, every value is read only where that is asked for.</summary>
    private const int MostReadThrough = 50_000;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static readonly string[] Names =
        ["q", "field", "match", "thorough", "source", "state", "corrections", "run", "naming", "feed", "gap"];

    /// <summary>The conditions that are given, without the ticks.</summary>
    public List<KeyValuePair<string, StringValues>> Conditions =>
        [.. Names.Where(name => this[name].Length > 0).Select(name => KeyValuePair.Create(name, new StringValues(this[name])))];

    /// <summary>Under /admin.</summary>
    public string ListPath => $"records{QueryString.Create(Conditions)}";

    public string this[string name] => query[name].FirstOrDefault()?.Trim() ?? "";

    /// <exception cref="FilmgateException">A condition is not understood. To drop it would select more than was meant.</exception>
    public async Task<RecordSelection> ReadAsync(IServiceProvider services, CancellationToken cancellation)
    {
        if (query["id"].Count > MostTicked)
        {
            throw new FilmgateException($"The address names more than {MostTicked} records. Use a filter for so many.");
        }

        await using var db = services.GetRequiredService<CatalogueStore>().Staff();
        var sourceId = (int?)Number("source");
        var runId = Number("run");
        var changes = db.Set<ChangeRow>().Where(change => change.RunId == runId).OrderBy(change => change.Sequence);
        return new RecordSelection
        {
            Ids = [.. query["id"].Select(id => Number("id", id))],
            SourceId = sourceId,
            HasLargeSource = sourceId is not null && await db.RecordCountAsync(sourceId, cancellation) > Tallies.Many,
            RunId = runId,
            HasLargeRun = runId is not null && await changes.Skip(Tallies.Many).AnyAsync(cancellation),
            Naming = Number("naming"),
            Standing = Chosen<RecordStanding>("state", States),
            Mark = Chosen<StaffMark>("corrections", Marks),
            Gap = await GapAsync(services, cancellation),
            Search = await SearchAsync(db, services.GetRequiredService<WorkSearch>(), cancellation),
        };
    }

    private static FilmgateException NotUnderstood(string name, string? value) =>
        new($"The address has \"{name}={Words.Cut(value ?? "", 60)}\", which is not understood. Choose the records again.");

    private static long Number(string name, string? text)
    {
        var most = name is "source" ? int.MaxValue : long.MaxValue;
        var isNumber = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && number <= most ? number : throw NotUnderstood(name, text);
    }

    private long? Number(string name) => this[name].Length == 0 ? null : Number(name, this[name]);

    /// <summary>The empty choice is the first member of the enum, and the others are spelt as theirs.</summary>
    private T Chosen<T>(string name, Choice[] choices)
        where T : struct, Enum
    {
        if (!Array.Exists(choices, choice => choice.Value == this[name]))
        {
            throw NotUnderstood(name, this[name]);
        }

        return this[name].Length == 0 ? default : Enum.Parse<T>(this[name], ignoreCase: true);
    }

    private async Task<GapSelection?> GapAsync(IServiceProvider services, CancellationToken cancellation)
    {
        if (this["feed"].Length == 0 && this["gap"].Length == 0)
        {
            return null;
        }

        var feed = await services.GetRequiredService<FeedRepositories>().FindAsync(this["feed"], cancellation)
            ?? throw NotUnderstood("feed", this["feed"]);
        return await services.GetRequiredService<FeedReadiness>().SelectAsync(feed, this["gap"], Patience, cancellation);
    }

    private async Task<ValueSearch?> SearchAsync(CatalogueContext db, WorkSearch index, CancellationToken cancellation)
    {
        var match = Chosen<ValueMatch>("match", Matches);
        var within = ValueName.Parse(this["field"]);
        if (within is null && this["field"].Length > 0)
        {
            throw NotUnderstood("field", this["field"]);
        }

        if (within is null && this["q"].Length == 0)
        {
            return null;
        }

        var search = new ValueSearch(this["q"], within, match);
        if (within is not null || match is not ValueMatch.Contains)
        {
            return search;
        }

        try
        {
            var indexed = await index.WorkIdsAsync(search.Text, MostFromIndex, cancellation);
            var mayBeQuick = indexed is not null && this["thorough"].Length == 0 && this["state"] is "" or "published" or "unpublished";
            var isQuick = mayBeQuick && await db.RecordCountAsync(sourceId: null, cancellation) > MostReadThrough;
            return search with { Indexed = indexed ?? [], IsQuick = isQuick };
        }
        catch (FilmgateException)
        {
            return search;
        }
    }
}
