using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>The titles and years of the works that a source has from sheets, to find those that a row may be a correction of.</summary>
/// <param name="claimed">The records that rows of this import are versions of, so that no other row is. It grows.</param>
internal sealed class SheetWorks(HashSet<long> claimed)
{
    private const int MostAlike = 20;
    private const int LettersOfKey = 4;

    private readonly List<long> order = [];
    private readonly Dictionary<string, List<ListedWork>> byKey = [];

    public bool IsEmpty => order.Count == 0;

    public static async Task<SheetWorks> LoadAsync(
        CatalogueStore store, int sourceId, HashSet<long> claimed, CancellationToken cancellation)
    {
        var works = new SheetWorks(claimed);
        await using var db = store.Staff();
        var records = db.Set<RecordRow>().Where(row => row.SourceId == sourceId && row.Prefix == SheetReader.Prefix);
        var listed = records.Join(
            db.Set<WorkRow>(), row => row.Id, work => work.Id, (row, work) => new ListedWork(row.Id, work.Title, work.Year));
        await foreach (var work in listed.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            works.Add(work);
        }

        // The sheet does not know that staff or rules have retitled or deleted these.
        var altered = records
            .Where(row => row.IsCorrected || row.IsDeletedByStaff || row.IsLeftOut || (!row.IsDeleted && row.Content.BeforeRules != null))
            .Select(row => new { row.Id, Xml = row.Content.BeforeRules ?? row.Content.Received ?? row.Content.Document });
        await foreach (var record in altered.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            works.Add(ListedWork.Of(record.Id, CatalogueXml.ReadStored(record.Xml)));
        }

        works.order.Sort();
        return works;
    }

    /// <summary>Whether a record that was added next to it is in this import, so that it is likely from the same sheet.</summary>
    public bool IsMissed(long id)
    {
        var place = order.BinarySearch(id);
        return order.Skip(Math.Max(0, place - 2)).Take(5).Any(claimed.Contains);
    }

    /// <summary>The unclaimed records with that title, or of that year with a title like it.</summary>
    public IEnumerable<long> Titled(RecordDocument document)
    {
        var row = ListedWork.Of(0, document);
        var alike = TitleKeysOf(row).SelectMany(Unclaimed).Where(work => Titles.AreAlike(work.Title, row.Title));
        return alike.Select(work => work.Id).Distinct().Take(MostAlike);
    }

    /// <summary>The unclaimed records of its year, if they are few.</summary>
    public IEnumerable<long> Contemporary(RecordDocument document)
    {
        var ids = Unclaimed(YearKeyOf(ListedWork.Of(0, document))).Select(work => work.Id).Take(MostAlike + 1).ToList();
        return ids.Count > MostAlike ? [] : ids;
    }

    private static string YearKeyOf(ListedWork work) => $"year {work.Year}";

    /// <summary>One slip leaves either the start or the end of a title as it was.</summary>
    private static string[] TitleKeysOf(ListedWork work)
    {
        var title = Wording.Fold(work.Title);
        var letters = Math.Min(LettersOfKey, title.Length / 2);
        var numbers = string.Concat(title.Where(char.IsDigit));
        return [$"title {title}", $"start {work.Year} {numbers} {title[..letters]}", $"end {work.Year} {numbers} {title[^letters..]}"];
    }

    private IEnumerable<ListedWork> Unclaimed(string key) => byKey.GetValueOrDefault(key, []).Where(work => !claimed.Contains(work.Id));

    private void Add(ListedWork work)
    {
        order.Add(work.Id);
        foreach (var key in TitleKeysOf(work).Append(YearKeyOf(work)))
        {
            byKey.TryAdd(key, []);
            byKey[key].Add(work);
        }
    }

    private sealed record ListedWork(long Id, string Title, int? Year)
    {
        public static ListedWork Of(long id, RecordDocument document) => new(id, document.Root.DisplayTitle(), document.Root.Years()?.From);
    }
}
