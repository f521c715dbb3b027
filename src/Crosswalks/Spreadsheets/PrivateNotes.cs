using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// A column of notes that was not understood at first was kept as private details, and may say anything. A record that has such a detail
/// goes on keeping the column so, until someone maps it by name.
/// </summary>
internal static class PrivateNotes
{
    /// <returns>The places of the row's columns of notes, if the record keeps them private; else none.</returns>
    /// <param name="followsChoice">False in a replay, where every column looks as if it had been chosen.</param>
    public static List<int> PlacesIn(TableRow row, RecordDocument record, bool followsChoice)
    {
        var header = row.Header;
        var places = header.PlacesOf(column => column is { Path.Field: Field.Note, HoldsPrivate: false });
        var isChosen = followsChoice && places.Exists(place => header.PlanAt(place)?.IsChosen is true);
        var isKept = places.Exists(place => record.Root.Statements.Exists(said => IsDetail(said, header.Heading(place))));
        return isKept && !isChosen ? places : [];
    }

    /// <summary>Makes the record's private details say what the cells at these places say.</summary>
    public static void Update(RecordDocument record, TableRow row, List<int> places, bool clears)
    {
        var statements = record.Root.Statements;
        foreach (var namesakes in places.GroupBy(row.Header.Heading))
        {
            var text = string.Join('\n', namesakes.Select(place => row.Source[place].Text)).Trim();
            var isSame = statements.Exists(said => IsDetail(said, namesakes.Key) && said.Text == text);
            if (isSame || (text.Length == 0 && !clears))
            {
                continue;
            }

            statements.RemoveAll(said => IsDetail(said, namesakes.Key));
            if (text.Length > 0)
            {
                statements.Add(new Statement(Field.Detail, text) { Type = namesakes.Key, IsPrivate = true });
            }
        }
    }

    private static bool IsDetail(Statement said, string heading) =>
        said is { Field: Field.Detail, IsPrivate: true } && said.Type == heading;
}
