using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Gateway;

namespace Filmgate.Tests;

/// <summary>The built-in translations are complete, and say things as their languages do.</summary>
public sealed class TranslationTests
{
    private static readonly string Source = Path.Combine(Surroundings.Checkout, "src", "Gateway");
    private static readonly CrosswalkSet Crosswalks = CrosswalkSet.Load(null);
    private static readonly LanguageSet BuiltIn = new([], () => Crosswalks.Values.Vocabularies);

    private static readonly List<(string Path, PhraseKey Key)> Said =
        [.. SourceFile.AllIn(Source).SelectMany(file => SitePhrases.In(file.Text).Select(key => (file.Path, key)))];

    [Fact]
    public void Every_phrase_is_a_literal() => Assert.Empty(Said.Where(said => said.Key.English is null).Select(said => said.Path));

    [Fact]
    public void Every_phrase_and_label_is_in_every_language_and_no_translation_is_unused()
    {
        var files = BuiltInLanguages.Tags.ToDictionary(tag => tag, tag => BuiltInLanguages.Read(tag, CultureInfo.GetCultureInfo(tag)));
        var open = files.Values.SelectMany(file => file.Translations.Keys).Where(key => SitePhrases.OpenContexts.Contains(key.Context));
        var needed = Said.Select(said => said.Key).Concat(SitePhrases.Labels()).Concat(open).ToHashSet();
        var faults = new List<string>();
        foreach (var (tag, file) in files)
        {
            faults.AddRange(file.Problems.Select(problem => problem.ToString()));
            faults.AddRange(needed.Except(file.Translations.Keys).Select(key => $"Add to {tag}.po:\n{AsEntry(key)}"));
            var unused = file.Entries.Where(entry => !needed.Contains(entry.Key));
            faults.AddRange(unused.Select(entry => $"Remove from {tag}.po, line {entry.Line}: {entry.Key.English}"));
        }

        Assert.True(faults.Count == 0, $"In src/Gateway/Site/Languages/Translations:\n{string.Join('\n', faults)}");
        var onDisk = Directory.GetFiles(Path.Combine(Source, "Site", "Languages", "Translations"));
        Assert.Equal(BuiltInLanguages.Tags, onDisk.Select(Path.GetFileNameWithoutExtension).Order());
    }

    [Fact]
    public void Each_translated_message_is_one_that_the_program_makes()
    {
        var makers = SourceFile.AllIn(Path.Combine(Surroundings.Checkout, "src", "Search")).Concat(SourceFile.AllIn(Source));
        var code = string.Concat(makers.Select(file => file.Text));
        var messages = BuiltInLanguages.AllPhrases().Select(entry => entry.Key).Where(key => key.Context is "message").ToList();

        Assert.NotEmpty(messages);
        Assert.All(messages, key => Assert.Contains($"\"{MessagePattern.Pieces(key.English)[0].Split(':')[0]}", code));
    }

    [Theory]
    [InlineData("Same title: “Salt and Pepper”", "Gleicher Titel: „Salt and Pepper“", "de")]
    [InlineData("Same title: “Salt” and “The {0}”", "Gleicher Titel: „Salt“ und „The {0}“", "de")]
    [InlineData("Same weather", "Same weather", "en")]
    public void A_message_is_translated_around_its_values(string english, string expected, string language)
    {
        using var speaking = Say.Begin(BuiltIn.Find("de"), ReaderLanguages.None);
        Assert.Equal((expected, language), Say.Message(english));
    }

    [Fact]
    public void Phrases_are_found_in_code_and_in_pages()
    {
        const string Page = """
            <a title="@Say.Text("One \"two\"")">@Say.Count(Sum(1, 2), "{0} cat", "{0} cats")</a>
            @Say.Html("Three " + "four {0}", Say.TextIn("verb", "Five")) @Say.Text($"Six {7}")
            """;
        PhraseKey[] expected =
            [new(null, "One \"two\""), new(null, "{0} cat", "{0} cats"), new(null, "Three four {0}"), new("verb", "Five"), new(null, null)];
        Assert.Equal(expected, SitePhrases.In(Page));
    }

