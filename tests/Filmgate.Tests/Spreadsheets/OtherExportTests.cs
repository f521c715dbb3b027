using System.IO.Compression;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using static Filmgate.Tests.Sheets;

namespace Filmgate.Tests;

/// <summary>OpenDocument workbooks and the XML of FileMaker and Adlib are sheets like any other.</summary>
public sealed class OtherExportTests
{
    private const string FileMaker = """
        <?xml version="1.0" encoding="UTF-8" ?>
        <FMPXMLRESULT xmlns="http://www.filemaker.com/fmpxmlresult"><ERRORCODE>0</ERRORCODE>
        <DATABASE DATEFORMAT="M/d/yyyy" NAME="Films.fmp12" RECORDS="2"/>
        <METADATA>
          <FIELD NAME="Title" TYPE="TEXT"/><FIELD NAME="Date" TYPE="DATE"/><FIELD MAXREPEAT="3" NAME="Subject" TYPE="TEXT"/>
          <FIELD NAME="Credits::Name" TYPE="TEXT"/><FIELD NAME="Credits::Role" TYPE="TEXT"/>
        </METADATA>
        <RESULTSET FOUND="2">
          <ROW RECORDID="1"><COL><DATA>Färjan</DATA></COL><COL><DATA>3/5/1961</DATA></COL>
            <COL><DATA>Ferries&#11;Fog</DATA><DATA/><DATA>Harbours</DATA></COL>
            <COL><DATA>Ann Example</DATA><DATA>Bo Sample</DATA><DATA>Cy Test</DATA></COL>
            <COL><DATA>Director</DATA><DATA/><DATA>Editor</DATA></COL></ROW>
          <ROW RECORDID="2"><COL><DATA>Low Tide</DATA></COL><COL/><COL/><COL/><COL/></ROW>
        </RESULTSET></FMPXMLRESULT>
        """;

    private const string Adlib = """
        <adlibXML><recordList>
          <record priref="7">
            <object_number>F-1</object_number>
            <Title><title>Hafen</title><title.article>Der</title.article><title.type>Originaltitel</title.type></Title>
            <Title><title>The Harbour</title></Title>
            <Credits><credit.name><name>Ann Example</name></credit.name><credit.name.lref>9</credit.name.lref>
              <credit.type><value lang="neutral">DIR</value><value lang="3">Regie</value><value lang="0">Director</value></credit.type>
            </Credits>
            <Credits><credit.name>Bo Sample</credit.name></Credits>
            <Dimension><dimension.type>Running time</dimension.type><dimension.value>12.3</dimension.value>
              <dimension.unit>min.sec</dimension.unit></Dimension>
            <description><value lang="de-DE">Boote.</value><value lang="en-GB">Boats.</value></description>
            <Dating><dating.date.end>1962</dating.date.end><dating.date.start>1961</dating.date.start></Dating>
          </record>
          <record priref="8" deleted="true"><title>Gone</title></record>
          <record><priref>9</priref><title>High Tide</title>
            <credit.name>Cy Test</credit.name><credit.name>Di Trial</credit.name><credit.type/><credit.type>Director</credit.type>
          </record>
        </recordList><diagnostic><hits>3</hits></diagnostic></adlibXML>
        """;

    private const string Headings = "<t:table-row><t:table-cell><x:p>Title</x:p></t:table-cell></t:table-row>";

    [Fact]
    public void FileMaker_repeats_are_lines_and_its_dates_have_the_order_that_the_file_names()
    {
        Assert.Equal(
            [
                "1 Title|Date|Subject|Director (Credits::Name)|Credits::Name|Editor (Credits::Name)",
                "2 Färjan|3/5/1961|Ferries\nFog\nHarbours|Ann Example|Bo Sample|Cy Test",
                "3 Low Tide",
            ],
            Grid(Encoding.UTF8.GetBytes(FileMaker)));
        var date = Read(FileMaker).Records()[0].Document.Root.First(Field.Date);
        Assert.Equal(("3/5/1961", "1961-03-05"), (date.Text, date.Code));
    }

