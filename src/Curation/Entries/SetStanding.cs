using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>Whether a record is in a profile's set. Like the set itself, it goes by what the public sees.</summary>
/// <param name="Reasons">Why it is not; empty if it is.</param>
/// <param name="Advised">The recommended columns for which it has no fit value.</param>
internal sealed record SetStanding(Profile Profile, IReadOnlyList<string> Reasons, IReadOnlyList<string> Advised)
{
    public static SetStanding Of(Profile profile, RecordDocument document)
    {
        var published = document.Copy();
        published.SetPublished(true);
        var lacks = profile.Check(Privacy.PublicView(published)!).ToList();
        var reasons = lacks.Where(lack => lack.IsError).Select(lack => Explained(lack, profile, document.Root)).ToList();
        if (Privacy.Hides(document))
        {
            reasons.Insert(0, "It is not published.");
        }

        return new SetStanding(profile, reasons, [.. lacks.Where(lack => !lack.IsError).Select(lack => lack.Column)]);
    }

    private static string Explained(Shortfall lack, Profile profile, Entity work)
    {
        var column = profile.Main.Columns.First(each => each.Name == lack.Column);
        var values = column.Sources.SelectMany(path => path.ValuesAt(work).Concat(path.ValuesOnAnyLevel(work))).ToList();
        if (values.Count > 0 && values.TrueForAll(value => value.IsPrivate))
        {
            return $"{column.Name} is mandatory, and only staff may see its value.";
        }

        return lack.Message;
    }
}
