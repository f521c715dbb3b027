namespace Filmgate.Catalogue;

/// <summary>A picture of a work.</summary>
/// <param name="Holder">The entity that the link stands on.</param>
/// <param name="Links">The same picture in each size that the source gives, the largest first.</param>
internal sealed record WorkStill(Entity Holder, List<Statement> Links)
{
    public string Address => Links[0].Text;

    public string SmallAddress => Links[^1].Text;

    /// <summary>What it shows. A picture of a document or of a part goes by that one's title.</summary>
    public string? Caption => FileLinks.Qualifier(Links[0], "caption") ?? HoldersTitle;

    private string? HoldersTitle => Holder.Kind is EntityKind.Paratext or EntityKind.Part ? Holder.PreferredTitle()?.Text : null;
}

/// <summary>The still that stands for a work in lists. Addresses are as the record has them: an upload's starts at the root.</summary>
/// <param name="Upload">The work's first uploaded still, which stands in where outside media are off.</param>
internal sealed record ListStill(string Address, string? Upload);

/// <summary>The one place that says which stills a work has, and which of them stands for it.</summary>
internal static class WorkStills
{
    private static readonly string[] PictureEndings = [".jpg", ".jpeg", ".png", ".gif", ".webp", ".avif"];

    /// <summary>Archives' masters, which most browsers cannot show. They stay plain links.</summary>
    private static readonly string[] MasterEndings = [".tif", ".tiff", ".jp2", ".dpx", ".pdf"];

    /// <summary>
    /// The one that staff chose, the stills of the work and its versions and copies, uploads among them, and last those of its parts,
    /// events and documents. Within each of these the order is the document's.
    /// </summary>
    public static List<WorkStill> Of(Entity work)
    {
        List<Found> found = [];
        Gather(work, isOfWholeWork: true, found);
        if (found.Count == 0)
        {
            return [];
        }

        var pictures = found.OrderBy(Rank).DistinctBy(each => each.Link.Text).GroupBy(PictureOf);
        return [.. pictures.Select(sizes => new WorkStill(sizes.First().Holder, [.. sizes.Select(size => size.Link)]))];
    }

    public static ListStill? ForLists(Entity work)
    {
        var stills = Of(work);
        if (stills.Count == 0)
        {
            return null;
        }

        return new ListStill(stills[0].SmallAddress, stills.Find(still => FileLinks.IsAddress(still.Address))?.Address);
    }

    private static void Gather(Entity entity, bool isOfWholeWork, List<Found> found)
    {
        foreach (var said in entity.Statements)
        {
            if (said.Field is Field.Link && IsStill(said, entity))
            {
                found.Add(new Found(said, entity, isOfWholeWork));
            }
        }

        foreach (var child in entity.Children)
        {
            // A portrait, or a picture of a collection or of a related film, does not show this work.
            if (child.Kind is EntityKind.Credit or EntityKind.Collection or EntityKind.Relation || child.IsPrivate)
            {
                continue;
            }

            var isAside = child.Kind is EntityKind.Part or EntityKind.Event or EntityKind.Paratext;
            Gather(child, isOfWholeWork && !isAside, found);
        }
    }

    private static bool IsStill(Statement link, Entity holder)
    {
        if (Privacy.Hides(link))
        {
            return false;
        }

        if (link.TypeCode is "thumbnail")
        {
            return FileLinks.IsOne(link) || (EndingOf(link) is { } ending && !MasterEndings.Contains(ending));
        }

        // What there is to see of a photograph is a picture. Under another type, such as rights, it may be anything.
        var mayShowIt = holder.Kind is EntityKind.Paratext || link.TypeCode is "watch" || link.Type is null;
        return mayShowIt && PictureEndings.Contains(EndingOf(link));
    }

    private static string? EndingOf(Statement link) => WebAddresses.Parse(link.Text) is { } url ? WebAddresses.EndingOf(url) : null;

    private static int Rank(Found found)
    {
        if (FileLinks.IsOne(found.Link) && FileLinks.IsLead(found.Link))
        {
            return 0;
        }

        return found.IsOfWholeWork ? 1 : 2;
    }

    /// <summary>The links that were taken from one record of a still are sizes of one picture.</summary>
    private static string PictureOf(Found found) => Privacy.OriginOf(found.Link) ?? found.Link.Text;

    private readonly record struct Found(Statement Link, Entity Holder, bool IsOfWholeWork);
}