    [Fact]
    public void Adlib_fields_are_paired_in_groups_and_by_their_order() => Assert.Equal(
        [
            "1 priref|object_number|title|title.type|Other title (title)|Director (credit.name)|credit.name|Running time (dimension)"
            + "|description|description [de-DE]|dating.date.start",
            "2 7|F-1|Der Hafen|Originaltitel|The Harbour|Ann Example|Bo Sample|12.3 min.sec|Boats.|Boote.|1961/1962",
            "3 9||High Tide|||Di Trial|Cy Test",
        ],
        Grid(Encoding.UTF8.GetBytes(Adlib)));

    [Fact]
    public void Adlib_fields_go_to_their_places_and_its_contracts_and_readers_stay_private()
    {
        const string Office = """
            <record_access.owner>Desk 7</record_access.owner><use_collection.researcher>Ed Mock</use_collection.researcher>
            <rights_in.contracting_party>Pier Sales</rights_in.contracting_party><work_type>Cinema</work_type>
            """;

        var document = Read(Adlib.Replace("<object_number>", Office + "<object_number>")).Records()[0].Document;

        var shown = Privacy.PublicView(document).Root;
        Assert.Equal(["Der Hafen", "The Harbour"], shown.Texts(Field.Title));
        Assert.Equal(["Ann Example", "Bo Sample"], shown.Texts(Field.Name));
        Assert.Equal(("1961/1962", "Cinema", null), (shown.First(Field.Date).Code, shown.First(Field.Form).Text, shown.Type));
        Assert.Equal("750", shown.Every(EntityKind.Manifestation)[0].First(Field.Duration).Code);
        Assert.All(["Desk 7", "Ed Mock", "Pier Sales"], secret =>
        {
            Assert.Contains(secret, Xml(document));
            Assert.DoesNotContain(secret, Xml(new RecordDocument(shown)));
        });
    }

    [Fact]
    public void XML_is_read_in_the_encoding_that_it_marks_or_declares()
    {
        var expected = Grid(Encoding.UTF8.GetBytes(FileMaker));

        Assert.Equal(expected, Grid([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(FileMaker)]));
        Assert.Equal(expected, Grid(Encoding.Latin1.GetBytes(FileMaker.Replace("UTF-8", "ISO-8859-1").Replace("&#11;", "\v"))));
    }

    [Fact]
    public void An_OpenDocument_cell_is_its_value_whatever_language_showed_it() => Assert.Equal(
        ["1 0042|1961|1961-05-03|1961-05|0:24:00|16:09|TRUE|One  two\nthree|#DIV/0!"],
        Grid(Package(Table("""
            <t:table-row>
              <t:table-cell o:value-type="float" o:value="42"><x:p>0042</x:p></t:table-cell>
              <t:table-cell o:value-type="float" o:value="1961"><x:p>1.961,00</x:p></t:table-cell>
              <t:table-cell o:value-type="date" o:date-value="1961-05-03"><x:p>03.05.61</x:p></t:table-cell>
              <t:table-cell o:value-type="date" o:date-value="1961-05-01"><x:p>Mai 61</x:p></t:table-cell>
              <t:table-cell o:value-type="time" o:time-value="PT00H24M00S"><x:p>24:00</x:p></t:table-cell>
              <t:table-cell o:value-type="time" o:time-value="PT16H09M00S"><x:p>16:09</x:p></t:table-cell>
              <t:table-cell o:value-type="boolean" o:boolean-value="true"><x:p>WAHR</x:p></t:table-cell>
              <t:table-cell o:value-type="string"><o:annotation><x:p>Ask the donor</x:p></o:annotation>
                <x:p>One <x:s/><x:span>two</x:span></x:p>
                <x:p>three</x:p></t:table-cell>
              <t:table-cell o:value-type="string" o:string-value=""><x:p>#DIV/0!</x:p></t:table-cell>
            </t:table-row>
            """))));

