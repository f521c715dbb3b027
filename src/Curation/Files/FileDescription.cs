using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>An upload that has been checked and cleaned.</summary>
/// <param name="Digest">The SHA-256 of what was sent.</param>
/// <param name="Extension">jpg, png or pdf.</param>
internal sealed record PreparedFile(string SentName, byte[] Digest, string Extension, IReadOnlyDictionary<FileSize, byte[]> Copies)
{
    /// <summary>0 for a document.</summary>
    public int Width { get; init; }

    public int Height { get; init; }

    /// <summary>The link to it, with what is known from its bytes.</summary>
    public Statement LinkAt(string address)
    {
        if (Width == 0)
        {
            return new Statement(Field.Link, address) { Type = "document", Qualifiers = [Measure("bytes", Copies[FileSize.Whole].Length)] };
        }

        return new Statement(Field.Link, address)
        {
            Type = "still",
            TypeCode = "thumbnail",
            Qualifiers = [Measure("width", Width), Measure("height", Height)],
        };
    }

    private static Qualifier Measure(string name, int value) => new(name, value.ToString(CultureInfo.InvariantCulture));
}

/// <summary>What staff say of an uploaded file. It is kept on the record's link to the file.</summary>
internal sealed record FileDescription
{
    public const int LongestText = 500;

    public static readonly string[] Kinds = ["still", "poster", "photograph", "plan", "document"];

    /// <summary>Null makes a picture a still, and a PDF a document.</summary>
    public string? Kind { get; init; }

    public string? Caption { get; init; }

    public string? Credit { get; init; }

    /// <summary>The address of a rights statement.</summary>
    public string? Rights { get; init; }

    public bool IsPrivate { get; init; }

    public static FileDescription Of(Statement link) => new()
    {
        Kind = FileLinks.Qualifier(link, "kind"),
        Caption = FileLinks.Qualifier(link, "caption"),
        Credit = FileLinks.Qualifier(link, "credit"),
        Rights = FileLinks.Qualifier(link, "rights"),
        IsPrivate = link.IsPrivate,
    };

    /// <exception cref="FieldException">Something cannot be kept as it was typed.</exception>
    public void Check()
    {
        if (Kind is not null && !Kinds.Contains(Kind))
        {
            throw new FieldException(nameof(Kind), $"The kind must be one of these: {string.Join(", ", Kinds)}.");
        }

        TypedText.Check(Caption ?? "", LongestText, nameof(Caption));
        TypedText.Check(Credit ?? "", LongestText, nameof(Credit));
        TypedText.Check(Rights ?? "", LongestText, nameof(Rights));
        if (Rights is not null && !(Uri.TryCreate(Rights, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"))
        {
            throw new FieldException(nameof(Rights), "Choose a rights statement from the list.");
        }
    }

    /// <summary>The link with this description, and all else that it says.</summary>
    public Statement PutOn(Statement link)
    {
        Qualifier[] said =
        [
            new("kind", Kind ?? (FileLinks.IsPicture(link.Text) ? "still" : "document")),
            new("caption", Caption?.Trim() ?? ""),
            new("credit", Credit?.Trim() ?? ""),
            new("rights", Rights ?? ""),
        ];
        var others = link.Qualifiers.ExceptBy(said.Select(qualifier => qualifier.Name), qualifier => qualifier.Name);
        return link with { IsPrivate = IsPrivate, Qualifiers = [.. said.Where(qualifier => qualifier.Value.Length > 0), .. others] };
    }
}
