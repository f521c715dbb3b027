using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using static Filmgate.Tests.Sheets;

namespace Filmgate.Tests;

public sealed class ProfileRuleTests
{
    [Theory]
    [InlineData("Title", "", true, "Title is mandatory")]
    [InlineData("Creator", " ; ", true, "Creator is mandatory")]
    [InlineData("Rights", "", true, "Rights is mandatory")]
    [InlineData("Subject", "", false, "Subject is recommended")]
    [InlineData("Description", "#REF!", true, "formula failed")]
    [InlineData("Date", "May 1987", true, "Did you mean 1987?")]
    [InlineData("Date", "87", true, "four digits")]
    [InlineData("Medium", "Moving Imgae", true, "Did you mean \"Moving Image\"?")]
    [InlineData("Genre", "Experimentl", false, "Did you mean \"Experimental\"?")]
    [InlineData("Colour", "Colur", true, "Did you mean \"Colour\"?")]
    [InlineData("Sound", "Sound; Silent", true, "takes one value")]
    [InlineData("Language", "Englsh, Subtitles", true, "Did you mean \"eng\" (English)?")]
    [InlineData("Language", "eng, Subtitels", true, "Did you mean \"Subtitles\"?")]
    [InlineData("Language", "eng", false, "\"eng, Spoken language\"")]
    [InlineData("Original Format", "Phisical, VHS", true, "Did you mean \"Physical\"?")]
    [InlineData("Duration", "long", true, "24 minutes")]
    [InlineData("Duration", "24", false, "read as minutes")]
    [InlineData("Duration", "1:30", true, "could be hours")]
    [InlineData("Aspect Ratio", "square-ish", true, "4:3")]
    [InlineData("Link to Work", "javascript:alert(1)", true, "not a web address")]
    [InlineData("Collected On", "2016-02-30", true, "no such day")]
    public void A_value_that_breaks_a_rule_is_named_with_its_place_and_a_remedy(string column, string text, bool isError, string advice)
    {
        var entries = Read(Csv([.. MexIndex(("Title", "Good")), [], MexIndex((column, text))[1]]), "mexindex");

        var problem = Assert.Single(entries.Problems());
        Assert.Equal(("sheet", 4, column, isError), (problem.File, problem.Row, problem.Column, problem.IsError));
        Assert.Contains(advice, problem.Message);
        Assert.Equal(isError ? 1 : 2, entries.Records().Count);
    }

    [Fact]
    public void An_unknown_column_is_reported_and_kept_private_as_is_who_collected_the_entry()
    {
        var entries = Read(Csv(MexIndex(("Insurance value", "9000"))));

        Assert.Equal(
            ("Insurance value", "T", false),
            entries.Problems().Select(problem => (problem.Column, problem.Letter, problem.IsError)).Single());
        var document = entries.Records()[0].Document;
        Assert.All(["9000", "Desk 7", "2016-05-24"], secret =>
        {
            Assert.Contains($">{secret}<", Xml(document));
            Assert.DoesNotContain(secret, Xml(Privacy.PublicView(document)));
        });
    }

    [Fact]
    public void A_misspelt_mandatory_heading_keeps_every_row_out_and_is_pointed_at()
    {
        var entries = Read(Csv(MexIndex()).Replace("\"Creator\"", "\"Creater\""), "mexindex");

        Assert.Empty(entries.Records());
        Assert.Contains("If \"Creater\" is that column", Assert.Single(entries.Problems(), problem => problem.IsError).Message);
    }

    [Fact]
    public void A_row_is_known_by_its_identifier_else_by_title_creator_and_date()
    {
        static string Of(params (string, string)[] changes) => Read(Csv(MexIndex(changes))).Records().Single().Identifier;

        Assert.Equal(Of(), Of(("Description", "Another"), ("Creator", "ZOË SAMPLE|Seán  Example")));
        Assert.Equal(4, new[] { Of(), Of(("Title", "Other")), Of(("Creator", "Other")), Of(("Date", "2005")) }.Distinct().Count());
        Assert.Equal("MX-7", Of(("Identifier", "MX-7")));
    }

    [Fact]
    public void A_second_row_for_one_work_is_rejected_instead_of_replacing_the_first()
    {
        var entries = Read(Csv([.. MexIndex(), MexIndex(("Description", "Another"))[1]]));

        Assert.Single(entries.Records());
        Assert.StartsWith("Row 2 has the same Title, Creator, Date.", Assert.Single(entries.Problems()).Message);
    }

