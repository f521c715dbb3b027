using Lucene.Net.Index;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>Looks into a term dictionary. Texts that are asked for in order mostly fall into the gap that the last answer showed.</summary>
internal sealed class TermProbe(TermsEnum terms)
{
    private string? sought;
    private string? found;

    /// <summary>The first term that is not before the text, if there is one.</summary>
    public string? FirstFrom(string text)
    {
        var isInGap = sought is not null && string.CompareOrdinal(sought, text) <= 0
            && (found is null || string.CompareOrdinal(text, found) <= 0);
        if (!isInGap)
        {
            sought = text;
            found = terms.SeekCeil(new BytesRef(text)) is TermsEnum.SeekStatus.END ? null : terms.Term.Utf8ToString();
        }

        return found;
    }
}
