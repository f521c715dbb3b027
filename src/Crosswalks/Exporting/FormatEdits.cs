using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Carries what was edited in an XML export back into the record that it was written from. A format leaves values out, moves them to other
/// levels and spells them its own way, so the edited file is compared with the unedited one, and only that difference is placed.
/// </summary>
internal sealed class FormatEdits
{
    private readonly RecordDocument before;
    private readonly RecordDocument after;
    private readonly List<string> unplaced = [];

    /// <param name="unedited">The export as it reads back. It is changed, and so is <paramref name="edited"/>.</param>
    public FormatEdits(RecordDocument exported, RecordDocument unedited, RecordDocument edited)
    {
        before = unedited;
        after = edited;
        Document = exported.Copy();
        EntityIds.Carry(exported, before);
        EntityIds.Carry(before, after);
        PlaceNames();
        PlaceChildren(before.Root, after.Root, Document.Root);
        unplaced.AddRange(DocumentMerge.Apply(before, after, Document, Decisions.None).Select(slot => slot.NameIn(after)));
    }

    /// <summary>The exported record with the edits. Its entities keep their ids.</summary>
    public RecordDocument Document { get; }

    /// <summary>The fields of the edits for which the record has no sure place.</summary>
    public IEnumerable<string> Unplaced => unplaced.Distinct();

    private static Entity? WithId(RecordDocument document, long id) => document.Root.AndDescendants().Find(entity => entity.Id == id);

    /// <summary>The edited text without the words that the format put around the stored one; null if those were edited.</summary>
    private static string? Unwrapped(string stored, string written, string edited)
    {
        var at = written.IndexOf(stored, StringComparison.Ordinal);
        if (at < 0)
        {
            return edited;
        }

        var lead = written[..at];
        var tail = written[(at + stored.Length)..];
        var isWrapped = edited.Length > lead.Length + tail.Length
            && edited.StartsWith(lead, StringComparison.Ordinal)
            && edited.EndsWith(tail, StringComparison.Ordinal);
        return isWrapped ? edited[lead.Length..^tail.Length] : null;
    }

    /// <summary>A flat format names a person once, whereas the record may credit them several times and on any level.</summary>
    private void PlaceNames()
    {
        foreach (var credit in before.Root.AndDescendants().Where(entity => entity.Kind is EntityKind.Credit))
        {
            var agent = credit.Children[0].Id;
            if (WithId(after, agent) is not null || WithId(Document, agent) is null)
            {
                continue;
            }

            var successor = WithId(after, credit.Id)?.Children[0];
            bool NamesAgent(Entity entity) => entity.Kind is EntityKind.Credit && entity.Children[0].Id == agent;

            if (successor is null)
            {
                Document.Root.AndDescendants().ForEach(entity => entity.Children.RemoveAll(NamesAgent));
                continue;
            }

            foreach (var naming in Document.Root.AndDescendants().Concat(before.Root.AndDescendants()).Where(NamesAgent).ToList())
            {
                naming.Children[0] = successor.Copy();
            }
        }
    }

    /// <param name="own">The same entity in the record; null for one that only the format has.</param>
    private void PlaceChildren(Entity written, Entity edited, Entity? own)
    {
        PlaceMovedValues(written, edited, own);
        foreach (var child in written.Children.Where(child => !child.Kind.IsShared()))
        {
            var counterpart = WithId(Document, child.Id);
            if (edited.Children.Find(other => other.Id == child.Id) is not { } later)
            {
                NoteIfOnlyInFormat(child, counterpart);
                continue;
            }

            if (child.IsSameAs(later))
            {
                continue;
            }

            PlaceChildren(child, later, counterpart);
            if (counterpart is null && own is not null && ModelPath.IsLevel(child.Kind) && !child.IsSameAs(later))
            {
                // Something was added on a level that the record lacks.
                own.Children.Add(Skeleton(child, later));
            }
        }
    }

    private void NoteIfOnlyInFormat(Entity removed, Entity? counterpart)
    {
        if (counterpart is null && removed.Kind is not EntityKind.Credit)
        {
            unplaced.Add(removed.Kind.XmlName());
        }
    }

    private static Entity Skeleton(Entity written, Entity edited)
    {
        var skeleton = written.Blank();
        foreach (var child in written.Children.Where(child => ModelPath.IsLevel(child.Kind)))
        {
            if (edited.Children.Find(other => other.Id == child.Id) is { } later && !child.IsSameAs(later))
            {
                skeleton.Children.Add(Skeleton(child, later));
            }
        }

        return skeleton;
    }

    /// <summary>Places the edits of values that the record has elsewhere or otherwise, and takes those out of the comparison.</summary>
    private void PlaceMovedValues(Entity written, Entity edited, Entity? own)
    {
        var come = edited.Statements.Without(written.Statements, Likeness.IsTypedAs);
        foreach (var old in written.Statements.Without(edited.Statements, Likeness.IsTypedAs))
        {
            var successor = come.Find(fresh => fresh.Field == old.Field && fresh.Type == old.Type)
                ?? come.Find(fresh => fresh.Field == old.Field);
            come.RemoveAll(fresh => ReferenceEquals(fresh, successor));
            if (own?.Statements.Exists(said => said.Field == old.Field && said.Text == old.Text) is true)
            {
                continue;
            }

            if (!TryReplace(old, successor))
            {
                unplaced.Add(old.Field.XmlName());
            }

            written.Statements.RemoveAll(said => ReferenceEquals(said, old));
            edited.Statements.RemoveAll(said => ReferenceEquals(said, successor));
        }
    }

    private bool TryReplace(Statement old, Statement? successor)
    {
        var places = OriginsOf(old);
        foreach (var (owner, stored) in places)
        {
            var at = owner.Statements.FindIndex(said => ReferenceEquals(said, stored));
            if (successor is null)
            {
                owner.Statements.RemoveAt(at);
            }
            else if (Unwrapped(stored.Text, old.Text, successor.Text) is { } text)
            {
                owner.Statements[at] = stored with { Text = text, Code = null, Label = null, Doubt = null };
            }
            else
            {
                return false;
            }
        }

        return places.Count > 0;
    }

    /// <summary>The values of the record that the format may have written as this one, by the surest sign that finds any.</summary>
    private List<(Entity Owner, Statement Said)> OriginsOf(Statement written)
    {
        var values = Document.Root.AndDescendants()
            .Where(entity => !entity.Kind.IsShared())
            .SelectMany(entity => entity.Statements.Select(said => (Owner: entity, Said: said)))
            .ToList();
        Func<Statement, bool>[] signs =
        [
            said => said.Field == written.Field && said.Text == written.Text,
            said => said.Field == written.Field && said.Code is not null && said.Code == written.Code,
            said => said.Text == written.Text || said.Label == written.Text,
            said => said.Field == written.Field && written.Text.Contains(said.Text, StringComparison.Ordinal),
        ];
        var found = signs.Select(sign => values.FindAll(value => sign(value.Said))).FirstOrDefault(some => some.Count > 0) ?? [];
        return found.DistinctBy(value => (value.Said.Field, value.Said.Text)).Count() == 1 ? found : [];
    }
}
