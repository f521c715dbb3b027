using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The JSON files of one import, read together, since a work may stand in one and its copies in others.</summary>
internal sealed class JsonFileSet(CrosswalkSet crosswalks) : IDisposable
{
    private const int MostOpen = 32;

    private readonly Dictionary<Crosswalk, JsonFamilies> byFormat = [];
    private readonly Dictionary<string, Stream> open = [];

    /// <returns>False for any other file, and for an unsound one, which is to be read alone so that its fault is told.</returns>
    public bool TryAdd(string path)
    {
        try
        {
            if (!crosswalks.Claims(path))
            {
                return false;
            }

            using var file = File.OpenRead(path);
            if (crosswalks.ForSyntax(Syntax.StartOf(file)) is not { Syntax: JsonSyntax json } format)
            {
                return false;
            }

            byFormat.TryAdd(format, json.NewFamilies());
            byFormat[format].Add(json.EntriesOf(JsonObjects.InUtf8(file), path));
            return true;
        }
        catch (Exception failure) when (failure is FilmgateException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Each with the file in which its first object stands.</summary>
    public IEnumerable<(string Path, SplitRecord Record)> Records() =>
        from files in byFormat
        from family in files.Value.All()
        let objects = family.ConvertAll(place => JsonObjects.At(Opened(place.File), place))
        let record = ((JsonSyntax)files.Key.Syntax!).RecordOf(objects)
        select (family[0].File, SyntaxFiles.SplitRecordOf(record, files.Key));

    public void Dispose() => CloseAll();

    private Stream Opened(string path)
    {
        if (open.TryGetValue(path, out var text))
        {
            return text;
        }

        if (open.Count == MostOpen)
        {
            CloseAll();
        }

        var file = File.OpenRead(path);
        open[path] = JsonObjects.InUtf8(file);
        if (open[path] != file)
        {
            file.Dispose();
        }

        return open[path];
    }

    private void CloseAll()
    {
        foreach (var text in open.Values)
        {
            text.Dispose();
        }

        open.Clear();
    }
}
