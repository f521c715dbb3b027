using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>Brings a form up to date with what colleagues have saved meanwhile. Only a cell that both changed is an error.</summary>
internal static class EntryMerge
{
    public static void CatchUp(this ProfileEntry typed, ProfileEntry stored)
    {
        CatchUp(typed.Main, stored.Main);
        var seen = new List<EntryRow>();
        foreach (var child in typed.Children.Where(child => child.Key.Was.Length > 0).ToList())
        {
            if (stored.ChildLike(child) is { } present)
            {
                CatchUp(child, present);
                seen.Add(present);
            }
            else if (child.IsRemoved || !child.Cells.Exists(cell => cell.IsChanged))
            {
                typed.Children.Remove(child);
            }
            else
            {
                child.Cells.ForEach(cell => cell.Was = "");
                child.Key.Errors.Add("Someone removed this while you had it open. Save again to bring it back.");
            }
        }

        foreach (var added in stored.Children.Except(seen))
        {
            var copy = new EntryRow(added.Table);
            CatchUp(copy, added);
            typed.Children.Insert(0, copy);
        }
    }

    private static void CatchUp(EntryRow typed, EntryRow stored)
    {
        foreach (var cell in typed.Cells)
        {
            var present = stored[cell.Column];

            // The key is what imports and relations know the row by.
            if (!cell.IsChanged || cell == typed.Key)
            {
                cell.Values = present.Values;
            }
            else if (present.Text != cell.Was && present.Text != cell.Text)
            {
                cell.Errors.Add(
                    $"Someone changed {cell.Column.Name} to {Wording.Quote(present.Text)} while you had it open. Save again to put yours.");
            }

            cell.Was = present.Text;
        }
    }
}
