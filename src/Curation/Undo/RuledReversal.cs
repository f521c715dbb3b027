using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Takes a change out of what the source itself said too. Its rules would otherwise bring the change back from there.</summary>
internal static class RuledReversal
{
    /// <param name="reversed">The present layers without the change, in all else.</param>
    public static RecordLayers Beneath(RecordLayers reversed, RecordLayers present, RecordLayers after, RecordLayers before)
    {
        if (before.IsMadeHere || !(present.IsRuled || after.IsRuled || before.IsRuled))
        {
            return reversed;
        }

        return reversed with { Original = OriginalOf(present, after, before, reversed.Original) };
    }

    private static RecordOriginal OriginalOf(RecordLayers present, RecordLayers after, RecordLayers before, RecordOriginal otherwise)
    {
        var saidNow = present.BeforeRules().Copy();
        var saidAfter = after.BeforeRules().Copy();
        var saidBefore = before.BeforeRules().Copy();
        if (saidBefore.SaysTheSameAs(saidAfter))
        {
            return present.Original with { BeforeRules = saidNow.WithoutIds() };
        }

        if (saidNow.SaysTheSameAs(saidAfter))
        {
            return before.Original with { BeforeRules = saidBefore.WithoutIds() };
        }

        GiveIds([saidNow, saidAfter, saidBefore]);
        DocumentMerge.Apply(saidAfter, saidBefore, saidNow, Decisions.None);
        return otherwise with { BeforeRules = saidNow.WithoutIds(), MayBeServed = false };
    }

    /// <summary>Gives counterparts in successive versions the same id, which is all that a merge needs.</summary>
    private static void GiveIds(List<RecordDocument> versions)
    {
        var last = 1L;
        RecordDocument? previous = null;
        foreach (var version in versions)
        {
            foreach (var mention in version.Root.AndDescendants().Where(entity => entity.Kind.IsShared()))
            {
                mention.Id = SharedName.Of(mention).Hash;
            }

            EntityIds.Assign(version, previous, recordId: 1, () => ++last);
            previous = version;
        }
    }
}
