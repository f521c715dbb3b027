namespace Filmgate.Crosswalks;

/// <summary>Reads the cells of columns such as Hidden and Access. A text that is not plainly a permission withholds its row.</summary>
internal static class PublishingWords
{
    private const int LongestCode = 4;
    private const int LongestStatus = 100;

    /// <summary>Whether a cell says "restricted" or the like, which means the same under any heading.</summary>
    public static bool Forbids(this HeadingLists lists, string cell) =>
        cell.Length <= LongestStatus && lists.Verdicts.Mentions(Lexicon.WordsOf(cell)).Exists(mention => mention.Meaning is "closed");

    /// <param name="field">Hidden, in which yes withholds; Status, in which only words such as "restricted" do; Publish or Access.</param>
    public static bool Withholds(this HeadingLists lists, string field, string cell)
    {
        if (cell.All(letter => letter is '-' or '–' or '—'))
        {
            return false;
        }

        var words = Lexicon.WordsOf(cell);
        var verdict = cell is "✓" or "✔" or "☑" ? "yes" : lists.Verdicts.Find(words);
        var mentioned = lists.Verdicts.Mentions(words).ConvertAll(mention => mention.Meaning);
        var isOpen = mentioned.Contains("open") && !mentioned.Exists(meaning => meaning is "no" or "closed" or "limited");
        return field switch
        {
            "Hidden" => !isOpen && verdict is not "no",
            "Status" => (verdict is "limited" && cell.Length > LongestCode) || lists.Forbids(cell),
            _ => !isOpen && verdict is not "yes",
        };
    }
}