    [Fact]
    public void A_sheet_of_common_headings_is_read_by_the_general_profile()
    {
        const string Headings = "Title,Director,Year,Creator,Description,Genre,Subject,Language,Sound,Colour";
        var entry = Assert.Single(Read($"{Headings}\nPersona,Ingmar Bergman,ca. 1966,,,,,Swedish,,b/w\n").Records());

        Assert.Equal(("general", 1966), (entry.Profile.Name, entry.Document.Root.Years()?.From));
        Assert.Equal(["Director"], entry.Document.Root.Texts(Field.Role));
    }

    [Theory]
    [InlineData("camera-masters", "EG03,EG_2,a_wood,,,,,,standard", "_FK_PERSON_initials", "Did you mean \"EG_1\"?")]
    [InlineData("camera-masters", "eg01,EG_1,a_wood,,,,,,standard", "__PK_CM_code", "already used in row 2")]
    [InlineData("camera-masters", "EG03,EG_1,a_wood,,,,,,", "Mic_to_trk", "mandatory")]
    [InlineData("camera-masters", "EG03,EG_1,a_wood,02-Jan,,,,,standard", "Reel#", "into the date")]
    [InlineData("protection-copies", "XX01_PC1,XX09,a_wood,DVCAM,yes,", "_FK_CM_number", "Camera masters has no \"XX09\"")]
    [InlineData("protection-copies", "SP01_PC1,SP01,a_wood,DVCAN,yes,", "prot_format", "Did you mean \"DVCAM\"?")]
    [InlineData("locations", "x,attic,red", "locale", "s_box; apt; storage")]
    public void Keys_references_and_value_lists_of_linked_tables_are_checked(string table, string row, string column, string advice)
    {
        var entries = Read(Tapes((table, row)));

        var problem = Assert.Single(entries.Problems());
        Assert.Equal(($"{table}.csv", 5, column, true), (problem.File, problem.Row, problem.Column, problem.IsError));
        Assert.Contains(advice, problem.Message);
        Assert.Equal(Read(Tapes()).Xml(), entries.Records().Xml());
    }

    [Fact]
    public void Linked_tables_are_not_imported_in_part() => Assert.Contains(
        "Missing: Protection copies",
        Assert.Single(Read(Tapes().Where(file => !file.Name.StartsWith('p'))), entry => entry.Outcome is not SheetOutcome.Remarks)
            .Problems[0].Message);

    [Fact]
    public void Stored_rows_give_their_record_again() => Assert.All(
        Read(Tapes()).Concat(Read(Csv(MexIndex(("Shelf mark", "B2"))))).ToList().Records(),
        entry => Assert.Equal(Xml(entry.Document), Xml(new SheetReader(Profiles).Replay(entry.Original).Document)));

    [Theory]
    [InlineData("""{ "name": "Title", "to": "titel" }""", "column \"Title\": the model has no \"titel\" there. Did you mean \"title\"?")]
    [InlineData("""{ "name": "Title", "to": "title", "privat": true }""", "line 2: there is no property \"privat\"")]
    [InlineData("""{ "name": "Title", "to": "agent/name" }""", "\"agent\" cannot stand in \"work\"")]
    [InlineData("""{ "name": "Title", "to": "title", "obligation": "must" }""", "obligation has a value that it cannot take")]
    [InlineData("""{ "name": "Title", "to": "title", "references": "Films" }""", "there is no table \"Films\"")]
    [InlineData("""{ "name": "Title", "to": "title", "vocabulary": "moods" }""", "Unknown vocabulary \"moods\"")]
    [InlineData("""{ "name": "Title", "to": "@key", "private": true }""", "a private value must go to a field")]
    [InlineData("""{ "name": "Title" }""", "'to'")]
    public void A_mistake_in_an_archives_profile_is_named_and_stops_no_other(string column, string message)
    {
        using var folder = new TempFolder();
        folder.Write("profiles/ours.json", $$"""{ "title": "Ours", "tables": [{ "name": "Works", "columns": [{{"\n" + column}}] }] }""");
        var profiles = new ProfileSet(folder.Path, CrosswalkSet.Load(folder.Path));

        Assert.Contains(message, Assert.Throws<FilmgateException>(() => profiles.Get("ours")).Message);
        Assert.Equal(["general", "interview-tapes", "mexindex"], profiles.All.Select(profile => profile.Name));
    }
}
