using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Takes one change back out of a record, and leaves what has been done to it since.</summary>
/// <param name="Before">The layers before the change; null if it made the record.</param>
/// <param name="After">The layers as it left them.</param>
internal sealed record Reversal(long Sequence, RecordLayers? Before, RecordLayers After)
{
    public RecordLayers ApplyTo(RecordLayers present)
    {
        // Whatever comes out here goes through the source's present rules afterwards.
        if (present.IsSameApartFromRules(After))
        {
            return Before ?? present with { IsDeleted = true, IsLeftOut = false };
        }

        // Deleting the record would take the later changes with it, and bringing it back would undo a later deletion.
        if (Before is null || Before.IsDeleted != After.IsDeleted)
        {
            return present;
        }

        var document = present.Document.Copy();
        var isStaffs = !After.IsMadeHere && Before.HasWordOfSourceAs(After);
        var with = isStaffs ? UpToDate(After, present) : After.Document;
        var without = isStaffs ? UpToDate(Before, present) : Before.Document;
        DocumentMerge.Apply(with, without.Copy(), document, present.Decisions.After(Sequence));
        KeepLaterWithdrawal(document, present);
        var decisions = Before.Decisions.All.Except(After.Decisions.All);
        var reversed = present with
        {
            Document = document,
            Decisions = new Decisions(present.Decisions.All.Where(decision => decision.Sequence != Sequence).Concat(decisions)),
            Conflicts = [.. present.Conflicts.Except(After.Conflicts.Except(Before.Conflicts))],
        };
        return RuledReversal.Beneath(WithEarlierWordOfSource(reversed, present, Before), present, After, Before);
    }

    /// <summary>
    /// What the layers would have come to under the source's present word. Staff's change may have held off a new value or a withdrawal,
    /// which must apply once that change is gone.
    /// </summary>
    private static RecordDocument UpToDate(RecordLayers earlier, RecordLayers present)
    {
        if (present.SourceDocument.IsSameAs(earlier.SourceDocument))
        {
            return earlier.Document;
        }

        return earlier.WithVersion(present.Original, present.SourceDocument.Copy(), out _).Document;
    }

    /// <summary>A source that has spoken again and still withdraws the record may well have a reason of its own by now.</summary>
    private void KeepLaterWithdrawal(RecordDocument reversed, RecordLayers present)
    {
        if (!present.HasWordOfSourceAs(After) && Privacy.Hides(present.SourceDocument) && Privacy.Hides(present.Document))
        {
            reversed.IsPublished &= present.Document.IsPublished;
            reversed.Root.IsPrivate |= present.Document.Root.IsPrivate;
        }
    }

    private RecordLayers WithEarlierWordOfSource(RecordLayers reversed, RecordLayers present, RecordLayers before)
    {
        if (before.HasWordOfSourceAs(After))
        {
            return reversed.Over(present.SourceDocument);
        }

        if (present.HasWordOfSourceAs(After))
        {
            return (reversed with { Original = before.Original, IsMadeHere = before.IsMadeHere }).Over(before.SourceDocument);
        }

        // No original says this, so none is served as it is, and the latest is read again when it comes again.
        var received = present.SourceDocument.Copy();
        DocumentMerge.Apply(After.SourceDocument, before.SourceDocument.Copy(), received, Decisions.None);
        KeepLaterWithdrawal(received, present);
        if (received.IsSameAs(present.SourceDocument))
        {
            return reversed.Over(received);
        }

        var original = present.Original with { MayBeServed = false, ContentHash = present.Original.ContentHash ^ Sequence };
        return (reversed with { Original = original }).Over(received);
    }
}
