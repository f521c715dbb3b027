namespace Filmgate.Crosswalks;

/// <summary>Reads the cells of columns such as Hidden and Access. A text that is not plainly a permission withholds its row.</summary>
internal static class PublishingWords
{
    private const int LongestCode = 4;
    private const int LongestStatus = 4;

    /// <summary>Whether a cell says "do not publish" or the like, which means the same in any text.</summary>
    public static bool Forbids(this HeadingLists lists, string cell) =>
        lists.Verdicts.Mentions(Lexicon.WordsOf(cell)).Exists(found => found is { Meaning: "closed", Words: > 1 });

    /// <summary>Whether a cell forbids publishing, or is little more than a word such as "restricted".</summary>
    public static bool Closes(this HeadingLists lists, string cell) =>
        lists.Forbids(cell) || (Lexicon.WordsOf(cell).Length <= LongestStatus && lists.Mentions("closed", cell));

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
            "Status" => (verdict is "limited" && cell.Length > LongestCode) || lists.Closes(cell),
            _ => !isOpen && verdict is not "yes",
        };
    }
}
