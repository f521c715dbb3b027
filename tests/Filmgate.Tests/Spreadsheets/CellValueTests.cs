using System.Text.Json.Nodes;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using static Filmgate.Tests.Sheets;

namespace Filmgate.Tests;

/// <summary>How cells are parted and read. In the tables, # stands between the rows of a column and + between values.</summary>
public sealed class CellValueTests
{
    [Theory]
    [InlineData("Cast", "Cy Test,Di Trial,Ed Mock", "Cy Test+Di Trial+Ed Mock")]
    [InlineData("Cast", "Cy Test, Jr., Di Trial and Ed Mock#Sample, Bo", "Cy Test, Jr.+Di Trial+Ed Mock#Sample, Bo")]
    [InlineData("Director", "Ann Example, Bo Sample", "Ann Example+Bo Sample")]
    [InlineData("Director", "Ann Example, Bo Sample#Cy Test#Sample, Bo", "Ann Example+Bo Sample#Cy Test#Sample, Bo")]
    [InlineData("Director", "García Prueba, Ana María#Sample, Bo", "García Prueba, Ana María#Sample, Bo")]
    [InlineData("Director", "Van Proef, Jan Willem", "Van Proef, Jan Willem")]
    [InlineData("Director", "García Prueba, Ana María#Cy Test; Di Trial", "García Prueba, Ana María#Cy Test+Di Trial")]
    [InlineData("Publisher", "Pier Film Archive, New Town#Pier Films, Inc.", "Pier Film Archive, New Town#Pier Films, Inc.")]
    [InlineData("Creator", "Pier Collective (Ann Example; Bo Sample); Cy Test", "Pier Collective (Ann Example; Bo Sample)+Cy Test")]
    [InlineData("Creator", "Ann Example (b. 1950; Bo Sample", "Ann Example (b. 1950+Bo Sample")]
    [InlineData("Genre", "Western, Drama", "Western+Drama")]
    [InlineData("Genre", "Western, Drama;", "Western, Drama")]
    [InlineData("Subject", "horses, deserts#Dublin, Ireland#World War, 1939-1945", "horses+deserts#Dublin, Ireland#World War, 1939-1945")]
    [InlineData("Subject", "Sample, Bo#Harbours", "Sample, Bo#Harbours")]
    [InlineData("Subject", "Salt &amp; pepper; Tea", "Salt &amp; pepper+Tea")]
    [InlineData("Rights", "Copyright Pier Films; all rights reserved", "Copyright Pier Films; all rights reserved")]
    [InlineData("Rights", "Pier Films, 1987; Bo Sample, 1990", "Pier Films, 1987+Bo Sample, 1990")]
    [InlineData("Format", "VHS; Master|DVD; Access#DVCAM; Master", "VHS; Master+DVD; Access#DVCAM; Master")]
    public void A_cell_is_parted_as_its_column_shows(string heading, string cells, string expected)
    {
        var field = Profiles.Get("general").Main.Columns.Find(column => column.Name == heading).Path.Field.Value;

        var records = Column(heading, cells);

        Assert.Equal(expected, string.Join('#', records.Select(record => string.Join('+', record.Document.Root.Texts(field)))));
        AssertKeptThroughReplayAndExport(records);
    }

    [Theory]
    [InlineData("Date", "1970–2#2006–10#c.1991–3", "Date 1970/1972#Date 2006/2010#Date 1991~/1993~")]
    [InlineData("Date", "2006-10#1975-76#1970-2", "Date 2006/2010#Date 1975/1976#Date 1970/1972")]
    [InlineData("Date", "2006-10#1975-03#1970-2", "Date 2006-10#Date 1975-03#Date 1970-02")]
    [InlineData("Date", "2006-10#1975-03#1975-76", "Date 2006/2010?#Date 1975-03#Date 1975/1976")]
    [InlineData("Date", "03/05/2016#24/05/2016", "Date 2016-05-03#Date 2016-05-24")]
    [InlineData("Duration", "3:10#12:30", "Duration 190#Duration 750")]
    [InlineData("Duration (min)", "90", "Duration 5400")]
    [InlineData("Duration", "120 m#2450 m", "Length 120#Length 2450")]
    [InlineData("Colour", "Kodachrome#hand-coloured#n/a", "Colour colour#Colour tinted#Colour ")]
    [InlineData("Sound", "optical#ohne Ton#sound lost", "Sound sound#Sound silent#Sound ?")]
    public void A_cell_keeps_its_text_beside_the_code_that_its_column_shows(string heading, string cells, string expected)
    {
        var records = Column(heading, cells);

        var values = records.ConvertAll(record => record.Document.Root.AndDescendants().SelectMany(entity => entity.Statements)
            .Single(said => said.Field is not (Field.Title or Field.Identifier)));
        Assert.Equal(cells.Split('#'), values.Select(said => said.Text));
        Assert.Equal(expected, string.Join('#', values.Select(said => $"{said.Field} {said.Code}{(said.Doubt is null ? "" : "?")}")));
        AssertKeptThroughReplayAndExport(records);
    }