    [Theory]
    [InlineData("en", "17 December 1982; December 1982; 20 min 25 sec; 1973.3 m; 12,345; Ann, Bo and Ingmar")]
    [InlineData("de", "17. Dezember 1982; Dezember 1982; 20 Min. 25 Sek.; 1973,3 m; 12.345; Ann, Bo und Ingmar")]
    [InlineData("fr", "17 décembre 1982; décembre 1982; 20 min 25 s; 1973,3 m; 12 345; Ann, Bo et Ingmar")]
    [InlineData("es", "17 de diciembre de 1982; diciembre de 1982; 20 min 25 s; 1973,3 m; 12.345; Ann, Bo e Ingmar")]
    [InlineData("sv", "17 december 1982; december 1982; 20 min 25 sek; 1973,3 m; 12 345; Ann, Bo och Ingmar")]
    public void Dates_numbers_and_lists_follow_the_language(string tag, string expected)
    {
        using var speaking = Say.Begin(BuiltIn.Find(tag), ReaderLanguages.None);
        static string Value(Field field, string code) => Readable.Value(new Statement(field, code) { Code = code });
        string[] said =
        [
            Value(Field.Date, "1982-12-17"), Value(Field.Date, "1982-12"), Value(Field.Duration, "1225"), Value(Field.Length, "1973.3"),
            Phrases.Number(12345), Phrases.List(["Ann", "Bo", "Ingmar"]),
        ];
        Assert.Equal(expected, string.Join("; ", said).Replace('\u00a0', ' ').Replace('\u202f', ' '));
    }

    [Theory]
    [InlineData("language", "Swedish", "Suédois")]
    [InlineData("language", "Ghotuo", "Ghotuo")]
    [InlineData("country", "Sweden", "Suède")]
    [InlineData("country", "Soviet Union", "Union soviétique")]
    [InlineData("country", "Atlantis", "Atlantis")]
    [InlineData("role", "Sound", "Son")]
    [InlineData("sound", "Sound", "Sonore")]
    [InlineData("form", "feature FILM", "Long métrage")]
    [InlineData("genre", "Home", "Home")]
    [InlineData("subject", "Sweden", "Sweden")]
    public void A_label_is_translated_in_the_sense_of_its_own_field(string field, string label, string expected)
    {
        using var speaking = Say.Begin(BuiltIn.Find("fr"), ReaderLanguages.None);
        Assert.Equal(expected, Say.Term(field, label));
    }

    [Fact]
    public void Every_country_has_a_name_in_every_language()
    {
        var countries = Crosswalks.Values.Vocabularies.Get("countries").Terms;
        var translated = BuiltIn.All.Skip(1);
        Assert.All(translated, language => Assert.DoesNotContain(countries, term => language.Label("country", term.Label) is null));
    }

    [Fact]
    public async Task Work_that_outlives_a_page_speaks_English()
    {
        var ended = new TaskCompletionSource();
        Task<string> later;
        using (Say.Begin(BuiltIn.Find("de"), ReaderLanguages.None))
        {
            later = Task.Run(async () =>
            {
                await ended.Task;
                return Phrases.Number(1000);
            });
            Assert.Equal("1.000", Phrases.Number(1000));
        }

        ended.SetResult();
        Assert.Equal("1,000", await later);
    }

    private static string AsEntry(PhraseKey key)
    {
        static string Line(string keyword, string text) => text is null ? "" : $"{keyword} \"{text.Replace("\"", "\\\"")}\"\n";
        var blanks = key.Many is null ? Line("msgstr", "") : Line("msgstr[0]", "") + Line("msgstr[1]", "");
        return Line("msgctxt", key.Context) + Line("msgid", key.English) + Line("msgid_plural", key.Many) + blanks;
    }
}
