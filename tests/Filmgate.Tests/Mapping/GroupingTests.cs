using Filmgate.Catalogue;

namespace Filmgate.Tests;

public sealed class GroupingTests
{
    [Fact]
    public void One_row_for_each_copy_gives_one_work_and_namesakes_stay_apart()
    {
        var read = Mapped.Case("one-row-per-copy.csv");

        Assert.Equal(["F-101 V-202", "F-103", "F-104"], read.Works.Select(Copies));
        Assert.Equal(["Ann Example: Director"], Mapped.Credits(read.Works[0]));
        Assert.Equal(
            ["16mm A1", "VHS B7"],
            read.Works[0].AndDescendants().Where(level => level.Kind is EntityKind.Manifestation)
                .Select(level => $"{level.Texts(Field.Carrier).Single()} {level.Texts(Field.Storage).Single()}"));
        Assert.Contains("2 rows were joined into 1 work", read.Said);
    }

    [Fact]
    public void One_row_for_each_director_gives_one_work() =>
        Assert.Equal(["Ann Example: Director", "Bo Example: Director"], Mapped.Credits(Mapped.Case("row-per-director.csv").Work));

    [Theory]
    [InlineData(1, "ID,Title,Director", "7,Nets,Ann Example", "7,Nets,Bo Sample")]
    [InlineData(1, "Title,Year,Name,Role", "Nets,1961,Ann Example,Director", "Nets,1961,Bo Sample,Editor")]
    [InlineData(1, "Title,Year,Format", "Nets,1961,16mm", "NETS,1961,VHS")]
    [InlineData(1, "Signatur,Titel,Regie,Inhalt", "1,Nets,Ann Example,Boats", "2,Nets,Ann Example,")]
    [InlineData(1, "Signatur,Titel,Regie", "1,Nets,Ann", "2,Nets,Bo", "1,Nets,Bo", "2,Nets,Ann")]
    [InlineData(2, "ID,Title,Year,Director", "1,Nets,1961,Ann Example", "2,Nets,1961,Ann Example")]
    [InlineData(2, "Title,Director", "Hamlet,Ann Example", "Hamlet,Bo Sample")]
    [InlineData(2, "Title,Year,Director,Country", "Hamlet,1948,Ann Example,Ireland", "Hamlet,1948,Bo Sample,France")]
    [InlineData(2, "Title,Year,Artist", "Untitled,1970,Ann Example", "Untitled,1970,Bo Sample")]
    [InlineData(2, "Signatur,Titel,Jahr,Regie", "1,Ohne Titel,1970,Ann Example", "2,Ohne Titel,1970,Ann Example")]
    [InlineData(2, "Signatur,Titel,Jahr,Format", "1,Carnival,1970,8mm", "2,Carnival,1970,16mm")]
    [InlineData(2, "Title,Year,Director,Description", "News,1970,Ann Example,A flood", "News,1970,Ann Example,A fire")]
    public void Rows_are_joined_only_on_good_evidence(int works, params string[] rows)
    {
        var read = Mapped.Csv(string.Join('\n', rows));

        Assert.Equal(works, read.Works.Count);
        Assert.DoesNotContain(read.Entries, entry => entry.Fault is not null);
    }

    [Fact]
    public void A_row_with_the_identifier_of_another_title_is_rejected() =>
        Assert.Contains("Row 2 already has the identifier \"7\"", Mapped.Csv("ID,Title\n7,Nets\n7,Ferry\n").Said);

    [Fact]
    public void Namesakes_keep_their_identifiers_when_the_sheet_is_sorted_or_grows()
    {
        static List<string> Named(params string[] numbers) =>
        [
            .. Mapped.Csv($"Inventory Number,Title,Year\n{string.Concat(numbers.Select(number => $"{number},Home movie,1970\n"))}")
                .Entries.Records().Select(entry => $"{Copies(entry.Document.Root)} {entry.Identifier}"),
        ];

        Assert.Subset(Named("F-10", "F-9", "F-8").ToHashSet(), Named("F-8", "F-9").Concat(Named("F-8")).ToHashSet());
    }

    [Fact]
    public void One_withheld_copy_withholds_its_work() => Assert.False(
        Mapped.Csv("Signatur,Titel,Regie,Gesperrt\n1,Nets,Ann,\n2,Nets,Ann,ja\n").Entries.Records().Single().Document.IsPublished);

    [Fact]
    public void A_sheet_of_copies_is_joined_to_the_works_that_it_names()
    {
        var read = Mapped.Workbook(
            ("Copies", "Film ID,Inventory Number,Format,Date\n1,F-1,16mm,1990\n1,F-2,VHS,1995\n1,F-3,VHS,\n2,F-4,8mm,\n9,F-5,8mm,"),
            ("Films", "ID,Title,Year\n1,Nets,1961\n2,Ferry,1963"));

        Assert.Equal(["F-1 F-2 F-3", "F-4"], read.Works.Select(Copies));
        Assert.Equal(["1961"], read.Works[0].All(Field.Date).Select(date => date.Text));
        Assert.Contains("No work has the identifier \"9\"", read.Said);
    }

    private static string Copies(Entity work) => string.Join(
        ' ', work.AndDescendants().Where(level => level.Kind is EntityKind.Item).SelectMany(item => item.Texts(Field.Identifier)));
}
