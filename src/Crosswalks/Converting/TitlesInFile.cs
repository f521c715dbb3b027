using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Gives relations the <see cref="RelatedTitles"/> of the published works of the same file, which is read only once.</summary>
internal sealed class TitlesInFile
{
    // These keep the memory small for a huge file, at the price of some of its titles.
    private const int MostHeldBack = 5_000;
    private const int MostNames = 200_000;

    /// <summary>Null for a work that is not published.</summary>
    private readonly Dictionary<string, string?> titles = [];

    /// <summary>The records in their order. One whose target has not come yet waits for it, with those behind it.</summary>
    public IEnumerable<ReadRecord> Add(IEnumerable<ReadRecord> records)
    {
        var waiting = new Queue<ReadRecord>();
        foreach (var record in records)
        {
            Remember(record);
            waiting.Enqueue(record);
            while (waiting.TryPeek(out var first) && (waiting.Count > MostHeldBack || RelationsOf(first).All(IsKnown)))
            {
                yield return Titled(waiting.Dequeue());
            }
        }

        foreach (var record in waiting)
        {
            yield return Titled(record);
        }
    }

    private static IEnumerable<Entity> RelationsOf(ReadRecord record) =>
        record.Documents.SelectMany(RelatedTitles.RelationsIn).Where(relation => relation.Target is not null);

    private bool IsKnown(Entity relation) => titles.ContainsKey(relation.Target!);

    private void Remember(ReadRecord record)
    {
        foreach (var document in record.Documents.Where(document => document.Root.Kind is EntityKind.Work && titles.Count < MostNames))
        {
            var title = Privacy.PublicView(document)?.Root.DisplayTitle();
            var ofRecord = record.Documents.Count == 1 ? record.Identifier : null;
            string?[] names = [document.Root.Key, ofRecord, document.Root.First(Field.Identifier)?.Text];
            foreach (var name in names.OfType<string>())
            {
                titles.TryAdd(name, title);
            }
        }
    }

    private ReadRecord Titled(ReadRecord record)
    {
        foreach (var relation in RelationsOf(record).Where(IsKnown))
        {
            RelatedTitles.Set(relation, titles[relation.Target!]);
        }

        return record;
    }
}
