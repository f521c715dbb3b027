namespace Filmgate.Catalogue;

/// <summary>
/// A link in its own record is what makes an uploaded file public. So a source can neither add such a link nor take one away, though
/// its word may have some: those of an export that staff imported in the record's place.
/// </summary>
internal static class StaffsUploads
{
    /// <summary>Gives a source's new version the uploads of its last one, and no others. It may only make one private.</summary>
    public static void Carry(RecordDocument last, RecordDocument version)
    {
        var statements = version.Root.Statements;
        if (!last.Root.Statements.Exists(FileLinks.IsOne) && !statements.Exists(FileLinks.IsOne))
        {
            return;
        }

        var named = statements.FindAll(FileLinks.IsOne);
        var hidden = named.Where(link => link.IsPrivate).Select(link => link.Text).ToHashSet();
        var carried = last.Root.Statements.FindAll(FileLinks.IsOne)
            .ConvertAll(link => link with { IsPrivate = link.IsPrivate || hidden.Contains(link.Text) });
        if (!Likeness.AreSame(named, carried, Likeness.IsSameAs))
        {
            statements.RemoveAll(FileLinks.IsOne);
            statements.AddRange(carried);
        }
    }
}
