using System.Text;
using ClosedXML.Excel;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using static Filmgate.Tests.Sheets;

namespace Filmgate.Tests;

/// <summary>However a sheet was saved, it gives what the clean file gives, or a message that names the cause.</summary>
public sealed class SavedSheetTests
{
    private static readonly List<string> Clean = Read(Csv(MexIndex()), "mexindex").Xml();

    [Fact]
    public void The_clean_file_has_no_problem_and_is_recognised_by_its_headings()
    {
        var entries = Read(Csv(MexIndex()));

        Assert.Empty(entries.Problems());
        var record = Assert.Single(entries.Records());
        Assert.Equal("mexindex", record.Profile.Name);
        Assert.Equal(["Seán Example", "Zoë Sample"], record.Document.Root.Texts(Field.Name));
        Assert.Equal(["Dublin, Ireland", "Mountains"], record.Document.Root.Texts(Field.Subject));
        Assert.Equal(["One hill; two screens,\nat dawn and \"dusk\"."], record.Document.Root.Texts(Field.Description));
        Assert.Equal(["https://example.org/a;v=1", "https://example.org/"], record.Document.Root.Texts(Field.Link));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    [InlineData("macintosh", false)]
    public void Encodings(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Assert.Equal(Clean, Read([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Csv(MexIndex()))], "mexindex").Xml());
    }

    [Theory]
    [InlineData(850, "Cléo de 5 à 7")]
    [InlineData(1250, "Jiří Menzel i Łódź")]
    [InlineData(1251, "Человек с киноаппаратом")]
    [InlineData(1252, "Seán Ó Riada and Büfîa")]
    [InlineData(1252, "Jörn Donner på Fårö")]
    public void A_legacy_code_page_is_told_by_its_words_and_reported(int page, string title)
    {
        var entries = Read(CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes($"Title\n{title}\n"));

        Assert.Equal(title, Assert.Single(entries.Records()).Document.Root.DisplayTitle());
        Assert.Contains("--encoding", Assert.Single(entries.Problems()).Message);
    }

    [Fact]
    public void An_encoding_that_cannot_be_told_is_refused_until_it_is_named()
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(932).GetBytes("Title\n東京物語\n羅生門\n");

