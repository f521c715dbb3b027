using System.Globalization;
using System.Text;
using Filmgate.Gateway;

namespace Filmgate.Tests;

/// <summary>PO files as tools write them and as people edit them.</summary>
public sealed class LanguageFileTests
{
    private const string Sound = "msgid \"Home\"\nmsgstr \"Strona główna\"\n";
    private const string Works = "msgid \"{0} work\"\nmsgid_plural \"{0} works\"\n";

    private static readonly PhraseKey Home = new(null, "Home");

    [Fact]
    public void What_a_translators_tool_writes_is_read()
    {
        var file = Read("""
            msgid ""
            msgstr ""
            "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 "
            "|| n%100>14) ? 1 : 2);\n"

            #, fuzzy
            #~ msgid "Gone"
            #~ msgstr "Nie ma"

            #: Home.cshtml:4
            msgctxt "verb"
            msgid ""
            "Sea"
            "rch"
            msgstr "\"Szukaj\" \\ {{tu}}"
            #, fuzzy, csharp-format
            #| msgid "Old"
            msgid "Unsure"
            msgstr "Niepewne"

            msgid "Not yet"
            msgstr ""

            msgid "{0} work"
            msgid_plural "{0} works"
            msgstr[0] "jeden utwór"
            msgstr[1] "{0} utwory"
            msgstr[2] "{0} utworów"
            """);

        Assert.Empty(file.Problems);
        Assert.Equal(2, file.Translations.Count);
        Assert.Equal("\"Szukaj\" \\ {{tu}}", file.Translations[new("verb", "Search")].Forms[0]);
        var works = file.Translations[new(null, "{0} work", "{0} works")];
        Assert.Equal("jeden utwór|{0} utwory|{0} utworów", $"{works.For(1)}|{works.For(22)}|{works.For(112)}");
    }

    [Theory]
    [InlineData("msgid \"Page {0}\"\nmsgstr \"Strona\"", 1, "lacks {0}")]
    [InlineData("msgid \"Page {0}\"\nmsgstr \"Strona {0} z {1}\"", 1, "has {1}, which the English has not")]
    [InlineData("msgid \"Page {0}\"\nmsgstr \"Strona {0,999999}\"", 1, "has {0,999999}")]
    [InlineData("msgid \"Page {0}\"\nmsgstr \"Strona {0} {\"", 1, "a brace that belongs to no placeholder")]
    [InlineData("msgid \"Next\"\nmsgstr “Dalej”", 2, "straight quotation marks")]
    [InlineData("msgid \"Next\"\nmsgstr \"Da\"lej\"", 2, "straight quotation marks")]
    [InlineData("msgid \"Next\"\nmsgstr \"Da\"\nlej", 3, "A line must begin")]
    [InlineData("msgid \"Next\"", 1, "An entry needs msgid and then msgstr")]
    [InlineData("msgstr \"Dalej\"", 1, "An entry needs msgid and then msgstr")]
    [InlineData(Works + "msgstr[0] \"utwór\"\nmsgstr[1] \"{0} utwory\"", 1, "msgstr[0] to msgstr[2]")]
    [InlineData("msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=1/(n-500);\\n\"", 1, "Plural-Forms is not a rule")]
    [InlineData("msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=n;\\n\"", 1, "Plural-Forms is not a rule")]
    [InlineData("msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=(n !! 1;\\n\"", 1, "Plural-Forms is not a rule")]
    [InlineData(Sound, 4, "is the second in this file")]
    public void A_mistake_is_named_and_costs_only_its_entry(string entry, int line, string message)
    {
        var file = Read($"{entry}\n{Sound}");

        var problem = Assert.Single(file.Problems);
        Assert.Equal(line, problem.Line);
        Assert.Contains(message, problem.Message);
        Assert.Equal([Home], file.Translations.Keys);
    }

    [Theory]
    [InlineData("utf-8", "UTF-8", true)]
    [InlineData("utf-8", "ISO-8859-2", true)]
    [InlineData("utf-16", "UTF-8", true)]
    [InlineData("iso-8859-2", "ISO-8859-2", true)]
    [InlineData("iso-8859-2", "UTF-8", false)]
    public void An_encoding_is_seen_or_declared_and_never_guessed(string saved, string declared, bool isRead)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(saved) ?? Encoding.GetEncoding(saved);
        var text = $"msgid \"\"\nmsgstr \"Content-Type: text/plain; charset={declared}\\n\"\n\n{Sound}".ReplaceLineEndings("\r\n");

        var file = new LanguageFile("pl.po", [.. encoding.Preamble, .. encoding.GetBytes(text)], CultureInfo.GetCultureInfo("pl"));

        Assert.Equal(isRead ? "Strona główna" : null, file.Translations.GetValueOrDefault(Home)?.Forms[0]);
        Assert.Equal(isRead ? 0 : 1, file.Problems.Count(problem => problem.Message.Contains("Save it as a PO file in UTF-8")));
    }

    [Fact]
    public async Task A_template_is_filled_in_checked_and_brought_up_to_date()
    {
        await using var gateway = new TestGateway();
        var own = gateway.Folder["data/languages/pl.po"];
        await gateway.JsonAsync("languages", "template", "PL", "--out", own);
        var blank = await File.ReadAllTextAsync(own);
        Assert.DoesNotContain("pl ", (await gateway.RunAsync("languages")).Output);

        var filled = blank.Replace("msgid \"Home\"\nmsgstr \"\"\n", Sound)
            .Replace("msgid \"Page {0}\"\nmsgstr \"\"", "msgid \"Page {0}\"\nmsgstr \"Strona\"");
        await File.WriteAllTextAsync(own, filled + "\nmsgid \"Hoem\"\nmsgstr \"Dom\"\n");
        gateway.Folder.Write("data/languages/Polish.po.txt", Sound);
        var listed = await gateway.RunAsync("languages");

        Assert.Equal(Exit.Partly, listed.Code);
        Assert.Matches(@"pl +Polski +1 of \d+ phrases", listed.Output);
        Assert.Matches(@"de +Deutsch +(\d+) of \1 phrases", listed.Output);
        Assert.Matches(@"pl\.po, line \d+: The translation of ""Page \{0}"" lacks \{0}", listed.Error);
        Assert.Contains("The site has no phrase \"Hoem\"", listed.Error);
        Assert.Contains("Polish.po.txt: The name must be the code of a language", listed.Error);
        Assert.Contains("is there already", (await gateway.RunAsync("languages", "template", "pl", "--out", own)).Error);
        await gateway.JsonAsync("languages", "template", "pl", "--out", gateway.Folder["again.po"]);
        Assert.Equal(await File.ReadAllTextAsync(own), await File.ReadAllTextAsync(gateway.Folder["again.po"]));
        Assert.Contains("languages/pl.po", OwnFiles.Read(Settings.Load(gateway.Data, new Dictionary<string, string>())).Keys);
    }

    private static LanguageFile Read(string text) => new("pl.po", Encoding.UTF8.GetBytes(text), CultureInfo.GetCultureInfo("pl"));
}
