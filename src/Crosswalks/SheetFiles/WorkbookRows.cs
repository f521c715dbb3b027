using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Gathers the rows of one sheet of a workbook, within limits, and fills in its merged cells.</summary>
internal sealed class WorkbookRows(string name)
{
    // A workbook is compressed, so a small file can unfold into more than the machine holds.
    private const int MaxCells = 30_000_000;

    private readonly List<SheetRow> rows = [];
    private readonly List<(int Top, int Bottom, int Column)> merged = [];
    private long cellCount;

    /// <summary>Adds a row without the empty cells at its end, unless it has no others.</summary>
    /// <param name="times">How many rows, one below the other, are alike.</param>
    /// <exception cref="FilmgateException">The sheet is too large.</exception>
    public void Add(int number, Cell[] cells, int times = 1)
    {
        var width = Array.FindLastIndex(cells, cell => cell.Text.Length > 0) + 1;
        if (width == 0)
        {
            return;
        }

        Count((long)width * times);
        rows.AddRange(Enumerable.Range(number, times).Select(each => new SheetRow(each, cells[..width])));
    }

    /// <summary>Notes a cell that is merged down from one row to another, by their numbers.</summary>
    public void MergeDown(int top, int bottom, int column) => merged.Add((top, bottom, column));

    // A cell merged down over several rows is meant for each of them, but is stored only in the first.
    public List<SheetRow> Finish()
    {
        var places = rows.Index().ToDictionary(row => row.Item.Number, row => row.Index);
        foreach (var (top, bottom, column) in merged)
        {
            if (!places.TryGetValue(top, out var first) || rows[first].Cells.Length <= column)
            {
                continue;
            }

            for (var i = first + 1; i < rows.Count && rows[i].Number <= bottom; i++)
            {
                var missing = column + 1 - rows[i].Cells.Length;
                Count(Math.Max(1, missing));
                if (missing > 0)
                {
                    rows[i] = rows[i] with { Cells = [.. rows[i].Cells, .. Enumerable.Repeat(new Cell(""), missing)] };
                }

                rows[i].Cells[column] = rows[first].Cells[column];
            }
        }

        return rows;
    }

    private void Count(long cells)
    {
        cellCount += cells;
        if (cellCount > MaxCells)
        {
            throw new FilmgateException($"Sheet \"{name}\" has more than {MaxCells / 1_000_000} million cells. Split it.");
        }
    }
}
