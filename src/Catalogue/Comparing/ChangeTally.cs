namespace Filmgate.Catalogue;

/// <summary>Adds up what a run does, a record at a time. Its memory does not grow with the run.</summary>
internal sealed class ChangeTally
{
    private const int MostFields = 200;
    private const int MostDifferences = 25;
    private const int LongestValue = 200;
    private const string OtherFields = "other fields";

    private readonly OrderedDictionary<string, FieldTotal> fields = [];
    private readonly Sampler becomesPublic = new(200);
    private readonly Sampler conflicts = new(100);
    private readonly Sampler erased = new(100);
    private readonly Sampler changed = new(100);
    private readonly Sampler added = new(10);
    private int newPublicRecords;
    private int withdrawnRecords;

    public ChangeSummary Summary() => new(becomesPublic.Sample(), conflicts.Sample(), erased.Sample(), changed.Sample(), added.Sample())
    {
        NewPublicRecords = newPublicRecords,
        WithdrawnRecords = withdrawnRecords,
        Fields = [.. fields.Values.Select(total => total with { })],
    };

    public void Add(RecordEffect effect)
    {
        var identifier = effect.Change.Identifier;
        var after = effect.After;
        if (effect.Conflicts.Count > 0)
        {
            var offered = (effect.Change as RecordUpsert)?.Document ?? after.SourceDocument;
            var refused = effect.Conflicts.SelectMany(slot => NotApplied(slot, after.Document, offered));
            conflicts.Add(new Subject(effect.Result.Id, identifier, after.Document), [.. refused]);
        }

        if (effect.Result.Outcome is RecordOutcome.Unchanged)
        {
            return;
        }

        if (effect.Before is { IsDeletedByStaff: true } && !after.IsDeleted && !Privacy.Hides(after.Document))
        {
            var revival = new Difference("record", "deleted", "yes", "no");
            becomesPublic.Add(new Subject(effect.Result.Id, identifier, after.Document), [revival]);
        }

        Add(effect.Result.Id, identifier, LiveDocument(effect.Before), LiveDocument(after));
    }

    /// <param name="before">Null for a record that is new or deleted.</param>
    /// <param name="after">Null for one that the run deletes.</param>
    public void Add(long id, string identifier, RecordDocument? before, RecordDocument? after)
    {
        var shownBefore = before is null ? null : Privacy.PublicView(before);
        var shownAfter = after is null ? null : Privacy.PublicView(after);
        var differences = Differences.OfValues(before, after);
        var hidesNothing = shownBefore == before && shownAfter == after;
        CountPublic(hidesNothing ? differences : Differences.OfValues(shownBefore, shownAfter));
        Count(differences);
        if (shownBefore is not null && shownAfter is null)
        {
            withdrawnRecords++;
        }

        if (before is not null)
        {
            var subject = new Subject(id, identifier, before);
            changed.Add(subject, differences);
            erased.Add(subject, differences.FindAll(difference => difference.After is null));
            becomesPublic.Add(subject, Disclosures.Between(before, shownAfter));
        }
        else if (after is not null)
        {
            added.Add(new Subject(null, identifier, after), differences);
            newPublicRecords += shownAfter is null ? 0 : 1;
        }
    }

    private static RecordDocument? LiveDocument(RecordLayers? layers) => layers is { IsDeleted: false } ? layers.Document : null;

    /// <summary>What stands in a place, and what was offered for it.</summary>
    private static List<Difference> NotApplied(Slot slot, RecordDocument kept, RecordDocument offered)
    {
        var yielding = kept.Copy();
        slot.Copy(offered, yielding);
        var differences = Differences.OfValues(kept, yielding);
        return differences.Count > 0 ? differences : [new Difference("record", slot.NameIn(kept), null, null)];
    }

    private static string? Cut(string? text) =>
        text?.Length > LongestValue ? string.Concat(text.EnumerateRunes().Take(LongestValue - 1)) + "…" : text;

    private void CountPublic(List<Difference> shown)
    {
        foreach (var difference in shown.Where(difference => difference.After is not null))
        {
            var total = TotalOf(difference.What);
            if (total.Public++ == 0)
            {
                total.Example = Cut(difference.After);
            }
        }
    }

    private void Count(List<Difference> differences)
    {
        foreach (var difference in differences)
        {
            var total = TotalOf(difference.What);
            total.Example ??= Cut(difference.After ?? difference.Before);
            if (difference.Before is null)
            {
                total.Added++;
            }
            else if (difference.After is null)
            {
                total.Erased++;
            }
            else
            {
                total.Changed++;
            }
        }
    }

    private FieldTotal TotalOf(string field)
    {
        var name = fields.Count < MostFields || fields.ContainsKey(field) ? field : OtherFields;
        if (!fields.TryGetValue(name, out var total))
        {
            total = new FieldTotal(Cut(name)!);
            fields.Add(name, total);
        }

        return total;
    }

    private sealed record Subject(long? Id, string Identifier, RecordDocument Document);

    private sealed class Sampler(int most)
    {
        private readonly List<RecordDifference> first = [];
        private int count;

        public RecordSample Sample() => new(count, [.. first]);

        public void Add(Subject subject, List<Difference> differences)
        {
            if (differences.Count == 0 || ++count > most)
            {
                return;
            }

            var shown = differences.Take(MostDifferences)
                .Select(whole => new Difference(Cut(whole.Where)!, Cut(whole.What)!, Cut(whole.Before), Cut(whole.After)))
                .ToList();
            var title = Cut(subject.Document.Root.DisplayTitle())!;
            first.Add(new RecordDifference(subject.Id, subject.Identifier, title, shown, differences.Count - shown.Count));
        }
    }
}
