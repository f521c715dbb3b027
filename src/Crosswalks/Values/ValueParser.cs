using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Parses dates, measures and terms, once for every format, form and spreadsheet. The typed text is never changed.</summary>
public sealed class ValueParser
{
    /// <summary>The qualifier that names the unit of a bare number.</summary>
    public const string Unit = "unit";

    private readonly FilmDates dates;
    private readonly TermLists lists;

    internal ValueParser(Vocabularies vocabularies)
    {
        Vocabularies = vocabularies;
        dates = new FilmDates(vocabularies);
        lists = new TermLists(vocabularies);
    }

    public Vocabularies Vocabularies { get; }

    /// <summary>
    /// Fills in the code, label, type code and doubt of each statement that has none yet. A statement that lists several languages or
    /// countries becomes one for each.
    /// </summary>
    public void Enrich(RecordDocument document) => Enrich(document.Root);

    /// <inheritdoc cref="Enrich(RecordDocument)"/>
    public void Enrich(Entity entity)
    {
        var statements = entity.Statements;
        for (var i = 0; i < statements.Count; i++)
        {
            if (statements[i] is { Field: Field.Language or Field.Country, Code: null, Doubt: null } list
                && lists.Split(list) is { } members)
            {
                statements.RemoveAt(i);
                statements.InsertRange(i, members);
            }

            statements[i] = Filled(statements[i]);
        }

        foreach (var child in entity.Children)
        {
            Enrich(child);
        }
    }

    /// <summary>The statement parsed afresh, as after an edit of its text or type.</summary>
    public Statement Parse(Statement statement) => Filled(statement with { Code = null, Label = null, Doubt = null, TypeCode = null });

    /// <summary>What a text means in a field. Nothing is returned for a field of free text, or for words such as "unknown".</summary>
    /// <param name="unit">The unit of a duration or length that is a bare number.</param>
    public Parsed Parse(Field field, string text, string? unit = null)
    {
        var parsed = field switch
        {
            Field.Date => dates.Parse(text),
            Field.Duration => Durations.Parse(text, unit),
            Field.Length => Lengths.Parse(text, unit),
            Field.Language => lists.Language(text),
            Field.Country => lists.Country(text),
            Field.AspectRatio => AspectRatios.Parse(text, Vocabularies.Get("aspect-ratios")),
            Field.Carrier or Field.Gauge or Field.MediaType or Field.Colour or Field.Sound =>
                TechnicalTerms.Parse(field, text, Vocabularies.ValuesOf(field)!),
            Field.Role => Parsed.Of(Vocabularies.Get("roles").Find(text)),
            _ => default,
        };
        return parsed.Doubt is not null && SaysNothing(text) ? default : parsed;
    }

    /// <summary>Where a value of a catch-all such as dc:format belongs. A count of pages or bytes is only a detail.</summary>
    public Field FieldOfFormat(string text) => text switch
    {
        _ when IsTerm("carriers", text) => Field.Carrier,
        _ when IsTerm("colours", text) => Field.Colour,
        _ when IsTerm("sounds", text) => Field.Sound,
        _ when text.Contains('/', StringComparison.Ordinal) => Field.Carrier,
        _ when AspectRatios.IsPlainly(text) => Field.AspectRatio,
        _ when Vocabularies.Get("carriers").Mentions(text).Count > 0 => Field.Carrier,
        _ when Lengths.Parse(text, null).Code is not null => Field.Length,
        _ when !text.All(char.IsDigit) && Durations.Parse(text, null).Code is not null => Field.Duration,
        _ when text.TrimStart() is [>= '0' and <= '9', ..] => Field.Detail,
        _ => Field.Carrier,
    };

    /// <summary>
    /// Whether the location of a copy is a link, its holder or its private storage place; null if it says that none is known.
    /// </summary>
    public Field? FieldOfLocation(string text) =>
        SaysNothing(text) ? null : Locations.Classify(text.Trim(), Vocabularies.Get("location-words"));

    private bool SaysNothing(string text) => !text.Any(char.IsLetterOrDigit) || IsTerm("unknowns", text);

    private bool IsTerm(string vocabulary, string text) => Vocabularies.Get(vocabulary).Find(text) is not null;

    private Statement Filled(Statement statement)
    {
        if (statement is { TypeCode: null, Type: { } typed } && Vocabularies.TypesOf(statement.Field)?.Find(typed) is { } type)
        {
            statement = statement with { TypeCode = type.Code };
        }

        if (statement is not { Code: null, Label: null, Doubt: null })
        {
            return statement;
        }

        var unit = statement.Qualifiers.FirstOrDefault(qualifier => qualifier.Name == Unit).Value;
        var parsed = Parse(statement.Field, statement.Text, unit);
        if (parsed == default)
        {
            return statement;
        }

        return statement with { Code = parsed.Code, Label = parsed.Label, Doubt = parsed.Doubt };
    }
}
