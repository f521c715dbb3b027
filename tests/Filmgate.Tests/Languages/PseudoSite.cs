using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>
/// A site on which nothing should be in Latin letters. The demo's records are copied in Cyrillic ones, and so are the site's phrases, into
/// an archive's own file for Arabic, for which ICU supplies months and countries. So any Latin word is one of ours that was not translated.
/// </summary>
internal static class PseudoSite
{
    /// <summary>What stands before each translation. It must reach the page as text.</summary>
    public const string Mark = "<s>\"'&";

    /// <summary>The site translates the usual values of these, or follows them.</summary>
    private static readonly string[] Kept = ["genre", "form", "generation", "link"];

    private static readonly string[] WordedAttributes = ["scheme", "caption", "credit"];

    public static string Disguise(string text) => string.Concat(text.Select(letter => letter switch
    {
        >= 'a' and <= 'z' => (char)('а' + letter - 'a'),
        >= 'A' and <= 'Z' => (char)('А' + letter - 'A'),
        _ => letter,
    }));

    /// <summary>A PO file that translates every phrase but those left out.</summary>
    public static string Translations(params string[] leftOut)
    {
        var text = new StringBuilder("msgid \"\"\nmsgstr \"Plural-Forms: nplurals=1; plural=0;\\n\"\n");
        void Write(string keyword, string value) => text.Append(value is null ? "" : $"{keyword} \"{value.Replace("\"", "\\\"")}\"\n");
        foreach (var key in BuiltInLanguages.AllPhrases().Select(entry => entry.Key).Where(key => !leftOut.Contains(key.English)))
        {
            Write("msgctxt", key.Context);
            Write("msgid", key.English);
            Write("msgid_plural", key.Many);
            Write(key.Many is null ? "msgstr" : "msgstr[0]", Mark + Disguise(key.Many ?? key.English));
        }

        return text.ToString();
    }

    /// <summary>Starts the gateway, and gives it the public records of the demo.</summary>
    public static async Task ServeAsync(TestGateway gateway, TestGateway demo)
    {
        await using var db = demo.Get<CatalogueStore>().Public();
        var records = await PublicRecords.FindAsync(db, await db.Set<RecordRow>().Select(row => row.Id).ToListAsync(), default);
        var titles = records.Select(record => record.Source).Distinct().ToDictionary(source => source, Disguise);
        var settings = new { Name = Disguise("Archive"), AdminEmail = "ask@example.org", Site = new { Sources = titles } };
        gateway.Folder.Write("data/filmgate.json", JsonSerializer.Serialize(settings));
        await gateway.ServeAsync();
        foreach (var source in records.GroupBy(record => record.Source))
        {
            await gateway.WriteAsync(source.Key, [.. source.Select(Disguise)]);
        }

        await gateway.Get<IndexFollower>().CatchUpAsync(default);
    }

    private static RecordChange Disguise(PublicRecord record)
    {
        var root = XElement.Load(new MemoryStream(record.Xml));
        foreach (var element in root.Descendants())
        {
            foreach (var attribute in element.Attributes().Where(attribute => WordedAttributes.Contains(attribute.Name.LocalName)))
            {
                attribute.Value = Disguise(attribute.Value);
            }

            if (!element.HasElements && !Kept.Contains(element.Name.LocalName))
            {
                element.Value = Disguise(element.Value);
            }
        }

        return Documents.Upsert(record.Identifier, string.Concat(root.Elements()));
    }
}
