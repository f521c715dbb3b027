using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>What is not understood is asked about, and what may be meant to stay unpublished does.</summary>
public sealed class AskingTests
{
    [Theory]
    [InlineData("Nro,Nimeke,Kantaja\n1,Satama,Film\n2,Lautta,Video\n", "Nimeke")]
    [InlineData("ID,Nimeke,Year\n1,Satama,1961\n", "Nimeke")]
    [InlineData("Title,Nimeke,Year\nNets,,1961\n,Satama,1963\n", "Nimeke")]
    [InlineData("Satama,1961\nLautta,1963\n", "Column A")]
    public void Nothing_is_read_where_the_titles_cannot_be_told_until_they_are_mapped(string csv, string heading)
    {
        var entry = Assert.Single(Mapped.Csv(csv).Entries);

        Assert.Equal(SheetOutcome.Unreadable, entry.Outcome);
        Assert.Contains("\"Satama\"", entry.Fault);
        Assert.Contains($"--map '{heading}=Title'", entry.Fault);
        Assert.Contains("Satama", Mapped.Csv(csv, new() { Columns = [new(heading, "Title")] }).Works.Select(work => work.DisplayTitle()));
    }

    [Fact]
    public void One_doubtful_row_among_many_is_kept_out_alone()
    {
        var rows = Enumerable.Range(1, 20).Select(number => $"Film {number},,1961\n");

        var read = Mapped.Csv($"Title,Nimeke,Year\n{string.Concat(rows)},Satama,1963\n");

        Assert.Equal(20, read.Works.Count);
        Assert.Contains("\"Nimeke\" is not understood", Assert.Single(read.Entries, entry => entry.Fault is not null).Fault);
    }

    [Fact]
    public void An_untitled_can_goes_in_but_not_a_row_that_says_nothing()
    {
        var read = Mapped.Csv("Title,Inventory Number,Shelf\nNets,F-1,A1\n,F-2,A2\n,,A3\n");

        Assert.Equal(["A1", "A2"], read.Works.SelectMany(work => work.Texts(Field.Storage)));
        Assert.Equal(4, Assert.Single(read.Entries, entry => entry.Fault is not null).Row);
    }

    [Theory]
    [InlineData("Hidden", "Yes", "No")]
    [InlineData("Hidden", "x", "")]
    [InlineData("Publish", "No", "")]
    [InlineData("Publish?", "", "Y")]
    [InlineData("Access", "Restricted - do not publish", "Open")]
    [InlineData("Access", "Open to staff only", "Open for research")]
    [InlineData("Access", "Reading room", "")]
    [InlineData("Access note", "Ask the family", "No restrictions")]
    [InlineData("Access restrictions", "Until the donor dies", "None")]
    [InlineData("Embargo until", "2040-01-01", "")]
    [InlineData("Restricted by donor", "TRUE", "FALSE")]
    [InlineData("Visibility", "institution", "open")]
    [InlineData("Sperrvermerk", "ja", "nein")]
    [InlineData("Accès", "Non communicable", "Libre")]
    [InlineData("Openbaar", "nee", "ja")]
    [InlineData("Dostęp", "zastrzeżony", "bez ograniczeń")]
    [InlineData("Notes", "The family asks: do not publish this", "A hidden camera")]
    [InlineData("Donor agreement", "Restricted", "Signed")]
    [InlineData("Flag", "Do not publish", "Checked")]
    public void A_column_that_may_mean_do_not_publish_is_never_passed_over(string heading, string withholding, string allowing)
    {
        var read = Mapped.Csv($"Title,{heading}\nNets,{withholding}\nFerry,{allowing}\n");

        Assert.Equal([false, true], read.Entries.Records().Select(entry => entry.Document.IsPublished));
        Assert.Contains("1 row(s) go in unpublished: 2.", read.Said);
        Assert.DoesNotContain(read.Works.SelectMany(work => work.All(Field.Detail)), detail => !detail.IsPrivate);
    }

    [Fact]
    public void A_saved_mapping_still_heeds_a_column_that_nobody_has_explained()
    {
        var saved = SheetSurvey.WholeMapping(Mapped.Csv("Title,Flag\nNets,Checked\n").Reading.Sheets);

        var read = Mapped.Csv("Title,Flag\nNets,Checked\nFerry,Restricted\n", saved);

        Assert.Equal([true, false], read.Entries.Records().Select(entry => entry.Document.IsPublished));
    }

    [Fact]
    public void It_holds_under_any_profile_and_against_a_public_visibility_unless_it_is_mapped_away()
    {
        const string Csv = "Title,Visibility,Embargo\nNets,public,2040\n";

        Assert.False(Mapped.Csv(Sheets.Csv(Sheets.MexIndex(("Hidden", "yes")))).Entries.Records()[0].Document.IsPublished);
        Assert.False(Mapped.Csv(Csv).Entries.Records()[0].Document.IsPublished);
        Assert.True(Mapped.Csv(Csv, new() { Columns = [new("Embargo", "private")] }).Entries.Records()[0].Document.IsPublished);
    }
}
