using System.Globalization;
using Filmgate.Catalogue;
using Lucene.Net.Index;

namespace Filmgate.Search;

/// <summary>Writes a merged work as a document of the index.</summary>
internal static class DocumentWriter
{
    // Keeps a phrase from running from the end of one value into the next.
    private const int Gap = 2;

    public static Term IdTerm(long workId) => new(IndexFields.Id, workId.ToString(CultureInfo.InvariantCulture));

    public static void AddWork(this SegmentDraft draft, MergedWork work)
    {
        var entry = new IndexEntry(work);
        var keys = draft[IndexFields.TitleKey];
        Span<char> buffer = stackalloc char[Words.LongestTerm];
        string[] heading = [];
        foreach (var line in entry.Summary.Lines)
        {
            AddWords(draft[FieldOf(line.Kind)], line.Text, buffer);
            if (line.Kind is not LineKind.Title)
            {
                continue;
            }

            var words = Words.OfTitle(line.Text);
            AddKeys(keys, line.Text, words);
            if (line.Text == entry.Summary.Title)
            {
                heading = words;
                keys.Add(TitleKeys.Heading(heading));
            }
        }

        foreach (var term in entry.FacetTerms)
        {
            draft[IndexFields.Facet].Add(Facets.Filed(term));
        }

        foreach (var term in entry.OtherCreatorNames)
        {
            draft[IndexFields.OtherCreatorNames].Add(term);
        }

        foreach (var tag in entry.Languages)
        {
            draft[IndexFields.Languages].Add(Words.Cut(tag.Split('-', '_')[0].ToLowerInvariant()));
        }

        if (entry.Summary.Thumbnail is not null)
        {
            draft[IndexFields.Marks].Add(WorkMarks.HasStill);
        }

        if (WorkMarks.HasAgentAsSubject(work))
        {
            draft[IndexFields.Marks].Add(WorkMarks.MayBeAboutMaker);
        }

        AddSharedEntities(draft, work);
        draft[IndexFields.Id].Add(work.Id.ToString(CultureInfo.InvariantCulture));
        entry.Summary.Write(draft.Summaries);
        var order = heading.Length == 0 ? "\uFFFD" : Words.Cut(string.Join(' ', Articles.WithoutForSorting(heading)), 60);
        draft.EndDocument(work.Id, entry.SortValues, order);
    }

    /// <summary>From each source's own record, since merging keeps only one of two agents or collections that look alike.</summary>
    private static void AddSharedEntities(SegmentDraft draft, MergedWork work)
    {
        foreach (var entity in work.Members.SelectMany(member => member.Document.Root.AndDescendants()))
        {
            if (entity.Kind is EntityKind.Agent && entity.First(Field.Name) is { } name
                && Filing.KeyOf(name.Text, entity.Type, work.People?.GetValueOrDefault(entity.Id)) is { } key)
            {
                draft[IndexFields.Agents].Add(string.Create(CultureInfo.InvariantCulture, $"{key}{Filing.EndOfKey}{entity.Id}"));
            }
            else if (entity.Kind is EntityKind.Collection)
            {
                draft[IndexFields.Marks].Add(WorkMarks.OfCollection(entity.Id));
            }
        }
    }

    public static string FieldOf(LineKind kind) => kind switch
    {
        LineKind.Title => IndexFields.Title,
        LineKind.Person => IndexFields.Person,
        LineKind.Subject => IndexFields.Subject,
        _ => IndexFields.Text,
    };

    private static void AddWords(FieldDraft field, string text, Span<char> buffer)
    {
        var word = new WordScanner(text);
        for (var step = Gap; word.MoveNext(); step = 1)
        {
            field.Add(buffer[..word.Fold(buffer)], step);
            if (word.Compound() is { } joined)
            {
                field.Add(joined, step: 0);
            }

            if (!word.IsAscii && Umlauts.SpeltOut(text.AsSpan(word.Start..word.End)) is { } speltOut)
            {
                field.Add(Umlauts.Mark + speltOut, step: 0);
            }
        }
    }

    private static void AddKeys(FieldDraft keys, string title, string[] words)
    {
        if (TitleKeys.NeedsLiteral(title))
        {
            keys.Add(TitleKeys.Literal(title));
            if (title.AsSpan().IndexOfAny(':', '(') is > 0 and var end)
            {
                keys.Add(TitleKeys.Any(Words.OfTitle(title[..end])));
            }
        }

        keys.Add(TitleKeys.Any(words));
    }
}