    [Fact]
    public void Repeats_and_merges_are_unfolded_and_empty_ones_and_hidden_sheets_are_not()
    {
        var content = Table(Headings, "hidden") + Table("""
            <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            <t:table-row><t:table-cell t:number-rows-spanned="2"><x:p>a</x:p></t:table-cell><t:table-cell/>
              <t:table-cell t:number-columns-repeated="2"><x:p>b</x:p></t:table-cell></t:table-row>
            <t:table-row><t:covered-table-cell/><t:table-cell><x:p>c</x:p></t:table-cell></t:table-row>
            <t:table-row-group><t:table-row t:number-rows-repeated="2"><t:table-cell><x:p>d</x:p></t:table-cell></t:table-row>
            </t:table-row-group>
            <t:table-row t:number-rows-repeated="2000000000"><t:table-cell t:number-columns-repeated="2000000000"/></t:table-row>
            """);

        Assert.Equal(["3 a||b|b", "4 a|c", "5 d", "6 d"], Grid(Package(content)));
        Assert.Equal(Grid(Package(content)), Grid(Encoding.UTF8.GetBytes(Document("document", content))));
    }

    [Fact]
    public void A_file_that_cannot_be_read_gets_one_message_with_the_cause()
    {
        const string Endless = """
            <t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="9999"><x:p>x</x:p></t:table-cell>
            </t:table-row>
            """;
        static string Fault(byte[] file) => Assert.Single(Read(file).Problems()).Message;

        Assert.Contains("million cells", Fault(Package(Table(Endless))));
        Assert.Contains("password", Fault(Package(Table(Headings), "<manifest><encryption-data/></manifest>")));
        Assert.Contains("damaged", Fault(Package("<t:table>")));
        Assert.Contains("error 401", Fault(Encoding.UTF8.GetBytes(FileMaker.Replace(">0<", ">401<"))));
        Assert.Contains("4 columns, but there are 5", Fault(Encoding.UTF8.GetBytes(FileMaker.Replace("<COL/></ROW>", "</ROW>"))));
        Assert.Contains("not well-formed", Fault(Encoding.UTF8.GetBytes(Adlib[..400])));
        Assert.Contains("not well-formed", Fault(Encoding.UTF8.GetBytes(Adlib + Adlib)));
    }

    [Fact]
    public async Task Commands_know_each_by_its_content()
    {
        await using var gateway = new TestGateway();
        using var folder = new TempFolder();
        var films = folder.Write("films.xml", FileMaker);
        folder.Write("adlib.xml", Adlib);
        var rows = Headings + "<t:table-row><t:table-cell><x:p>Dust Road</x:p></t:table-cell></t:table-row>";
        await File.WriteAllBytesAsync(Path.Combine(folder.Path, "list.ods"), Package(Table(rows)));

        Assert.Contains("Färjan", (await gateway.RunAsync("convert", films, "--to", "oai_dc")).Output);
        Assert.Equal(5, (await gateway.RunAsync("validate", folder.Path, "--json")).Json.GetProperty("valid").GetInt32());
        Assert.Equal(5, (await gateway.RunAsync("import", folder.Path, "--json")).Json.GetProperty("added").GetInt32());
    }

    private static List<string> Grid(byte[] file) =>
    [
        .. Assert.Single(new SheetFile("sheet", file).ReadSheets(_ => false)).Rows
            .Select(row => $"{row.Number} {string.Join('|', row.Cells.Select(cell => cell.Text))}"),
    ];

    private static string Table(string rows, string style = "shown") => $"<t:table t:name='Films' t:style-name='{style}'>{rows}</t:table>";

    private static string Document(string root, string tables) => $"""
        <o:{root} xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
        <o:automatic-styles><s:style s:name="hidden"><s:table-properties t:display="false"/></s:style></o:automatic-styles>
        <o:body><o:spreadsheet>{tables}</o:spreadsheet></o:body></o:{root}>
        """;

    private static byte[] Package(string tables, string manifest = "<manifest/>")
    {
        using var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var content = Document("document-content", tables);
            foreach (var (name, text) in new[] { ("content.xml", content), ("META-INF/manifest.xml", manifest) })
            {
                using var entry = new StreamWriter(package.CreateEntry(name).Open());
                entry.Write(text);
            }
        }

        return bytes.ToArray();
    }
}
