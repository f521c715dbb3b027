using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Checks a value against its column's list of terms.</summary>
internal sealed class CellTerms(ValueParser parser)
{
    /// <param name="type">The type that stood beside the value.</param>
    public Verdict Check(ProfileColumn column, string text, string? type)
    {
        // Kodachrome says more than Colour, which the code says for it.
        if (column.Path.Field is { } field && (column.OpenTerms || IsCodedBy(column, field)) && ListedCode(column, field, text) is { } code)
        {
            return new(text, field is Field.Carrier ? WrongKind(text, code, type) : null);
        }

        if (column.TermList.Find(text) is { } term)
        {
            return new(term);
        }

        if (!column.Repeatable && text.AsSpan().ContainsAny(";|\n"))
        {
            return Verdict.Refuse(text, $"{column.Name} takes one value, not {Wording.Quote(text)}.");
        }

        if (column.Path.Field is { } coded && IsCodedBy(column, coded) && parser.Parse(coded, text).Doubt is { } doubt)
        {
            return new(text, $"{Wording.Quote(text)}: {doubt}", IsError: !column.OpenTerms);
        }

        return new(text, column.NotATerm(text), IsError: !column.OpenTerms);
    }

    private bool IsCodedBy(ProfileColumn column, Field field) =>
        column.Vocabulary is { } name && parser.Vocabularies.Get(name) == parser.Vocabularies.ValuesOf(field);

    /// <summary>The code of the text, if a term of the column has the same.</summary>
    private string? ListedCode(ProfileColumn column, Field field, string text)
    {
        if (parser.Parse(field, text) is not { Code: { } code, Doubt: null })
        {
            return null;
        }

        // "Film: 17mm" is film, but the list has no such film.
        if (field is Field.Carrier && TechnicalTerms.IsGeneral(code) && column.TermList.Find(text) is null)
        {
            return null;
        }

        var isListed = (IsCodedBy(column, field) && parser.Vocabularies.ValuesOf(field)!.Find(code) is not null)
            || column.Terms.Any(term => parser.Parse(field, term.Split('|')[0]).Code == code);
        return isListed ? code : null;
    }

    // DV and its kin are tapes, and also the coding of files.
    private static string? WrongKind(string text, string code, string? type)
    {
        var mayBeEither = code is "dv" or "dvcam" or "dvcpro" or "hdv" or "xdcam" or "video" or "audio";
        var isFile = TechnicalTerms.IsFile(code);
        if (mayBeEither || !Wording.Same(type, isFile ? "Physical" : "Digital"))
        {
            return null;
        }

        var kind = isFile ? "a kind of file, so it is Digital" : "no file, so it is Physical";
        return $"{Wording.Quote(text)} is {kind}.";
    }
}
