using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>A term as it was typed. The names of its properties are those of the form's controls.</summary>
internal sealed record TermDraft
{
    public const string TakesOverField = nameof(TakesOver);

    public string? Code { get; init; }

    public string? Label { get; init; }

    /// <summary>One to a line.</summary>
    public string? Spellings { get; init; }

    /// <summary>A spelling may be taken from the built-in term that has it.</summary>
    public bool TakesOver { get; init; }
}

/// <summary>Adds the console's terms and spellings to the vocabularies, and takes them away again.</summary>
internal sealed class VocabularyEditor(CrosswalkSet crosswalks, CatalogueStore store, ConsoleFileWriter writer)
{
    private const int LongestText = 200;
    private const int LongestCode = 60;

    public IEnumerable<string> Names => OpenVocabulary.All.Select(open => open.Name).Union(crosswalks.Values.Vocabularies.Names);

    /// <summary>Whether the console has added anything to it.</summary>
    public bool IsAddedTo(string name) => store.ConsoleFiles.Current.Find(CrosswalkFile.ConsolePath(Vocabularies.PathOf(name))) is not null;

    public VocabularyLayers? Find(string name) => Names.Contains(name) ? LayersOf(name, store.ConsoleFiles.Current) : null;

    /// <exception cref="FilmgateException">The term cannot be added.</exception>
    public Task AddAsync(string name, TermDraft draft, CancellationToken cancellation) =>
        ChangeAsync(name, layers => Checked(layers, NewLine(layers, draft), draft), cancellation);

    /// <summary>Replaces what the console says of a term that exists.</summary>
    /// <exception cref="FilmgateException">It cannot be said.</exception>
    public Task ChangeAsync(string name, string code, TermDraft draft, CancellationToken cancellation) =>
        ChangeAsync(name, layers => Checked(layers, ChangedLine(layers, code, draft), draft), cancellation);

    /// <summary>Takes away what the console says of one term.</summary>
    public Task RemoveAsync(string name, string code, CancellationToken cancellation) =>
        ChangeAsync(name, layers => layers.Added.FindAll(line => line.Code != code), cancellation);

    public Task ResetAsync(string name, CancellationToken cancellation) => ChangeAsync(name, _ => [], cancellation);

    private static TermLine NewLine(VocabularyLayers layers, TermDraft draft)
    {
        var open = layers.Open ?? throw new FilmgateException("This list takes no new terms, only spellings of those that it has.");
        var label = Cell(draft.Label, nameof(draft.Label));
        var code = open.CodeRule is null ? TypedText.Slug(label) : draft.Code?.Trim() ?? "";
        if (!open.IsCode(code))
        {
            throw new FieldException(nameof(draft.Code), $"The code must be {open.CodeRule}.");
        }

        if (open.CodeRule is null && code.Length > LongestCode)
        {
            throw new FieldException(nameof(draft.Label), $"The name of a new term can have {LongestCode} characters at most.");
        }

        var namesake = layers.Whole.Terms.FirstOrDefault(term => Vocabulary.Fold(term.Label) == Vocabulary.Fold(label));
        if ((namesake ?? layers.Find(code)) is { } known)
        {
            var field = namesake is not null || open.CodeRule is null ? nameof(draft.Label) : nameof(draft.Code);
            throw new FieldException(field, $"The list has this term already, as “{known.Label}”. Find it below to add spellings.");
        }

        return new TermLine(code, label, SpellingsIn(draft));
    }

    private static TermLine ChangedLine(VocabularyLayers layers, string code, TermDraft draft)
    {
        if (layers.Find(code) is null)
        {
            throw new FilmgateException("The term has been removed meanwhile.");
        }

        var label = layers.Open is null || draft.Label is null ? "" : Cell(draft.Label, nameof(draft.Label));
        var usual = layers.With([]).Terms.FirstOrDefault(term => term.Code == code);
        if (usual is null && label.Length == 0)
        {
            throw new FieldException(nameof(draft.Label), "Give the term a name.");
        }

        return new TermLine(code, label == usual?.Label ? "" : label, SpellingsIn(draft));
    }

    private static string[] SpellingsIn(TermDraft draft) =>
        [.. TypedText.Lines(draft.Spellings).Select(line => Cell(line, nameof(draft.Spellings))).DistinctBy(Vocabulary.Fold)];

    private static string Cell(string? typed, string field)
    {
        var text = (typed ?? "").Trim().Trim('"', ' ');
        TypedText.Check(text, LongestText, field);
        if (text.Contains('|', StringComparison.Ordinal))
        {
            throw new FieldException(field, $"{Wording.Quote(text)} may not hold a |. Give each spelling a line of its own.");
        }

        if (Vocabulary.Fold(text).Length == 0)
        {
            throw new FieldException(field, "A name or spelling needs a letter or a digit.");
        }

        return text;
    }

    /// <returns>All the console's lines, with this one among them.</returns>
    private static List<TermLine> Checked(VocabularyLayers layers, TermLine line, TermDraft draft)
    {
        var others = layers.Added.FindAll(other => other.Code != line.Code);
        if (line is { Label: "", Spellings: [] })
        {
            return others;
        }

        List<TermLine> lines = [.. others, line];
        var written = new VocabularyLayers(layers.Name, layers.Write(ConsoleFiles.None, lines), file: null).Added;
        if (written.Count < lines.Count)
        {
            throw new FieldException(nameof(draft.Label), "This name cannot be used, since it reads as the heading of the list.");
        }

        var after = layers.With(lines);
        foreach (var text in line.Spellings.Prepend(line.Label).Where(text => text.Length > 0))
        {
            var field = text == line.Label ? nameof(draft.Label) : nameof(draft.Spellings);
            if (after.Find(text) is { } holder && holder.Code != line.Code)
            {
                throw new FieldException(field, $"“{text}” means “{holder.Label}”, and must be taken away there first.");
            }

            if (!draft.TakesOver && layers.Whole.Find(text) is { } former && former.Code != line.Code)
            {
                throw new FieldException(
                    TermDraft.TakesOverField, $"“{text}” now means “{former.Label}”. Leave it out, or tick the box to change its meaning.");
            }
        }

        return lines;
    }

    private VocabularyLayers LayersOf(string name, ConsoleFiles files) => new(name, files, crosswalks.Values.Vocabularies.OnDisk(name));

    private Task ChangeAsync(string name, Func<VocabularyLayers, List<TermLine>> change, CancellationToken cancellation) =>
        writer.ChangeAsync(
            files =>
            {
                var layers = LayersOf(name, files);
                return layers.Write(files, change(layers));
            },
            cancellation);
}
