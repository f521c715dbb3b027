using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>A line of wikipedia-films.jsonl.gz.</summary>
internal sealed record Film(string Title, int Year, string[] Cast, string[] Genres, string? Extract)
{
    public static string DefaultFile => ReferenceData.PathOf("datasets/wikipedia-films.jsonl.gz");

    public static List<Film> ReadAll(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        var films = new List<Film>();
        while (reader.ReadLine() is { } line)
        {
            films.Add(JsonSerializer.Deserialize<Film>(line, JsonSerializerOptions.Web)!);
        }

        return films;
    }

    public Entity ToWork()
    {
        var work = Works.Titled(Title, Year.ToString(CultureInfo.InvariantCulture)).With(Field.Description, Extract ?? "");
        Array.ForEach(Genres, genre => work.With(Field.Genre, genre));
        Array.ForEach(Cast, name => work.Crediting("contributor", name));
        return work;
    }
}
