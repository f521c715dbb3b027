using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>An uploaded file as staff see it.</summary>
/// <param name="Link">Null if the record no longer has it.</param>
internal sealed record FileView(string Address, Statement? Link)
{
    /// <summary>Null if its bytes are gone, or were not looked for.</summary>
    public FileRow? Row { get; init; }

    public string Name => FileLinks.NameIn(Address);

    public bool IsPicture => FileLinks.IsPicture(Address);

    public FileDescription Description => Link is null ? new() : FileDescription.Of(Link);

    public string Kind => Words.Capital(Description.Kind ?? (IsPicture ? "picture" : "document"));

    public string Title => Description.Caption ?? Row?.SentName ?? Kind;

    public string Measures
    {
        get
        {
            var kilobytes = Math.Max(1, (Row?.WholeLength ?? 0) / 1024);
            var length = kilobytes < 1024 ? $"{kilobytes} KB" : string.Create(CultureInfo.InvariantCulture, $"{kilobytes / 1024.0:0.0} MB");
            if (Link is not null && FileLinks.Qualifier(Link, "width") is { } width)
            {
                return $"{width} × {FileLinks.Qualifier(Link, "height")} pixels, {length}";
            }

            return length;
        }
    }

    public static List<FileView> In(RecordDocument document) =>
        [.. document.Root.Statements.Where(FileLinks.IsOne).Select(link => new FileView(link.Text, link))];

    /// <summary>Erasing cannot be undone, so an editor may erase only their own mistake.</summary>
    public bool MayBeErasedOn(AdminPage page) => Row is not null && (page.MayManage || (page.MayEdit && Row.SentBy == page.User.Actor()));
}
