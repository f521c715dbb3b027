using System.Runtime.CompilerServices;
using System.Text;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>One term of an alphabetical list.</summary>
/// <param name="Rest">What follows the key: a subject, or the id of an agent.</param>
internal sealed record FiledTerm(string Key, string Rest);

/// <param name="Terms">All that is filed under each key is on one page.</param>
/// <param name="NextKey">Where the next page starts; null on the last.</param>
internal sealed record FiledPage(List<FiledTerm> Terms, string? NextKey);

/// <summary>Reads terms that begin with a <see cref="Filing"/> key, in their order. Those that no work has now are left out.</summary>
internal sealed class AlphabeticalList(Snapshot snapshot, string field, string prefix)
{
    /// <summary>The scripts from here on have too many signs to offer each.</summary>
    public const char FirstWithoutAlphabet = '\u0700';

    private static readonly ConditionalWeakTable<Snapshot, Dictionary<string, string>> KnownInitials = [];

    private readonly IBits? live = MultiFields.GetLiveDocs(snapshot.Reader);
    private readonly TermsEnum terms = MultiFields.GetTerms(snapshot.Reader, field)?.GetEnumerator() ?? TermsEnum.EMPTY;
    private DocsEnum? docs;

    public static AlphabeticalList OfAgents(Snapshot snapshot) => new(snapshot, IndexFields.Agents, "");

    public static AlphabeticalList OfSubjects(Snapshot snapshot) => new(snapshot, IndexFields.Facet, Facets.Term(Facet.Subject, ""));

    /// <param name="keys">How many keys a page has.</param>
    public FiledPage Page(string firstKey, int keys)
    {
        var found = new List<FiledTerm>();
        var keysFound = 0;
        foreach (var term in From(firstKey))
        {
            var isNewKey = term.Key != found.LastOrDefault()?.Key;
            if (isNewKey && ++keysFound > keys)
            {
                return new FiledPage(found, term.Key);
            }

            found.Add(term);
        }

        return new FiledPage(found, NextKey: null);
    }

    public bool HasAnyBefore(string key) => KeysBetween("", key).Any();

    /// <summary>Where the page starts that ends before a key; empty if that is the first page.</summary>
    public string StartOfPageBefore(string key, int keys)
    {
        // Terms can only be read forwards, so each round starts further back and reads up to where the last one started.
        var missing = keys;
        var end = key;
        foreach (var start in StartsBefore(key))
        {
            var found = KeysBetween(start, end).TakeLast(missing).ToList();
            if (found.Count == missing)
            {
                return HasAnyBefore(found[0]) ? found[0] : "";
            }

            missing -= found.Count;
            end = start;
        }

        return "";
    }

    /// <summary>The characters with which keys begin, in order. <see cref="FirstWithoutAlphabet"/> stands for all from there on.</summary>
    public string Initials()
    {
        var known = KnownInitials.GetOrCreateValue(snapshot);
        lock (known)
        {
            return known.GetValueOrDefault(field) ?? (known[field] = ReadInitials());
        }
    }

    /// <summary>How many works have any of the terms.</summary>
    public int CountWorks(IReadOnlyList<FiledTerm> some)
    {
        if (some is [var only] && live is null && Seek(only))
        {
            return terms.DocFreq;
        }

        var works = new HashSet<int>();
        foreach (var term in some)
        {
            var holders = Seek(term) ? LiveDocs() : null;
            while (holders is not null && holders.NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
            {
                works.Add(holders.DocID);
            }
        }

        return works.Count;
    }

    private string ReadInitials()
    {
        var initials = new StringBuilder();
        var sought = '0';
        while (From(sought.ToString()).FirstOrDefault() is { Key: [var initial, ..] })
        {
            if (initial >= FirstWithoutAlphabet)
            {
                return initials.Append(FirstWithoutAlphabet).ToString();
            }

            initials.Append(initial);
            sought = (char)(initial + 1);
        }

        return initials.ToString();
    }

    /// <summary>For "berg": "ber", "be", "b", then the initials before that, then the start of the list.</summary>
    private List<string> StartsBefore(string key)
    {
        var shorter = Enumerable.Range(1, Math.Clamp(key.Length - 1, 0, Words.LongestTerm)).Select(length => key[..length]);
        var initials = Initials().Where(initial => initial < key.FirstOrDefault()).Select(initial => initial.ToString());
        return [.. initials.Concat(shorter).Reverse(), ""];
    }

    private IEnumerable<string> KeysBetween(string start, string end)
    {
        var stop = From(end).FirstOrDefault()?.Key;
        string? last = null;
        foreach (var term in From(start).TakeWhile(term => term.Key != stop))
        {
            if (term.Key != last)
            {
                yield return term.Key;
            }

            last = term.Key;
        }
    }

    private IEnumerable<FiledTerm> From(string key)
    {
        var start = new BytesRef(prefix);
        var hasTerm = terms.SeekCeil(new BytesRef(prefix + key)) is not TermsEnum.SeekStatus.END;
        while (hasTerm && StringHelper.StartsWith(terms.Term, start))
        {
            if (live is null || LiveDocs().NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
            {
                var parts = terms.Term.Utf8ToString()[prefix.Length..].Split(Filing.EndOfKey, 2);
                yield return new FiledTerm(parts[0], parts[1]);
            }

            hasTerm = terms.MoveNext();
        }
    }

    private bool Seek(FiledTerm term) => terms.SeekExact(new BytesRef($"{prefix}{term.Key}{Filing.EndOfKey}{term.Rest}"));

    private DocsEnum LiveDocs() => docs = terms.Docs(live, docs, DocsFlags.NONE);
}
