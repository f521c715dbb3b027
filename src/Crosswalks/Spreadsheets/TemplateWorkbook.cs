using ClosedXML.Excel;

namespace Filmgate.Crosswalks;

/// <summary>A blank workbook for a profile: a sheet for each table with drop-down lists, and a guide to the columns.</summary>
public static class TemplateWorkbook
{
    internal const string GuideSheet = "Guide to the columns";

    public static byte[] Make(Profile profile)
    {
        using var book = new XLWorkbook();
        var sheets = profile.Tables.ToDictionary(table => table, table => book.AddWorksheet(table.Name));
        WriteGuide(book.AddWorksheet(GuideSheet), profile);
        var lists = book.AddWorksheet("Terms of the lists").Hide();
        foreach (var (table, sheet) in sheets)
        {
            sheet.SheetView.FreezeRows(1);
            foreach (var (index, column) in table.Columns.Index())
            {
                var cells = sheet.Column(index + 1);
                cells.Width = Math.Max(20, column.Name.Length + 4);

                // As text, 4:3 does not become a time nor 1/2 a date.
                cells.Style.NumberFormat.Format = "@";
                WriteHeading(cells.FirstCell(), column);
                var choices = KeysOf(column.Referenced, sheets) ?? TermsOf(column, lists);
                AddValidation(Below(sheet, index + 1).CreateDataValidation(), column, choices);
            }
        }

        using var buffer = new MemoryStream();
        book.SaveAs(buffer);
        return buffer.ToArray();
    }

    /// <summary>A column's rules in a sentence or two.</summary>
    public static string Describe(ProfileColumn column) => string.Join(' ', new[]
    {
        $"{column.Obligation}.",
        column.Help,
        column.Repeatable ? "Part several values with a semicolon." : null,
        column.HoldsPrivate ? "Never published." : null,
    }.OfType<string>());

    private static IXLRange Below(IXLWorksheet sheet, int column) => sheet.Range(2, column, 10_000, column);

    private static IXLRange? KeysOf(ProfileTable? table, Dictionary<ProfileTable, IXLWorksheet> sheets) =>
        table is null ? null : Below(sheets[table], table.Columns.IndexOf(table.KeyColumn) + 1);

    private static void WriteHeading(IXLCell cell, ProfileColumn column)
    {
        cell.Value = column.Name;
        cell.Style.Font.Bold = true;
        cell.Style.Fill.BackgroundColor = XLColor.FromHtml(column.IsMandatory ? "#FFE599" : "#E7E6E6");
    }

    // A list written into the rule itself is limited to 255 characters, and cannot hold a comma.
    private static IXLRange? TermsOf(ProfileColumn column, IXLWorksheet lists)
    {
        var terms = column.TermList.IsEmpty ? column.Suggestions : column.TermList.Preferred;
        if (terms.Count == 0)
        {
            return null;
        }

        var at = (lists.LastColumnUsed()?.ColumnNumber() ?? 0) + 1;
        foreach (var (index, term) in terms.Index())
        {
            lists.Cell(index + 1, at).Value = term;
        }

        return lists.Range(1, at, terms.Count, at);
    }

    private static void AddValidation(IXLDataValidation rule, ProfileColumn column, IXLRange? choices)
    {
        var help = Describe(column);
        rule.InputMessage = help.Length > 255 ? help[..254] + "…" : help;
        if (choices is not null)
        {
            rule.List(choices, inCellDropdown: true);

            // A cell with several values matches no one term.
            var onlySuggests = column.TermList.IsEmpty && column.Suggestions.Count > 0;
            rule.ShowErrorMessage = !column.Repeatable && !column.Open && !column.OpenTerms && column.TypeList.IsEmpty && !onlySuggests;
            rule.ErrorMessage = "Choose a value from the list.";
        }
    }

    private static void WriteGuide(IXLWorksheet guide, Profile profile)
    {
        guide.Cell(1, 1).Value = $"{profile.Title}. {profile.Description}";
        var rows = profile.Tables.SelectMany(table => table.Columns.Select(column => new[] { table.Name, column.Name, Describe(column) }));
        guide.Cell(3, 1).InsertData(rows.Prepend(["Sheet", "Column", "What to write"]));
        guide.Row(3).Style.Font.Bold = true;
        guide.Column(1).Width = 20;
        guide.Column(2).Width = 26;
        guide.Column(3).Width = 110;
        guide.Column(3).Style.Alignment.WrapText = true;
    }
}