        Assert.Contains("encoding cannot be told", Assert.Single(Read(bytes).Problems()).Message);
        var named = new SheetFile("sheet", bytes) { EncodingName = "shift_jis" };
        Assert.Equal("東京物語", Read([named]).Records()[0].Document.Root.DisplayTitle());
    }

    [Fact]
    public void A_stray_byte_in_UTF_8_is_named_by_its_line() =>
        Assert.Contains("line 2 has a byte", Assert.Single(Read([.. "Title\nCléo à Genève"u8, 0xE9]).Problems()).Message);

    [Theory]
    [InlineData("", ";", "\r\n")]
    [InlineData("", "\t", "\r")]
    [InlineData("", "|", "\r\r\n")]
    [InlineData("", ", ", "\n")]
    [InlineData("sep=;\r\n", ";", "\r\n")]
    [InlineData("sep=^\n", "^", "\n")]
    [InlineData("Our index, 2016, final\n\n", ";", "\n")]
    [InlineData("Title\n,,,\n", ",", "\n\n,,,\n")]
    public void Separators_line_ends_and_lines_above_the_headings(string top, string separator, string lineEnd) =>
        Assert.Equal(Clean, Read(top + Csv(MexIndex(), separator, lineEnd), "mexindex").Xml());

    [Fact]
    public void Headings_in_another_case_and_order()
    {
        var rows = MexIndex();
        rows[0] = [.. rows[0].Select(heading => $" {heading.ToUpperInvariant().Replace(' ', '_')}* ")];

        Assert.Equal(Clean, Read(Csv(rows.Select(row => Enumerable.Reverse(row).ToArray()))).Xml());
    }

    [Theory]
    [InlineData("Creator", "Seán Example|Zoë Sample")]
    [InlineData("Creator", "Seán Example\r\nZoë Sample;")]
    [InlineData("Creator", "Sea\u0301n Example\u00A0; Zoë Sample")]
    [InlineData("Date", "2004.0")]
    [InlineData("Date", "2,004")]
    [InlineData("Date", "2.004000E+03")]
    [InlineData("Date", "２００４")]
    [InlineData("Genre", "Experi\0mental")]
    [InlineData("Medium", "moving image,installation")]
    [InlineData("Language", "gle (spoken)\nSubtitles: eng")]
    [InlineData("Original Format", "physical: Film: 16mm")]
    [InlineData("Duration", "２４ minutes")]
    [InlineData("Aspect Ratio", "１６：９")]
    [InlineData("Aspect Ratio", "16:09")]
    [InlineData("Aspect Ratio", "4:09:00 PM")]
    [InlineData("Colour", "black & white")]
    [InlineData("Collected On", "24/05/2016")]
    [InlineData("Collected On", "May 24, 2016")]
    [InlineData("Collected On", "２０１６－０５－２４")]
    [InlineData("Collected On", "42514")]
    public void Other_spellings_of_a_value(string column, string text) => Assert.Equal(Clean, Read(Csv(MexIndex((column, text)))).Xml());

    [Theory]
    [InlineData("Creator")]
    [InlineData("Creator 2")]
    [InlineData("creator.1")]
    public void Repeated_columns(string heading)
    {
        var rows = MexIndex(("Creator", "Seán Example"));

        Assert.Equal(Clean, Read(Csv([[.. rows[0], heading], [.. rows[1], "Zoë Sample"]])).Xml());
    }

    [Fact]
    public void A_workbook_with_numbers_dates_and_times_under_a_title() => Assert.Equal(Clean, Read(Workbook(MexIndex(), sheet =>
    {
        sheet.Cell("C2").Value = 2004;
        sheet.Cell("K2").SetValue(TimeSpan.FromMinutes(24)).Style.NumberFormat.Format = "h:mm:ss";
        sheet.Cell("L2").SetValue(new TimeSpan(16, 9, 0)).Style.NumberFormat.Format = "h:mm";
        sheet.Cell("S2").SetValue(new DateTime(2016, 5, 24)).Style.NumberFormat.Format = "dd/mm/yy";
        sheet.Row(1).InsertRowsAbove(2);
        sheet.Cell("A1").Value = "Our index";
    })).Xml());

    [Fact]
    public void An_Excel_97_workbook() => Assert.Equal(
        Read(File.ReadAllBytes(Surroundings.Sample("mexindex.csv"))).Xml(),
        Read(File.ReadAllBytes(Path.Combine(Surroundings.Checkout, "tests/Filmgate.Tests/Spreadsheets/mexindex.xls"))).Xml());

    [Fact]
    public void A_merged_cell_counts_for_each_of_its_rows_and_leading_zeros_stay()
    {
        var records = Read(Workbook([["ID", "Title", "Creator"], ["", "One", "Example Artist"], ["b", "Two", ""]], sheet =>
        {
            sheet.Range("C2:C3").Merge();
            sheet.Cell("A2").SetValue(42).Style.NumberFormat.Format = "0000";
        })).Records();

        Assert.Equal(["0042", "b"], records.Select(record => record.Identifier));
        Assert.Equal(["Example Artist"], records[1].Document.Root.Texts(Field.Name));
    }

    [Fact]
    public void A_time_of_day_and_a_failed_formula_are_errors_with_their_sheet_and_cell()
    {
        var problems = Read(Workbook(MexIndex(), sheet =>
        {
            sheet.Cell("H2").Value = XLError.NoValueAvailable;
            sheet.Cell("K2").SetValue(TimeSpan.FromHours(24)).Style.NumberFormat.Format = "[h]:mm:ss";
        })).Problems();

        Assert.Collection(
            problems.Select(problem => problem.ToString()),
            text => Assert.StartsWith("sheet, sheet \"Index\", row 2, column H (Subject): error: The cell's formula failed", text),
            text => Assert.Contains("column K (Duration): error: The spreadsheet program holds 24:00:00 as a time of day", text));
    }

    [Fact]
    public void One_plain_date_settles_the_order_of_day_and_month_for_its_column()
    {
        var ambiguous = MexIndex(("Collected On", "03/05/2016"));

        Assert.Contains("either way round", Assert.Single(Read(Csv(ambiguous)).Problems()).Message);
        Assert.Contains(">2016-05-03<", Read(Csv(MexIndex(("Collected On", "03.05.2016")))).Xml()[0]);
        var settled = Read(Csv([.. ambiguous, MexIndex(("Title", "Other"), ("Collected On", "05/24/2016"))[1]]));
        Assert.Contains(">2016-03-05<", settled.Xml()[0]);
    }

    [Theory]
    [InlineData("Title,Date\nOne,1990\nTwo, or Three,1991\nFour,1992\n", "3 cells but there are 2 headings", 2)]
    [InlineData("Title,Date\nOne,1990\n\"Two,1991\nFour,1992\n", "runs on over the next 1 line", 1)]
    public void A_broken_row_is_rejected_and_not_misread(string csv, string cause, int good)
    {
        var entries = Read(csv);

        Assert.Equal(good, entries.Records().Count);
        var problem = Assert.Single(entries.Problems());
        Assert.Equal((3, true), (problem.Row, problem.IsError));
        Assert.Contains(cause, problem.Message);
    }

    [Fact]
    public void Quotation_marks_that_were_not_escaped_are_kept() => Assert.Equal(
        ["\"M\" for Murder", "A 12\" disc"],
        Read("Title,Date\n\"M\" for Murder,1954\nA 12\" disc,1960\n").Records().Select(record => record.Document.Root.DisplayTitle()));

    [Theory]
    [InlineData("", "empty")]
    [InlineData("Black Tower,John Smith,1987,Sound,Colour\n", "No row of headings")]
    [InlineData("<html><table></table></html>", "XML or HTML")]
    [InlineData("PK\u0003\u0004 cut short", "damaged")]
    [InlineData("%PDF\0\u0001 and\0more of it", "neither text nor")]
    public void A_file_that_is_no_sheet_gets_one_message(string content, string cause)
    {
        var entry = Assert.Single(Read(content));

        Assert.Equal(SheetOutcome.Unreadable, entry.Outcome);
        Assert.Contains(cause, Assert.Single(entry.Problems).Message);
    }
}
