using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>See <see cref="RecordRow.TitleHash"/>. It only finds candidates, so namesakes may share it.</summary>
internal static class TitleHash
{
    /// <summary>Raise it with any change here.</summary>
    public const string Version = "1";

    public static long Of(RecordDocument document)
    {
        var letters = string.Concat(HeadingOf(document.Root).Where(char.IsLetterOrDigit)).ToUpperInvariant();
        return (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(letters));
    }

    /// <summary>Not the display title, which names an untitled work by the very identifier that may change.</summary>
    private static string HeadingOf(Entity root)
    {
        var heading = root.PreferredTitle() ?? root.Heading();
        heading ??= root.AndDescendants().SelectMany(entity => entity.All(Field.Title)).FirstOrDefault();
        heading ??= root.First(Field.Description);
        return heading?.Text ?? "";
    }
}
