using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>Columns are told by their headings and their cells, with no mapping given.</summary>
public sealed class RecognitionTests
{
    [Theory]
    [InlineData(
        "own-english.csv",
        "Inventory Number|Title|Director|Production Company|Date|Duration|Country|Notes|Series|Still|Link to Work|Access")]
    [InlineData(
        "own-german.csv",
        "Inventory Number|Title|Original Title|Director|Date|Country|Duration|Language|Colour|Sound|Format|Description|Subject")]
    [InlineData("sound-credit.csv", "Title|Date|Director|Cinematographer|Sound Recordist|Editor")]
    [InlineData("title-type.csv", "Identifier|Date|Title|type of Title1|Title|type of Title2")]
    [InlineData("untitled-published.csv", "Identifier|Title|Director|Date|Genre")]
    [InlineData("data-row-as-headings.csv", "Other Identifier|Title|Format|Creator")]
    [InlineData("hidden-column.csv", "Title|Creator|Date|Hidden|Publish|Access")]
    public void Each_column_of_a_case_goes_to_its_field(string file, string targets) => Assert.Equal(targets, Mapped.Case(file).Targets);

    [Theory]
    [InlineData("Titre du film;Réalisateur(s);Année de production;Durée;Pays;Mots-clés;N° d'inventaire")]
    [InlineData("Titolo;Regia;Anno di produzione;Durata;Paese;Parole chiave;Segnatura")]
    [InlineData("TÍTULO;DIRECCIÓN;AÑO;DURACIÓN;PAÍS;MATERIAS;SIGNATURA")]
    [InlineData("Titel;Regisseur;Productiejaar;Speelduur;Land;Trefwoorden;Inventarisnummer")]
    [InlineData("Filmtitel;Regissör;Produktionsår;Speltid;Produktionsland;Ämnesord;Accessionsnr")]
    [InlineData("Tytuł;Reżyseria;Rok produkcji;Czas trwania;Kraj;Słowa kluczowe;Sygnatura")]
    [InlineData("Tytul;Rezyser;Rok;Dlugosc (min);Kraj produkcji;Tagi;Nr inw.")]
    [InlineData("Haupttitel;Regisseur*innen;Entstehungsjahr;Laenge;Herstellungsland;Schlagwoerter;Inv.-Nr.")]
    [InlineData(
        "dc:title;film_director;dcterms:created;pbcore.instantiationDuration;countryOfOrigin;dc.subject[en];instantiationIdentifier")]
    [InlineData(
        "mods:titleInfo/mods:title;Director 1;originInfo_dateCreated;RUNNING TIME (hh:mm:ss);Country(ies);subject.topic.2;Call no.")]
    public void Headings_in_other_languages_and_standards(string headings) => Assert.Equal(
        "Title|Director|Date|Duration|Country|Subject|Inventory Number",
        Mapped.Csv($"{headings}\nNets;Ann Example;1961;00:12:30;Ireland;Fishing;F-1\n").Targets);

    [Theory]
    [InlineData("Vuosi", "1961", "Date")]
    [InlineData("Kesto", "00:12:30", "Duration")]
    [InlineData("Leveys", "16mm", "Format")]
    [InlineData("Kuva", "https://example.org/1.jpg", "Still")]
    [InlineData("Katso", "https://vimeo.com/1", "Link to Work")]
    [InlineData("Sound", "Cy Test", "Sound Recordist")]
    [InlineData("Sound", "Variable Area", "Sound")]
    [InlineData("Length", "400 ft", "Length")]
    [InlineData("Film", "16mm", "Format")]
    [InlineData("Published", "1961", "Date")]
    [InlineData("Place of production", "Ireland", "Country")]
    [InlineData("Narrator", "Cy Test", "Narrator")]
    [InlineData("Title (English)", "Nets", "Translated Title")]
    [InlineData("Acquisition year", "1999", "private")]
    [InlineData("Date (acquired)", "1999", "private")]
    [InlineData("Donor", "Cy Test", "private")]
    [InlineData("Director's phone", "Ask Cy Test", "private")]
    [InlineData("Artist ID", "12", "private")]
    [InlineData("Conservator's notes", "Smells", "private")]
    [InlineData("Thumbnail", "scans/1.jpg", "private")]
    [InlineData("Access copy", "No", "private")]
    [InlineData("Access path", "Cinema", "private")]
    [InlineData("Thumbnail copyright", "Cy Test", "private")]
    [InlineData("Time start", "00:01:30", "private")]
    [InlineData("Parent title", "Harbour Life", "Related Work")]
    [InlineData("PhysicalInstantiation.generations", "Master", "Generation")]
    [InlineData("Stock::Gauge", "16 mm", "Gauge")]
    public void The_cells_have_a_say(string heading, string cell, string target) =>
        Assert.Equal($"Title|{target}", Mapped.Csv($"Title,{heading}\nHarbour at Night,{cell}\n").Targets);

    [Fact]
    public void A_prefix_of_most_headings_says_nothing() =>
        Assert.Equal("Title|Notes|Series", Mapped.Csv("acme_title,acme_notes,acme_series\nNets,Scratched,Harbour Life\n").Targets);

