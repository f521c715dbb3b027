using System.Text;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

internal sealed record JsonPlace(long Offset, int Length, int Line)
{
    /// <summary>The path of its file, where several are read together.</summary>
    public string File { get; init; } = "";
}

internal sealed record JsonObjectText(byte[] Bytes, JsonPlace Place);

/// <summary>Finds the outermost objects of a JSON file by their braces, holding one at a time in memory.</summary>
internal sealed class JsonObjects
{
    private const int MostMegabytes = 64;

    private readonly Stream file;
    private long offset;
    private int line = 1;

    private JsonObjects(Stream file)
    {
        this.file = file;
        offset = file.Position;
    }

    /// <summary>The file itself after any byte-order mark, or a copy of it if it is in UTF-16, as PowerShell saves it.</summary>
    public static Stream InUtf8(Stream file)
    {
        var start = Syntax.StartOf(file);
        if (start is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [_, 0, ..] or [0, ..]))
        {
            file.Position += start.Length - FileEncoding.WithoutUtf8Mark(start).Length;
            return file;
        }

        var whole = new byte[file.Length - file.Position];
        file.ReadExactly(whole);
        return new MemoryStream(Encoding.UTF8.GetBytes(FileEncoding.Decode(whole, encodingName: null).Text));
    }

    /// <param name="wrapper">The member that holds the array, where the file is an object around it.</param>
    /// <exception cref="FilmgateException">While enumerating: the file is cut off, or holds something else.</exception>
    public static IEnumerable<JsonObjectText> In(Stream file, string? wrapper) => new JsonObjects(file).Read(wrapper);

    public static JsonObjectText At(Stream file, JsonPlace place)
    {
        var bytes = new byte[place.Length];
        file.Position = place.Offset;
        file.ReadExactly(bytes);
        return new JsonObjectText(bytes, place);
    }

    private IEnumerable<JsonObjectText> Read(string? wrapper)
    {
        var open = SkipWrapper(wrapper);
        for (var next = Next(); next >= 0; next = Next())
        {
            if (next == '{')
            {
                yield return RestOfObject();
            }
            else if (next == '[')
            {
                open++;
            }
            else if (next is ']' or '}' && open > 0)
            {
                open--;
            }
            else if (next is not (',' or ' ' or '\t' or '\r' or '\n' or 0 or 0x1A))
            {
                throw new FilmgateException($"Not valid JSON: line {line} has text outside any object.");
            }
        }

        if (open > 0)
        {
            throw new FilmgateException($"Not valid JSON: the file is cut off at line {line}.");
        }
    }

    /// <returns>How many brackets it has opened.</returns>
    private int SkipWrapper(string? wrapper)
    {
        if (wrapper is null)
        {
            return 0;
        }

        var opening = Regex.Match(Encoding.Latin1.GetString(Syntax.StartOf(file)), $@"^\s*\{{\s*""{Regex.Escape(wrapper)}""\s*:\s*\[");
        for (var skipped = 0; skipped < opening.Length; skipped++)
        {
            Next();
        }

        return opening.Success ? 2 : 0;
    }

    private JsonObjectText RestOfObject()
    {
        var start = offset - 1;
        var firstLine = line;
        List<byte> bytes = [(byte)'{'];
        var depth = 1;
        var isInString = false;
        var isEscaped = false;
        while (depth > 0)
        {
            var next = Next();
            if (next < 0)
            {
                throw new FilmgateException($"Not valid JSON: the object that starts on line {firstLine} is never closed.");
            }

            if (bytes.Count == MostMegabytes * 1024 * 1024)
            {
                throw new FilmgateException($"The object that starts on line {firstLine} is larger than {MostMegabytes} MB.");
            }

            bytes.Add((byte)next);
            if (next == '"' && !isEscaped)
            {
                isInString = !isInString;
            }
            else if (next is '{' or '}' && !isInString)
            {
                depth += next == '{' ? 1 : -1;
            }

            isEscaped = next == '\\' && !isEscaped;
        }

        return new JsonObjectText([.. bytes], new JsonPlace(start, bytes.Count, firstLine));
    }

    private int Next()
    {
        var next = file.ReadByte();
        offset++;
        if (next == '\n')
        {
            line++;
        }

        return next;
    }
}
