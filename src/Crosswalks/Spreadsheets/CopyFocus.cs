using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// A row with an inventory number speaks of that copy. The work's other copies are set aside until this is disposed of, so that its cells
/// reach none of them.
/// </summary>
internal sealed class CopyFocus : IDisposable
{
    private static readonly ModelPath Codes = ModelPath.Parse("item/identifier", EntityKind.Work);

    private readonly List<(Entity Parent, int Place, Entity Child)> setAside = [];

    /// <param name="chain">From the work down to the copy.</param>
    private CopyFocus(Entity[] chain)
    {
        foreach (var (parent, kept) in chain.Zip(chain.Skip(1)))
        {
            bool IsOther(Entity child) => child.Kind == kept.Kind && child != kept;

            var others = parent.Children.Index().Where(child => IsOther(child.Item));
            setAside.AddRange(others.Select(child => (parent, child.Index, child.Item)));
            parent.Children.RemoveAll(IsOther);
        }
    }

    /// <param name="mayAdd">An unknown number is a further copy's. Otherwise it is the only copy's, corrected.</param>
    /// <returns>Null where the row names no copy.</returns>
    public static CopyFocus? On(RecordDocument document, TableRow row, bool mayAdd)
    {
        var code = row.Values.Where(cell => cell.Key.Path is { Field: Field.Identifier, EndKind: EntityKind.Item })
            .SelectMany(cell => cell.Value).Select(value => value.Text).FirstOrDefault();
        if (code is null || row.Profile.IsLinked)
        {
            return null;
        }

        var known = Codes.ValuesAt(document.Root);
        if (known.Find(value => value.Text == code) is { } copy)
        {
            return new CopyFocus(copy.Chain);
        }

        if (!mayAdd || known.Count == 0)
        {
            return null;
        }

        var variant = known[0].Chain[1];
        var manifestation = new Entity(EntityKind.Manifestation);
        variant.Children.Add(manifestation);
        return new CopyFocus([document.Root, variant, manifestation]);
    }

    public void Dispose()
    {
        foreach (var (parent, place, child) in setAside)
        {
            parent.Children.Insert(Math.Min(place, parent.Children.Count), child);
        }
    }
}
