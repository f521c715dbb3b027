using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>A source's corrections as a sheet for the partner. It leaves the archive, so it holds only what the public sees.</summary>
internal sealed class CorrectionSheet(CatalogueStore store)
{
    private static readonly string[] Headings = ["Identifier", "Title", "Where", "Field", "Your value", "Our value"];

    /// <param name="format">csv, tsv or xlsx.</param>
    /// <param name="output">Is written synchronously, a page of records at a time.</param>
    /// <returns>How many corrections it holds.</returns>
    public Task<int> WriteAsync(int sourceId, string format, Stream output, CancellationToken cancellation) => Task.Run(
        () =>
        {
            var count = 0;
            var rows = CorrectedAsync(sourceId, cancellation).ToBlockingEnumerable(cancellation).SelectMany(RowsOf).Select(row =>
            {
                count++;
                return row;
            });
            Write(rows.Prepend(Headings), format, output);
            return count;
        },
        cancellation);

    private static void Write(IEnumerable<string[]> rows, string format, Stream output)
    {
        if (format is "xlsx")
        {
            WorkbookWriter.Write(output, [("Corrections", rows)]);
            return;
        }

        DelimitedWriter.Write(output, rows, format is "tsv" ? "\t" : ",");
    }

    private static IEnumerable<string[]> RowsOf(RecordRow record)
    {
        var layers = StoredLayers.Read(record, record.Content);
        var ours = CatalogueXml.ReadStored(record.Content.PublicDocument ?? record.Content.Document);
        var identifier = IdentifierOf(record, layers);
        var theirs = WithoutHidden(layers.SourceDocument, layers.Document);

        // The public document also lacks what names a withheld record, and that is no correction.
        foreach (var each in Divergences.Between(theirs, ours).Where(each => !each.Slot.IsSameIn(layers.SourceDocument, layers.Document)))
        {
            foreach (var (their, our) in ValuesOf(each))
            {
                yield return [identifier, ours.Root.DisplayTitle(), each.Where, each.What, their, our];
            }
        }
    }

    /// <summary>Empty for an imported record that is named by something private.</summary>
    private static string IdentifierOf(RecordRow record, RecordLayers layers)
    {
        if (RecordOrigin.FromJson(layers.Original.Origin) is { } origin)
        {
            return origin.Identifier;
        }

        return Privacy.ShowsName(record.Identifier, layers.Document) ? record.Identifier : "";
    }

    /// <summary>A row for each value that only one of the two has. An entity is one value.</summary>
    private static IEnumerable<(string Theirs, string Ours)> ValuesOf(Divergence divergence)
    {
        if (divergence.Slot.What is Slot.Whole)
        {
            return [(string.Join('\n', divergence.Theirs), string.Join('\n', divergence.Ours))];
        }

        var theirs = divergence.Theirs.Except(divergence.Ours).ToList();
        var ours = divergence.Ours.Except(divergence.Theirs).ToList();
        return Enumerable.Range(0, Math.Max(theirs.Count, ours.Count))
            .Select(at => (theirs.ElementAtOrDefault(at) ?? "", ours.ElementAtOrDefault(at) ?? ""));
    }

    /// <summary>What the source says in public, less what staff have hidden: that is no fault for the partner to mend.</summary>
    private static RecordDocument WithoutHidden(RecordDocument source, RecordDocument corrected)
    {
        var theirs = source.Copy();
        theirs.IsPublished = true;
        theirs.Root.IsPrivate = false;
        var counterparts = corrected.Root.AndDescendants().ToLookup(entity => entity.Id);
        foreach (var their in theirs.Root.AndDescendants())
        {
            foreach (var our in counterparts[their.Id])
            {
                their.IsPrivate |= Privacy.Hides(our);
                HideStatements(their, our);
            }
        }

        return Privacy.PublicView(theirs)!;
    }

    /// <summary>Staff may have reworded a value as they hid it, so all that they no longer show of its field goes.</summary>
    private static void HideStatements(Entity their, Entity our)
    {
        var hidden = our.Statements.Where(Privacy.Hides).Without(their.Statements, Likeness.IsTypedAs);
        var unshown = their.Statements.Without(our.Statements, Likeness.IsTypedAs);
        their.Statements.RemoveAll(said => unshown.Contains(said) && hidden.Exists(secret => secret.Field == said.Field));
    }

    private IAsyncEnumerable<RecordRow> CorrectedAsync(int sourceId, CancellationToken cancellation) => RecordPages.WalkAsync(
        store,
        sourceId,
        rows => rows.Where(row => row.IsCorrected && row.IsPublic).Include(row => row.Content),
        row => row.Id,
        cancellation);
}