    [Fact]
    public void An_export_is_not_read_anew_by_the_habits_of_its_columns()
    {
        List<SheetEntry> records =
        [
            .. Column("Date", "2006-10"), .. Column("Date", "1975-76"), .. Column("Date", "03/05/2016"), .. Column("Date", "24/05/2016"),
            .. Column("Director", "García Prueba, Ana María#Sample, Bo")[..1], .. Column("Director", "Cy Test"),
            .. Column("Rights", "Pier Films|by permission"), .. Column("Director", "Unbekannt"),
        ];

        AssertKeptThroughReplayAndExport(records);
    }

    [Fact]
    public void A_row_keeps_its_identifier_when_further_rows_show_that_its_cell_is_a_list()
    {
        static SheetEntry First(string others) =>
            Read($"Title,Director\nOne,\"Ann Example, Bo Sample\"\nTwo,\"Sample, Bo\"\n{others}").Records()[0];

        var before = First("");
        var after = First("Three,Cy Test\nFour,Di Trial\n");

        Assert.Equal([1, 2], new[] { before, after }.Select(entry => entry.Document.Root.Texts(Field.Name).Count()));
        Assert.Equal(before.Identifier, after.Identifier);
        Assert.Contains("Commas are read as parting values", Assert.Single(after.Problems).Message);
    }

    [Theory]
    [InlineData("Original Format", "Physical, Film: 17mm", "not a term for Original Format")]
    [InlineData("Original Format", "Physical, Betamx", "Did you mean \"Betamax\"?")]
    [InlineData("Original Format", "Digital, VHS", "so it is Physical")]
    [InlineData("Original Format", "Physical, QuickTime", "so it is Digital")]
    [InlineData("Aspect Ratio", "5:7", "The terms are: 4:3; 16:9")]
    public void MExIndex_warns_of_a_format_or_ratio_that_is_not_in_its_list(string column, string text, string advice)
    {
        var problem = Assert.Single(Read(Csv(MexIndex((column, text))), "mexindex").Problems());

        Assert.Equal((column, false), (problem.Column, problem.IsError));
        Assert.Contains(advice, problem.Message);
    }

    [Theory]
    [InlineData("Original Format", "Digital, QuickTime, Apple ProRes 422")]
    [InlineData("Original Format", "Physical, U-matic")]
    [InlineData("Aspect Ratio", "1.33:1")]
    public void MExIndex_takes_a_listed_format_or_ratio_in_any_spelling(string column, string text)
    {
        var entries = Read(Csv(MexIndex((column, text))), "mexindex");

        Assert.Empty(entries.Problems());
        Assert.Contains($">{text.Split(", ", 2)[^1]}<", entries.Xml()[0]);
    }

    [Fact]
    public async Task The_loss_report_lists_each_cell_that_was_spelt_anew()
    {
        await using var gateway = new TestGateway();
        using var folder = new TempFolder();
        var sheet = folder.Write("index.csv", Csv(MexIndex(("Colour", "b/w"), ("Date", "2,004"), ("Genre", "Experimental, Diary"))));
        var report = Path.Combine(folder.Path, "loss.json");

        await gateway.RunAsync("convert", sheet, "--to", "filmgate", "--report", report);

        var changed = JsonNode.Parse(await File.ReadAllTextAsync(report))["records"][0]["changed"].AsArray();
        Assert.Equal(
            [
                "column C (Date) 2: 2,004 > 2004",
                "column F (Genre) 2: Experimental, Diary > Experimental; Diary",
                "column N (Colour) 2: b/w > Black and White",
            ],
            changed.Select(fate => $"{fate["path"]} {fate["line"]}: {fate["value"]} > {fate["became"]}"));
    }

    private static List<SheetEntry> Column(string heading, string cells)
    {
        var rows = cells.Split('#').Select((cell, index) => new[] { $"r{index}", "T", cell });
        return Read(Csv([["Identifier", "Title", heading], .. rows])).Records();
    }

    private static void AssertKeptThroughReplayAndExport(List<SheetEntry> records)
    {
        var expected = records.ConvertAll(record => Xml(record.Document));
        Assert.Equal(expected, records.Select(record => Xml(new SheetReader(Profiles).Replay(record.Original).Document)));

        using var export = new SheetExport(Profiles.Get("general"), Profiles.Values);
        foreach (var (index, record) in records.Index())
        {
            record.Document.Root.Statements[0] = new Statement(Field.Identifier, $"r{index}");
            export.Add("local", $"r{index}", record.Document);
        }

        using var output = new MemoryStream();
        export.WriteDelimited(Profiles.Get("general").Main, output, ",");
        Assert.Equal(records.Select(record => Xml(record.Document)), Read(output.ToArray()).Records().Select(again => Xml(again.Document)));
    }
}
