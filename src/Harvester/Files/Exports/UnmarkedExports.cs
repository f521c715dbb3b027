using System.Globalization;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>What an XML record was most likely exported from, and how it would read unedited.</summary>
internal sealed record LikelyExport(ExportedVersion Version, RecordDocument Unedited, bool OmitsPrivate)
{
    /// <summary>In how many values the record in the file differs from it.</summary>
    public int Edits { get; init; }

    /// <summary>The record has changed since.</summary>
    public bool IsStale { get; init; }
}

/// <summary>
/// Recognises XML that release 0.1.0 exported, or whose mark an editor has dropped: it is nearer to what the format makes of some version
/// of a record than to any version itself.
/// </summary>
internal sealed partial class UnmarkedExports(Intake intake, RunJournal run, XmlExports exports)
{
    private const int VersionsTried = 5;

    private readonly PastVersions history = new(intake.Store);

    /// <summary>The id that catalogue XML gives, or that the address of a record's page or a key such as F-1~13 ends in.</summary>
    public static long? IdIn(Arrival read)
    {
        var root = read.Documents![0].Root;
        if (read.Prefix is RecordUpsert.CataloguePrefix)
        {
            return root.Id > 0 ? root.Id : null;
        }

        var found = PageIn(root) ?? NumberedKey().Match(root.Key ?? "");
        return found.Success ? long.Parse(found.Groups["id"].Value, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>Whether it goes by a name that a writer makes of the record's id, where the format must have one.</summary>
    public static bool HasMadeName(Arrival read, KnownRecord record)
    {
        var name = NameRequest.StatedIn(read.Documents![0].Root);
        return read.Prefix is not RecordUpsert.CataloguePrefix
            && IdIn(read) == record.Row.Id
            && name.Split('~')[^1] == record.Row.Id.ToString(CultureInfo.InvariantCulture)
            && !Privacy.States(record.Layers.Document, name);
    }

    public async Task<LikelyExport?> FindAsync(Arrival read, KnownRecord record, CancellationToken cancellation)
    {
        var document = read.Documents![0];

        // A key that the record itself has is its source's, and ends in the id by chance.
        var hasOwnKey = document.Root.Key is { } key && NumberedKey().IsMatch(key) && Privacy.States(record.Layers.Document, key);
        var isNamed = IdIn(read) == record.Layers.Document.Root.Id && (!hasOwnKey || read.Prefix is RecordUpsert.CataloguePrefix);
        if (intake.Crosswalks.Find(read.Prefix) is not { } format || !(isNamed || MayLoseSomething(read, record)))
        {
            return null;
        }

        var values = ValuesOf(document);

        // A file that is like an undone version is more likely the one that made it, imported again.
        var standing = history.OfAsync(record.Row, cancellation).Where(version => !version.WasUndone);
        var versions = await standing.Take(VersionsTried).ToListAsync(cancellation);

        // A profile such as mexindex has the elements of its format, so either may have written it.
        var writers = intake.Crosswalks.All.Where(other => other.CanWrite && other.Namespace == format.Namespace)
            .Select(writer => writer.ForOrigins([record.Row.Content.Origin]))
            .ToList();
        var nearest = versions.SelectMany(version => writers.SelectMany(writer => ExportsOf(version, writer, SiteIn(document.Root))))
            .MinBy(export => Distance(values, export.Unedited));
        if (nearest is null || Distance(values, nearest.Unedited) is var edits && edits > Math.Max(4, values.Count))
        {
            return null;
        }

        nearest = nearest with { Edits = edits, IsStale = nearest.Version.Sequence < record.Row.Version };
        if (isNamed)
        {
            return nearest;
        }

        var plain = versions.Select(version => CatalogueXml.ReadStored(version.Xml)).Append(record.Layers.SourceDocument);
        var isExport = edits < plain.Min(version => Distance(values, version)) || (edits == 0 && read.Prefix != record.Row.Prefix);

        // It may yet be a source's own file, and so all that staff have decided stands.
        return isExport ? nearest with { Version = nearest.Version with { Sequence = -1 } } : null;
    }

    /// <summary>Catalogue XML without the record's id is no export. Of others it is only asked where it matters.</summary>
    private static bool MayLoseSomething(Arrival read, KnownRecord record) =>
        read.Prefix is not RecordUpsert.CataloguePrefix
        && (read.Prefix != record.Row.Prefix || record.Row.IsCorrected || record.Row.Content.PublicDocument is not null);

    private static Match? PageIn(Entity root) =>
        root.Statements.Select(said => Page().Match(said.Text)).LastOrDefault(page => page.Success);

    private static string SiteIn(Entity root) =>
        PageIn(root)?.Groups["site"].Value
        ?? FileAddresses.SiteIn(root)
        ?? root.All(Field.Detail).FirstOrDefault(detail => detail.Text.StartsWith("http", StringComparison.Ordinal))?.Text
        ?? "";

    private static HashSet<string> ValuesOf(RecordDocument document) =>
    [
        .. document.Root.AndDescendants().SelectMany(entity => entity.Statements).Select(said => $"{said.Field} {said.Text}"),
        $"{document.IsPublished}",
    ];

    private static int Distance(HashSet<string> values, RecordDocument other)
    {
        var differing = ValuesOf(other);
        differing.SymmetricExceptWith(values);
        return differing.Count;
    }

    /// <summary>The public one first, so that it wins where a format holds nothing private.</summary>
    private IEnumerable<LikelyExport> ExportsOf(PastVersion version, Crosswalk format, string siteUrl)
    {
        var shown = version.Exported(isPublic: true);
        var omitsPrivate = !shown.AsSpan().SequenceEqual(version.Xml);
        foreach (var xml in new[] { omitsPrivate ? shown : null, version.Xml }.OfType<byte[]>())
        {
            if (exports.Unedited(xml, format, siteUrl, mark: null) is { } unedited && run.Reader.Read(unedited).Documents is [var read, ..])
            {
                var exported = new ExportedVersion(CatalogueXml.ReadStored(xml), version.Sequence);
                yield return new LikelyExport(exported, read, OmitsPrivate: xml != version.Xml);
            }
        }
    }

    [GeneratedRegex("^(?<site>https?://.+)/works/(?<id>[0-9]{1,18})$")]
    private static partial Regex Page();

    [GeneratedRegex(@"\S~(?<id>[0-9]{1,18})$")]
    private static partial Regex NumberedKey();
}
