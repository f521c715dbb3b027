using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Finds that a work is a text, an image or the like, by the vocabulary work-kinds. A work of no stated kind is a moving image, and it
/// stays one at any sign of that: a thesis that comes as a video is a film.
/// </summary>
internal sealed class WorkKinds(ValueParser values)
{
    private const string Film = "film-kind";
    private const string InRepository = "text-in-repository";
    private const string Suffix = "-kind";

    private Vocabulary Kinds => values.Vocabularies.Get("work-kinds");

    public void Decide(Entity work, List<Mend> mends)
    {
        if (work is not { Kind: EntityKind.Work, Type: null })
        {
            return;
        }

        var signs = new List<Sign>();
        foreach (var said in work.Statements.Where(said => said.Field is Field.Genre or Field.Form or Field.MediaType))
        {
            var terms = Kinds.Find(said.Text) is { } whole ? [whole] : Kinds.Mentions(said.Text);
            signs.AddRange(terms.Select(term => new Sign(said, term.Code)));
        }

        if (signs.Exists(sign => sign.Code is Film) || (Likeliest(work, signs) ?? ByFormats(work)) is not { } found)
        {
            return;
        }

        // A slide or a negative is on film too, so a gauge overrules only the general words.
        var isExact = found.Code.EndsWith(Suffix, StringComparison.Ordinal);
        if (!work.AndDescendants().Exists(entity => entity.Statements.Exists(said => Plays(said, filmCounts: !isExact))))
        {
            work.Type = found.Code.Replace(Suffix, "", StringComparison.Ordinal);
            mends.Add(Mend.Taken(MendKind.NotAFilm, found.Statement, work.Type));
        }
    }

    /// <summary>Digital Commons calls everything a text, so "Photograph" counts for more.</summary>
    private static Sign? Likeliest(Entity work, List<Sign> signs)
    {
        // A record with levels is in a format for films, and its genres are those of a film.
        if (work.Children.Exists(child => child.Kind is EntityKind.Variant))
        {
            signs = signs.FindAll(sign => sign.Statement is { Field: Field.MediaType } or { Type: "asset type" });
        }

        var sure = signs.FindAll(sign => sign.Code is not InRepository);
        if (sure.Count > 0)
        {
            return sure.Find(sign => sign.Code.EndsWith(Suffix, StringComparison.Ordinal)) ?? sure[0];
        }

        // A "Report" is a film in a television archive, and a paper where it was deposited in a repository.
        return signs.Count > 0 && work.All(Field.Date).Any(DepositDates.IsMarked) ? signs[0] with { Code = "text" } : null;
    }

    /// <summary>A flat record that names no kind, and whose files are all documents or all pictures.</summary>
    private Sign? ByFormats(Entity work)
    {
        var signs = work.All(Field.Carrier).Select(carrier => new Sign(carrier, Kinds.Find(carrier.Text)?.Code ?? Film)).ToList();
        return signs is [{ Code: "text" or "image" } first, ..] && signs.TrueForAll(sign => sign.Code == first.Code) ? first : null;
    }

    private bool Plays(Statement said, bool filmCounts) => said.Field switch
    {
        Field.Link => said.TypeCode is "watch",
        Field.Duration => values.Parse(Field.Duration, said.Text) is { Code: not null, Doubt: null },
        Field.MediaType => Kinds.Mentions(said.Text).Any(term => term.Code is Film),
        Field.Carrier => LinkClues.IsPlayable(LinkClues.KindOfMediaType(said.Text)) || CarrierPlays(said.Text, filmCounts),
        _ => false,
    };

    private bool CarrierPlays(string text, bool filmCounts) => values.Parse(Field.Carrier, text).Code switch
    {
        null or "file" or "file-pdf" or "file-jpeg" or "file-jpeg-2000" or "file-tiff" => false,
        "disc" or "cd" or "lto" or "hard-drive" => false,
        var code when code.StartsWith("film", StringComparison.Ordinal) => filmCounts,
        _ => true,
    };

    private sealed record Sign(Statement Statement, string Code);
}
