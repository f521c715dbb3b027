using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Follows a source's text through the mends that it had, one after another.</summary>
internal sealed class MendedTexts(IEnumerable<RecordDocument> documents)
{
    private readonly List<Mend> changes =
        [.. documents.SelectMany(document => document.Mends).Where(mend => !mend.After.SequenceEqual([mend.Before]))];

    /// <summary>The texts that stand for it in the end. None if no mend changed it.</summary>
    /// <param name="text">With its white space tidied, as the outcome is.</param>
    public List<string> Of(string text)
    {
        List<string> texts = [text];
        foreach (var change in changes)
        {
            if (texts.Count > 0 && texts.IndexOf(XmlValues.Tidy(change.Before)) is >= 0 and var at)
            {
                texts.RemoveAt(at);
                texts.InsertRange(at, change.After.Select(XmlValues.Tidy));
            }
        }

        return texts.SequenceEqual([text]) ? [] : texts;
    }
}
