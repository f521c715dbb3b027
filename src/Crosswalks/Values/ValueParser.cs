using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Parses dates, measures and terms, once for every format, form and spreadsheet. The typed text is never changed.</summary>
public sealed class ValueParser
{
    /// <summary>The qualifier that names the unit of a bare number.</summary>
    public const string Unit = "unit";

    private readonly FilmDates dates;
    private readonly Durations durations;
    private readonly Lengths lengths;
    private readonly Languages languages;
    private readonly Countries countries;
    private readonly TermLists lists;
    private readonly TechnicalTerms technical;
    private readonly SoundAndColour characteristics;
    private readonly FormatPhrases phrases;
    private readonly Placeholders placeholders;
    private readonly RightsTexts rights;

    internal ValueParser(Vocabularies vocabularies)
    {
        Vocabularies = vocabularies;
        Amounts = new Amounts(vocabularies);
        placeholders = new Placeholders(vocabularies);
        dates = new FilmDates(vocabularies);
        durations = new Durations(Amounts);
        lengths = new Lengths(Amounts);
        technical = new TechnicalTerms(vocabularies);
        characteristics = new SoundAndColour(vocabularies);
        phrases = new FormatPhrases(vocabularies, technical, characteristics, Amounts);
        languages = new Languages(vocabularies, characteristics);
        countries = new Countries(vocabularies);
        lists = new TermLists(vocabularies, languages, countries, placeholders);
        rights = new RightsTexts(vocabularies);
    }

    public Vocabularies Vocabularies { get; }

    internal Amounts Amounts { get; }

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
            Field.Duration => durations.Parse(text, unit),
            Field.Length => lengths.Parse(text, unit),
            Field.Language => languages.Parse(text),
            Field.Country => countries.Parse(text),
            Field.AspectRatio => AspectRatios.Parse(text, Vocabularies.Get("aspect-ratios")),
            Field.Carrier or Field.Gauge or Field.MediaType => technical.Parse(field, text),
            Field.Colour or Field.Sound => characteristics.Parse(field, text),
            Field.Role => Parsed.Of(Vocabularies.Get("roles").Find(text)),
            Field.Rights => rights.Parse(text),
            _ => default,
        };

        // NA is also the code of Namibia.
        return (parsed.Doubt is not null || field is Field.Country) && IsPlaceholder(text) ? default : parsed;
    }

    /// <summary>Where a value of a catch-all such as dc:format belongs. A count of pages or bytes is only a detail.</summary>
    public Field FieldOfFormat(string text) => text switch
    {
        _ when IsTerm("carriers", text) => Field.Carrier,
        _ when IsTerm("sounds", text) || (characteristics.Locate(Field.Sound, text) is [var sound] && IsAll(sound, text)) => Field.Sound,
        _ when IsTerm("colours", text) => Field.Colour,
        _ when text.Contains('/', StringComparison.Ordinal) => Field.Carrier,
        _ when AspectRatios.IsPlainly(text) => Field.AspectRatio,
        _ when technical.Locate(Field.Carrier, text).Count > 0 => Field.Carrier,

        // 30m may be minutes or metres, and 12" seconds or inches.
        _ when Amounts.In(text) is [{ Unit: Amount.MinutesOrMetres, IsAttached: true } or { Unit: "seconds", IsMark: true }] =>
            Field.Detail,
        _ when lengths.Parse(text, null).Code is not null => Field.Length,
        _ when !text.All(char.IsDigit) && durations.Parse(text, null).Code is not null => Field.Duration,
        _ when text.TrimStart() is [>= '0' and <= '9', ..] => Field.Detail,
        _ => Field.Carrier,
    };

    /// <summary>
    /// Whether the location of a copy is a link, its holder or its private storage place; null if it says that none is known.
    /// </summary>
    public Field? FieldOfLocation(string text) =>
        IsPlaceholder(text) ? null : Locations.Classify(text.Trim(), Vocabularies.Get("location-words"));

    /// <summary>Whether the text only says that the value is not known.</summary>
    internal bool IsPlaceholder(string text) => placeholders.SaysNothing(text);

    /// <summary>
    /// Enriches a record that has just been read from another format or a sheet, and puts its values where they belong: a running time
    /// that was given as a length, what a phrase says of other fields, and a credit of nobody.
    /// </summary>
    internal void Interpret(RecordDocument document)
    {
        Enrich(document);
        foreach (var entity in document.Root.AndDescendants())
        {
            placeholders.RemoveFromCredits(entity);
            var statements = entity.Statements;
            var given = statements.Count;
            for (var i = 0; i < given; i++)
            {
                statements[i] = AsOtherMeasure(statements[i]) ?? statements[i];
            }

            for (var i = 0; i < given; i++)
            {
                AddWhatPhraseSays(entity, statements[i]);
            }
        }
    }

    /// <summary>An unread length as the running time that it is, or the other way round; else null.</summary>
    internal Statement? AsOtherMeasure(Statement statement)
    {
        // A bare number could be either, and so could 400'.
        if (statement is not { Field: Field.Duration or Field.Length, Code: null }
            || statement.Text.TrimEnd('\'', '’', '′').All(letter => char.IsDigit(letter) || letter is '.' or ',' or ' '))
        {
            return null;
        }

        var other = Parse(statement with { Field = statement.Field is Field.Length ? Field.Duration : Field.Length });
        var isBoth = Amounts.In(statement.Text).DistinctBy(amount => amount.IsTime).Count() > 1;
        return other.Code is null || isBoth ? null : other;
    }

    /// <summary>With the code of the rights statement that it names, if it has none yet. Any other is returned as it is.</summary>
    internal Statement WithRightsCode(Statement statement)
    {
        if (statement.Code is not null || !RightsTexts.MayBeIn(statement))
        {
            return statement;
        }

        var parsed = rights.Parse(statement);
        if (parsed == default || parsed == new Parsed(null, null, statement.Doubt))
        {
            return statement;
        }

        return statement with { Code = parsed.Code, Label = parsed.Label, Doubt = parsed.Doubt };
    }

    private void AddWhatPhraseSays(Entity entity, Statement phrase)
    {
        foreach (var found in phrases.StatementsIn(phrase))
        {
            if (entity.First(found.Field) is null && Filled(found) is { Code: not null } coded)
            {
                entity.Statements.Add(coded);
            }
        }
    }

    private static bool IsAll(TermPlace mention, string text) => Wording.Same(text[mention.Start..mention.End], text);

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

        if (statement.Field is Field.Rights or Field.Link)
        {
            return WithRightsCode(statement);
        }

        var unit = statement.Qualifiers.FirstOrDefault(qualifier => qualifier.Name == Unit).Value;
        var parsed = AsStandardCode(statement) ?? Parse(statement.Field, statement.Text, unit);
        if (parsed == default)
        {
            return statement;
        }

        return statement with { Code = parsed.Code, Label = parsed.Label, Doubt = parsed.Doubt };
    }

    /// <summary>Where the source names ISO's list, "mos" is Mossi and "NA" Namibia.</summary>
    private Parsed? AsStandardCode(Statement statement)
    {
        var standard = statement.Field switch
        {
            Field.Language => "639",
            Field.Country => "3166",
            _ => null,
        };
        if (standard is null || statement.Scheme?.Contains(standard, StringComparison.Ordinal) is not true)
        {
            return null;
        }

        var term = Vocabularies.ValuesOf(statement.Field)!.Find(statement.Text);
        return term?.Code == statement.Text ? Parsed.Of(term) : null;
    }
}
