namespace Filmgate.Search;

/// <summary>One [section] of an embedded file whose lines are "name: value, value". A name may go on over several lines.</summary>
internal sealed class WordList(string title)
{
    private readonly Dictionary<string, List<string>> lists = [];

    public string Title => title;

    public IReadOnlyList<string> this[string name] => lists.GetValueOrDefault(name) ?? [];

    public static List<WordList> Read(string fileName)
    {
        using var file = new StreamReader(typeof(WordList).Assembly.GetManifestResourceStream(fileName)!);
        var sections = new List<WordList>();
        while (file.ReadLine() is { } line)
        {
            if (line.StartsWith('['))
            {
                sections.Add(new WordList(line[1..^1]));
            }
            else if (!line.StartsWith('#') && line.Split(": ", 2) is [var name, var values])
            {
                sections[^1].lists.TryAdd(name, []);
                sections[^1].lists[name].AddRange(values.Split(", "));
            }
        }

        return sections;
    }
}
