using System.Security;
using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>
/// Made-up works as real partners send them: with subjects, studios, collections and stills, with faults for the mends, and with
/// habits that take a source's rules. A studio, a collection and one director each have a fixed share of the works, however many.
/// </summary>
internal static class LifelikeXml
{
    public const string ProlificDirector = "Alma Verhoeven";
    public const string LargeStudio = "Studio 1 Films Ltd";
    public const string LargeCollection = "Deposit 1";

    private const int Studios = 50;
    private const int Collections = 40;

    /// <summary>The console's forms for the rules that these records call for, by their kind.</summary>
    public static Dictionary<string, Dictionary<string, string>> Rules => new()
    {
        ["Split"] = new() { ["Field"] = "subject", ["Text"] = " / " },
        ["Map"] = new() { ["Field"] = "genre", ["Values"] = "DOK = Documentary\nSPF = Feature film" },
        ["Move"] = new() { ["Field"] = "detail", ["Type"] = "source", ["Match"] = "Any", ["To"] = "collection" },
    };

    public static string DublinCore(Entity work, int number)
    {
        var subjects = SubjectsOf(work, number);
        (int Every, string Element, string Text)[] extras =
        [
            (1, "subject", string.Join(number % 4 == 0 ? " / " : "; ", subjects[..(number % 4 < 2 ? 2 : 1)])),
            (2, "publisher", $"Studio {number / 2 % Studios} Films Ltd"),
            (200, "creator", ProlificDirector),
            (4, "source", $"Deposit {number / 4 % Collections}"),
            (5, "type", number % 2 == 0 ? "DOK" : "SPF"),
            (3, "identifier", $"https://partner.example/stills/{number}.jpg"),
            (6, "rights", "In Copyright"),
            (10, "date", "2019-03-04T10:22:31Z"),
            (20, "description", "<p>Restored from a <b>nitrate</b> print.</p>"),
            (50, "description", "Shown at the CafÃ© Royal."),
        ];
        var elements = extras.Where(extra => number % extra.Every == 0)
            .Select(extra => $"<dc:{extra.Element}>{SecurityElement.Escape(extra.Text)}</dc:{extra.Element}>");
        return Before("</oai_dc:dc>", string.Concat(elements), PartnerXml.Of(work, number, "oai_dc"));
    }

    /// <summary>With two copies each. Some works are versions of the one before, and some are about their own director.</summary>
    public static string PBCore(Entity work, int number)
    {
        var director = SecurityElement.Escape(work.Children[^1].Children[0].DisplayTitle());
        var subject = number % 100 == 0 ? director : SecurityElement.Escape(SubjectsOf(work, number)[0]);
        var relation = number % 10 == 0
            ? Relation("<pbcoreRelationType>Is Version Of</pbcoreRelationType>", $"oai:partner.example:{number - 1}")
            : Relation("<pbcoreRelationType annotation=\"collection\">Is Part Of</pbcoreRelationType>", $"Shelf {number % Collections}");
        return Before("<pbcoreCoverage>", $"<pbcoreSubject>{subject}</pbcoreSubject>{relation}", PartnerXml.Of(work, number, "pbcore"));
    }

    private static string Relation(string type, string target) =>
        $"<pbcoreRelation>{type}<pbcoreRelationIdentifier>{target}</pbcoreRelationIdentifier></pbcoreRelation>";

    /// <summary>Words of the description, so that a few are common and most are rare.</summary>
    private static string[] SubjectsOf(Entity work, int number)
    {
        var words = (work.First(Field.Description)?.Text ?? "").Split(' ').Where(word => word.Length > 5 && word.All(char.IsLetter))
            .DefaultIfEmpty("Everyday life").ToList();
        return [words[number % words.Count], words[number / 7 % words.Count]];
    }

    private static string Before(string tag, string added, string xml) => xml.Insert(xml.IndexOf(tag, StringComparison.Ordinal), added);
}
