using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Makes private a link that says where a file is kept, or holds a password. Libraries put both beside public addresses.</summary>
internal static partial class InnerLinks
{
    public static void Hide(Entity entity)
    {
        for (var index = 0; index < entity.Statements.Count; index++)
        {
            if (entity.Statements[index] is { Field: Field.Link } link && PathOrPassword().IsMatch(link.Text))
            {
                entity.Statements[index] = link with { IsPrivate = true };
            }
        }

        entity.Children.ForEach(Hide);
    }

    [GeneratedRegex(@"^(?:(?:file|smb|afp|nfs):|\\\\|[a-z]:[\\/]|\w+://[^/?#\s:]*:[^/?#\s]+@)", RegexOptions.IgnoreCase, "")]
    private static partial Regex PathOrPassword();
}
