using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>What the things on a stage are called.</summary>
internal static class StageWords
{
    /// <summary>What tells one of a work's recordings from the others.</summary>
    public static string Name(Playable playable)
    {
        if (playable.Title is { } title)
        {
            return Phrases.Shorten(title.Text, 120);
        }

        if (playable.IsExtract)
        {
            return Say.Text("Extract");
        }

        if (playable.Subject.Kind is not EntityKind.Work)
        {
            return playable.Subject.KindLabel();
        }

        return playable.IsSound ? Say.Text("Sound recording") : Say.Text("Video");
    }

    /// <summary>The host, or the name of the file.</summary>
    public static string PlaceOf(Playable playable)
    {
        if (playable.Hosted is { } hosted)
        {
            return hosted.Host;
        }

        var url = playable.Files[0].Url;
        return WebAddresses.EndingOf(url) is "" ? Readable.Host(url) : Phrases.Shorten(Uri.UnescapeDataString(url.Segments[^1]), 60);
    }

    /// <summary>The words of the plain link to a file, which name its format if there is a choice.</summary>
    public static string LinkTo(MediaFile file, Playable playable)
    {
        var host = Readable.Host(file.Url);
        var link = file.Format.IsSound ? Say.Text("Listen at {0}", host) : Say.Text("Watch at {0}", host);
        return playable.Files.Count == 1 ? link : $"{link} ({file.Format.Name})";
    }

    public static string Name(CaptionFile captions) =>
        captions.Language is { } language ? Readable.Value(language) : Say.Text("Captions");

    public static string LinkTo(CaptionFile captions) =>
        captions.Language is { } language ? Say.Text("Captions ({0})", Readable.Value(language)) : Say.Text("Captions");

    /// <param name="number">Its place among the chapters, from 1.</param>
    public static string Name(Chapter chapter, int number)
    {
        if (chapter.Part.PreferredTitle() is not null)
        {
            return chapter.Part.ShownName();
        }

        return chapter.Part.First(Field.Description) is { } said ? Phrases.Shorten(said.Text, 100) : Say.Text("Chapter {0}", number);
    }

    /// <summary>An uploaded document goes by its caption, else by its kind.</summary>
    public static string NameOfDocument(Statement link)
    {
        var kind = FileLinks.Qualifier(link, "kind") switch
        {
            "poster" => Say.Text("Poster"),
            "photograph" => Say.Text("Photograph"),
            "plan" => Say.Text("Plan"),
            _ => Say.Text("Document"),
        };
        return FileLinks.Qualifier(link, "caption") ?? kind;
    }

    public static string FormatOfDocument(Statement link)
    {
        if (!long.TryParse(FileLinks.Qualifier(link, "bytes"), NumberStyles.None, CultureInfo.InvariantCulture, out var bytes))
        {
            return "PDF";
        }

        return bytes < 1_000_000
            ? Say.Text("PDF, {0} kB", Phrases.Number(Math.Max(1, bytes / 1000)))
            : Say.Text("PDF, {0} MB", Phrases.Number((bytes + 500_000) / 1_000_000));
    }
}
