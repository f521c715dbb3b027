using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Catalogue;

/// <summary>Gives <see cref="FileLinks"/> the site's address on their way out, and takes it off again when they come back.</summary>
internal static partial class FileAddresses
{
    /// <summary>The same bytes if the record has no such link.</summary>
    public static byte[] Absolute(byte[] catalogueXml, string siteUrl)
    {
        if (catalogueXml.AsSpan().IndexOf(">/files/"u8) < 0)
        {
            return catalogueXml;
        }

        var root = SecurityElement.Escape(siteUrl.TrimEnd('/'));
        return Encoding.UTF8.GetBytes(InXml().Replace(Encoding.UTF8.GetString(catalogueXml), link => root + link.Value));
    }

    /// <summary>The site before the first address of an uploaded file, this catalogue's or another's; null if there is none.</summary>
    public static string? SiteIn(Entity root) => root.AndDescendants().SelectMany(entity => entity.Statements)
        .Select(said => OnSite().Match(said.Text))
        .FirstOrDefault(found => found.Success)?.Groups["site"].Value;

    /// <summary>Makes the links to a record's own files what they were before they went out, under whichever address that was.</summary>
    /// <param name="known">A version of the record, which tells its files from those of another gateway.</param>
    public static void TakeBack(RecordDocument arrived, RecordDocument? known)
    {
        if (known is null || !known.Root.Statements.Exists(FileLinks.IsOne))
        {
            return;
        }

        var own = known.Root.Statements.Where(FileLinks.IsOne).Select(link => link.Text).ToHashSet();
        var statements = arrived.Root.Statements;
        for (var index = 0; index < statements.Count; index++)
        {
            var address = OnSite().Match(statements[index].Text).Groups["address"].Value;
            if (statements[index].Field is Field.Link && own.Contains(address))
            {
                statements[index] = statements[index] with { Text = address };
            }
        }
    }

    [GeneratedRegex($"(?<=>){FileLinks.Pattern}(?=</link>)")]
    private static partial Regex InXml();

    [GeneratedRegex($@"\A(?<site>https?://\S+)(?<address>{FileLinks.Pattern})\z")]
    private static partial Regex OnSite();
}