    [Theory]
    [InlineData("spa_title,Film\nRedes,\n")]
    [InlineData("Title\nFilm 1\nVideo\n")]
    [InlineData("spa_title,Movie\nOculto,\nRedes,\nEl puerto,The Harbour\n")]
    public void The_title_is_the_column_that_is_full_of_titles(string csv) => Assert.StartsWith("Title", Mapped.Csv(csv).Targets);

    [Fact]
    public void Titles_have_their_types_and_the_episode_is_shown()
    {
        var work = Mapped.Case("title-type.csv").Work;

        Assert.Equal(["series", "episode"], work.All(Field.Title).Select(title => title.TypeCode));
        Assert.Equal("The Night Ferry", work.DisplayTitle());
    }

    [Fact]
    public void The_title_column_is_shown_before_the_original_title() =>
        Assert.Equal("Nets", Mapped.Csv("Title,Original title\nNets,Netze\n").Work.DisplayTitle());

    [Theory]
    [InlineData("Name,Role", "Ann Example,Narrator", "Ann Example: Narrator")]
    [InlineData("Contributor 1,Contributor Role 1,Contributor 2,Contributor Role 2", "Ann,Host,Bo,Guest", "Ann: Host|Bo: Guest")]
    [InlineData("Creator,CreatorRole", "Ann Example; Bo Sample,Writer; Editor", "Ann Example: Writer|Bo Sample: Editor")]
    [InlineData("Creator,Role", "Ann Example,Writer; Editor", "Ann Example: Writer, Editor")]
    [InlineData("Credits", "\"Ann Example, animator|Sample, Bo (Editor)\"", "Ann Example: animator|Sample, Bo: Editor")]
    [InlineData("Director first name,Director last name", "Ann,Example", "Ann Example: Director")]
    [InlineData("Second unit director", "Ann Example", "Ann Example: Second unit director")]
    public void A_name_gets_the_role_beside_it(string headings, string cells, string credits) =>
        Assert.Equal(credits.Split('|'), Mapped.Credits(Mapped.Csv($"Title,{headings}\nNets,{cells}\n").Work));

    [Theory]
    [InlineData("Internal notes")]
    [InlineData("Description (private)")]
    public void A_heading_that_says_private_keeps_its_values_private(string heading)
    {
        var document = Mapped.Csv($"Title,{heading}\nNets,Secret\n").Entries.Records()[0].Document;

        Assert.Contains("Secret", Sheets.Xml(document));
        Assert.DoesNotContain("Secret", Sheets.Xml(Privacy.PublicView(document)));
    }

    [Theory]
    [InlineData("Film list,,,\nCompiled by,Ann Example,,\nNo,Title,Year,Format\n1,Nets,1961,Film\n2,Ferry,1963,Film\n")]
    [InlineData("id,title,year,format\nNumber,Film title,Year made,Carrier\nA1,Nets,1961,Film\nA2,Ferry,1963,Film\n")]
    [InlineData("Title,Year,Duration\n-,(yyyy),min\nNets,1961,10\nFerry,1963,20\n")]
    [InlineData("Ref no,Title,Year,Minutes\nBox 1,,,\nF-1,Nets,1961,10\nShelf two,,,\nF-2,Ferry,1963,20\nTotal,,,30\n")]
    public void Rows_above_and_among_the_data_make_no_works(string csv)
    {
        var read = Mapped.Csv(csv);

        Assert.Equal(["Nets", "Ferry"], read.Works.Select(work => work.DisplayTitle()));
        Assert.DoesNotContain(read.Entries, entry => entry.Fault is not null);
    }

    [Fact]
    public void Sheets_of_lists_and_of_other_things_are_skipped_by_name()
    {
        var read = Mapped.Workbook(
            ("Donors", "ID,Name,Town\n1,Cy Test,Cork"),
            ("Films", "ID,Title,Year\n1,Nets,1961"),
            ("Fields", "Title,What the film is called\nYear,When it was made\nDirector,Who made it"),
            ("Examples", "Title,Year\nMy film,1999"),
            ("Terms", "Genres,Formats,Colours\nWar,VHS,Colour\n,,\nNews,DVD,"));

        Assert.Equal("Nets", read.Work.DisplayTitle());
        Assert.Equal(["Donors", "Fields", "Examples", "Terms"], read.Entries.Problems().Select(problem => problem.Sheet));
        Assert.Equal("Harbour at Night", Mapped.Case("vocab-sheet.xlsx").Work.DisplayTitle());
    }

    [Fact]
    public void Common_headings_do_not_bring_a_sheet_under_rules_that_reject_all_its_rows() => Assert.Equal(
        "general",
        Mapped.Csv("Title,Creator,Date,Medium,Description,Genre,Subject,Language,Duration,Rights\nNets,Ann,1961,Video,Boats,,,,,Hers\n")
            .Entries.Records().Single().Profile.Name);

    [Fact]
    public void Every_field_that_the_lists_name_can_be_mapped_to()
    {
        var targets = new MappingTargets(Sheets.Profiles);
        var table = Sheets.Profiles.Get(Profile.General).Main;
        var named = targets.Lists.Fields.SelectMany(field => field.Otherwise.Append(field.Second).Append(field.StandsFor)).OfType<string>();

        Assert.All(named, name => Assert.NotNull(targets.Lists.Field(name)));
        Assert.All(targets.Names(table), name => Assert.Equal(name, targets.Plan(table, new ColumnMapping("A", name)).Mapping.To));
    }
}
