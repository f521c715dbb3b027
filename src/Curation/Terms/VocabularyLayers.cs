using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>What one layer of a vocabulary says of a term.</summary>
/// <param name="Label">Empty where it leaves the name to another layer.</param>
internal sealed record TermLine(string Code, string Label, string[] Spellings)
{
    public string[] Cells => [Code, Label, .. Spellings];
}

/// <summary>A vocabulary taken apart into what is built in, what the console has added, and what the archive's file says.</summary>
internal sealed class VocabularyLayers
{
    /// <param name="file">The archive's file on disk, if it has one.</param>
    public VocabularyLayers(string name, ConsoleFiles console, CrosswalkFile? file)
    {
        var builtIn = Vocabularies.BuiltIn(name);
        var path = Vocabularies.PathOf(name);
        Name = name;
        Open = OpenVocabulary.Find(name);
        FilePath = file?.Location;
        BuiltIn = LinesOf(builtIn);
        Added = LinesOf(console.Find(CrosswalkFile.ConsolePath(path)) is { } added ? CrosswalkFile.FromConsole(path, added) : null);
        Fixed = LinesOf(file);
        var comments = TypedText.Lines(builtIn?.Text()).TakeWhile(line => line.StartsWith('#'));
        Purpose = Open?.Purpose ?? string.Join(' ', comments.Select(line => line.TrimStart('#', ' ')));
    }

    public string Name { get; }

    public string Purpose { get; }

    /// <summary>Null if it takes only spellings.</summary>
    public OpenVocabulary? Open { get; }

    public string? FilePath { get; }

    public List<TermLine> BuiltIn { get; }

    public List<TermLine> Added { get; }

    public List<TermLine> Fixed { get; }

    /// <summary>The terms as the program finds them.</summary>
    public Vocabulary Whole => field ??= With(Added);

    /// <summary>The same with other lines from the console.</summary>
    public Vocabulary With(IEnumerable<TermLine> added) => new([.. Fixed.Concat(added).Concat(BuiltIn).Select(line => line.Cells)]);

    public Term? Find(string? code) => Whole.Terms.FirstOrDefault(term => term.Code == code);

    /// <summary>The console's files with these lines as all that it adds.</summary>
    public ConsoleFiles Write(ConsoleFiles files, IEnumerable<TermLine> added)
    {
        var text = new StringBuilder();
        foreach (var line in added)
        {
            text.AppendJoin('\t', line.Cells).Append('\n');
        }

        return files.WithText(CrosswalkFile.ConsolePath(Vocabularies.PathOf(Name)), text.ToString());
    }

    private static List<TermLine> LinesOf(CrosswalkFile? file) => Vocabularies.Rows(file, problems: [])
        .ConvertAll(cells => new TermLine(cells[0], cells[1], Array.FindAll(cells[2..], spelling => spelling.Length > 0)));
}
