using System.Text.RegularExpressions;

namespace Filmgate.Catalogue;

/// <summary>The copies that are kept of an uploaded picture. A document has only the first.</summary>
internal enum FileSize
{
    Whole,
    Medium,
    Small,
}

/// <summary>
/// How a record names a file that staff uploaded: by a link whose address starts at the site's root. So what is stored stays true
/// when the site moves.
/// </summary>
internal static partial class FileLinks
{
    public const string Folder = "/files/";
    public const string Pattern = @"/files/[0-9a-f]{32}\.(jpg|png|pdf)";

    /// <summary>Marks the picture that staff chose to stand for the work.</summary>
    public static readonly Qualifier Lead = new("lead", "true");

    public static bool IsAddress(string text) => text.StartsWith(Folder, StringComparison.Ordinal) && Address().IsMatch(text);

    public static bool IsOne(Statement said) => said.Field is Field.Link && IsAddress(said.Text);

    public static string NameIn(string address) => address[Folder.Length..];

    public static bool IsPicture(string address) => !address.EndsWith(".pdf", StringComparison.Ordinal);

    public static string MediaTypeOf(string address) => Path.GetExtension(address) switch
    {
        ".jpg" => "image/jpeg",
        ".png" => "image/png",
        _ => "application/pdf",
    };

    public static bool IsLead(Statement link) => link.Qualifiers.Contains(Lead);

    public static string? Qualifier(Statement link, string name) => link.Qualifiers.FirstOrDefault(each => each.Name == name).Value;

    public static string Sized(string address, FileSize size) => size switch
    {
        FileSize.Small => address + "?size=small",
        FileSize.Medium => address + "?size=medium",
        _ => address,
    };

    public static FileSize SizeNamed(string? size) => size switch
    {
        "small" => FileSize.Small,
        "medium" => FileSize.Medium,
        _ => FileSize.Whole,
    };

    [GeneratedRegex($@"\A{Pattern}\z")]
    private static partial Regex Address();
}
