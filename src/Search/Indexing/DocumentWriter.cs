using System.Globalization;
using Lucene.Net.Index;

namespace Filmgate.Search;

/// <summary>Writes a merged work as a document of the index.</summary>
internal static class DocumentWriter
{
    // Keeps a phrase from running from the end of one value into the next.
    private const int Gap = 2;

    public static Term IdTerm(long workId) => new(IndexFields.Id, workId.ToString(CultureInfo.InvariantCulture));

    public static void Add(this SegmentDraft draft, MergedWork work)
    {
        var entry = new IndexEntry(work);
        var (keys, facets) = (draft[IndexFields.TitleKey], draft[IndexFields.Facet]);
        Span<char> buffer = stackalloc char[Words.LongestTerm];
        string[] heading = [];
        foreach (var line in entry.Card.Lines)
        {
            AddWords(draft[FieldOf(line.Kind)], line.Text, buffer);
            if (line.Kind is LineKind.Title && AddKeys(keys, line.Text) is var texts && line.Text == entry.Card.Title)
            {
                heading = texts;
                keys.Add(TitleKeys.Heading(heading));
            }
        }

        foreach (var term in entry.FacetTerms)
        {
            facets.Add(term);
        }

        draft[IndexFields.Id].Add(work.Id.ToString(CultureInfo.InvariantCulture));
        entry.Card.Write(draft.Cards);
        var order = heading.Length == 0 ? "\uFFFD" : Words.Cut(string.Join(' ', Articles.WithoutForSorting(heading)), 60);
        draft.EndDocument(work.Id, entry.Standing, order);
    }

    private static string FieldOf(LineKind kind) => kind switch
    {
        LineKind.Title => IndexFields.Title,
        LineKind.Person => IndexFields.Person,
        LineKind.Subject => IndexFields.Subject,
        _ => IndexFields.Text,
    };

    private static void AddWords(FieldDraft field, string text, Span<char> buffer)
    {
        for (var (word, step) = (new WordScanner(text), Gap); word.MoveNext(); step = 1)
        {
            field.Add(buffer[..word.Fold(buffer)], step);
            if (word.Compound() is { } joined)
            {
                field.Add(joined, step: 0);
            }
        }
    }

    private static string[] AddKeys(FieldDraft keys, string title)
    {
        var texts = Words.Texts(Articles.ToFront(title));
        if (TitleKeys.NeedsLiteral(title))
        {
            keys.Add(TitleKeys.Literal(title));
            if (title.AsSpan().IndexOfAny(':', '(') is > 0 and var end)
            {
                keys.Add(TitleKeys.Any(Words.Texts(Articles.ToFront(title[..end]))));
            }
        }

        keys.Add(TitleKeys.Any(texts));
        return texts;
    }
}
