using Filmgate.Catalogue;

namespace Filmgate.Search;

internal enum LineKind : byte
{
    Description,
    Title,
    Person,
    Subject,
    Other,
}

/// <summary>One searchable value of a work.</summary>
internal readonly record struct Line(LineKind Kind, string Text);

/// <summary>What the index keeps of a work in order to show it as a hit without asking the database.</summary>
internal sealed record WorkSummary(
    string Title, string? Kind, bool IsOnline, List<long> WorkIds, List<string> Sources, List<string> Creators, List<Line> Lines)
{
    // Every line is searched. Only this much is kept for snippets, so that a transcript does not swell the index.
    private const int MostText = 20_000;

    public ListStill? Thumbnail { get; init; }

    /// <summary>Its title and description in each language. Empty if all readers get the same.</summary>
    public List<LanguageLines> Languages { get; init; } = [];

    public static WorkSummary Read(byte[] bytes, int offset, int length)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes, offset, length));
        List<T> Many<T>(Func<T> read) => [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => read())];

        var summary = new WorkSummary(
            reader.ReadString(),
            reader.ReadString() is { Length: > 0 } kind ? kind : null,
            reader.ReadBoolean(),
            Many(reader.Read7BitEncodedInt64),
            Many(reader.ReadString),
            Many(reader.ReadString),
            Many(() => new Line((LineKind)reader.ReadByte(), reader.ReadString())));

        // Those of release 0.1.0 end here.
        if (reader.BaseStream.Position == length)
        {
            return summary;
        }

        return summary with
        {
            Thumbnail = ReadThumbnail(reader),
            Languages = Many(() => new LanguageLines(reader.ReadString(), reader.ReadString(), reader.Read7BitEncodedInt())),
        };
    }

    public void Write(BinaryWriter writer)
    {
        void Many<T>(List<T> values, int count, Action<T> write)
        {
            writer.Write7BitEncodedInt(count);
            for (var i = 0; i < count; i++)
            {
                write(values[i]);
            }
        }

        var kept = 0;
        for (var length = 0; kept < Lines.Count && length < MostText; kept++)
        {
            length += Lines[kept].Text.Length;
        }

        writer.Write(Title);
        writer.Write(Kind ?? "");
        writer.Write(IsOnline);
        Many(WorkIds, WorkIds.Count, writer.Write7BitEncodedInt64);
        Many(Sources, Sources.Count, writer.Write);
        Many(Creators, Math.Min(Creators.Count, 8), writer.Write);
        Many(Lines, kept, line =>
        {
            writer.Write((byte)line.Kind);
            writer.Write(Words.Cut(line.Text, MostText));
        });
        writer.Write(Thumbnail?.Address ?? "");
        writer.Write(Thumbnail?.Upload ?? "");
        Many(Languages, Languages.Count, language =>
        {
            writer.Write(language.Language);
            writer.Write(Words.Cut(language.Title, MostText));
            writer.Write7BitEncodedInt(language.Description < kept ? language.Description : LanguageLines.NoLine);
        });
    }

    private static ListStill? ReadThumbnail(BinaryReader reader)
    {
        var address = reader.ReadString();
        var upload = reader.ReadString() is { Length: > 0 } text ? text : null;
        return address.Length == 0 ? null : new ListStill(address, upload);
    }
}
