using System.Buffers;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Knows an organisation by a word of its name, from the vocabulary organisation-words. In doubt it says nothing.</summary>
internal sealed partial class OrganisationNames
{
    public const string Type = "organisation";

    private const string LegalForm = "legal-form";
    private const int MostWordsOfPerson = 3;

    private static readonly SearchValues<char> WordDividers = SearchValues.Create(" \t\n-./&+:;\"");

    private readonly Vocabularies vocabularies;
    private readonly Lazy<string[]> endings;

    public OrganisationNames(Vocabularies vocabularies)
    {
        this.vocabularies = vocabularies;
        endings = new(() => [.. Words.Terms.Where(term => term.Code.StartsWith('-')).Select(term => term.Code[1..])]);
    }

    private Vocabulary Words => vocabularies.Get("organisation-words");

    public void Mark(Entity entity, List<Mend> mends)
    {
        if (entity is { Kind: EntityKind.Agent, Type: null } && entity.First(Field.Name) is { } name && IsOne(name.Text))
        {
            entity.Type = Type;
            mends.Add(Mend.Taken(MendKind.Organisation, name, Type));
        }

        foreach (var child in entity.Children)
        {
            Mark(child, mends);
        }
    }

    public bool IsLegalForm(string text) => Words.Find(text) is { Code: LegalForm };

    public bool IsOne(string name)
    {
        // Most names have no such word at all.
        if (!HasWord(name, Doubt.None))
        {
            return false;
        }

        var parts = Aside().Split(name)[0].Split(',', StringSplitOptions.TrimEntries);
        var isOneWord = !parts[0].AsSpan().TrimEnd('.').ContainsAny(WordDividers);
        if (HasWord(parts[0], isOneWord ? Doubt.AnyWord : Doubt.LastWord))
        {
            return true;
        }

        // "Berlin, Humboldt-Universität" is no surname and forename, but "Okafor, Nia. City Library" is, with an employer.
        return parts switch
        {
            [_, .., var last] when last.Length > 2 && IsLegalForm(last) => true,
            [_, var body] => isOneWord && !body.Contains(". ", StringComparison.Ordinal) && HasWord(body, Doubt.AnyWord),
            _ => false,
        };
    }

    private bool HasWord(string text, Doubt doubt)
    {
        var words = Words;
        var all = text.AsSpan().TrimEnd(". ");
        foreach (var place in all.SplitAny(WordDividers))
        {
            var word = all[place].Trim(",()[]");
            var mayBeSurname = doubt is not Doubt.None && place.End.Value == all.Length && all.Count(' ') < MostWordsOfPerson;
            var tells = word.Length > 1 && words.Find(word.ToString())?.Code switch
            {
                null => HasEnding(word),
                "short-name" => !word.ContainsAnyInRange('a', 'z'),
                "also-surname" => doubt is not Doubt.AnyWord && !mayBeSurname,
                "common-word" or LegalForm => doubt is not Doubt.AnyWord,
                _ => true,
            };
            if (tells)
            {
                return true;
            }
        }

        return false;
    }

    private bool HasEnding(ReadOnlySpan<char> word)
    {
        foreach (var ending in endings.Value)
        {
            if (word.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Where a person's name may go on with an employer.</summary>
    [GeneratedRegex(@"[(\[]| [-–/] |(?<=\S \S+) (?:for|at|with) ")]
    private static partial Regex Aside();

    /// <summary>Which words of a text stand where a person's name could.</summary>
    private enum Doubt
    {
        None,
        LastWord,
        AnyWord,
    }
}
