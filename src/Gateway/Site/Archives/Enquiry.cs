using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>What a visitor tells an archive when asking about one work.</summary>
/// <param name="Title">As it is catalogued, which is how the archive knows it.</param>
/// <param name="Pages">The work's pages in other catalogues, as the record of this archive's copies gives them.</param>
/// <param name="Sources">Those that describe this archive's copies.</param>
internal sealed record Enquiry(long WorkId, string Title, List<string> References, List<Uri> Pages, List<string> Sources)
{
    private const int MostReferences = 8;

    /// <summary>The archive's own site, if the record gives one beside its name.</summary>
    public Uri? Website { get; private init; }

    /// <summary>Null if the archive neither holds nor describes the work.</summary>
    public static Enquiry? Of(MergedWork work, Archive archive, SourceTitles titles)
    {
        var levels = HolderSummary.Of(work, titles).Where(holder => archive.IsCalled(holder.Archive.Name))
            .SelectMany(holder => holder.Copies).ToList();
        string? speaker = null;
        if (levels.Count == 0)
        {
            if (!archive.IsSource || !work.Sources.Contains(archive.Key))
            {
                return null;
            }

            levels.Add(new PlacedEntity(work.Document.Root, null, work.Id));
            speaker = archive.Key;
        }

        List<string> sources = speaker is null ? [.. levels.SelectMany(level => work.SourcesOf(level.Entity)).Distinct()] : [speaker];
        var statements = levels.SelectMany(level => HolderReferences.StatementsOf(work, level, sources)).ToList();
        var pages = statements.Where(said => said is { Field: Field.Link, TypeCode: "page" })
            .Select(link => SafeMarkup.WebAddress(link.Text)).OfType<Uri>().Distinct().Take(3);
        var references = HolderReferences.Any(work, levels, speaker).Take(MostReferences);
        return new(work.Id, TitleOf(work.Document.Root), [.. references], [.. pages], sources)
        {
            Website = statements.Where(said => NamesArchive(said, archive)).SelectMany(said => said.Qualifiers)
                .Where(qualifier => qualifier.Name == "URL").Select(qualifier => ArchiveDetails.WebsiteFrom(qualifier.Value))
                .FirstOrDefault(site => site is not null),
        };
    }

    /// <summary>The lines to quote.</summary>
    public IEnumerable<string> Lines(string siteUrl)
    {
        yield return Title;
        if (References.Count > 0)
        {
            yield return Say.Text("Reference: {0}", string.Join("; ", References));
        }

        yield return $"{siteUrl}/works/{WorkId}";
    }

    public string MailTo(string email, string siteUrl)
    {
        var subject = Say.Text("Request for a viewing: {0}", Phrases.Shorten(Title, 100));
        var body = string.Concat(Lines(siteUrl).Select(line => $"{Phrases.Shorten(line, 300)}\r\n"));
        return $"mailto:{email}?subject={Uri.EscapeDataString(subject)}&body={Uri.EscapeDataString(body)}";
    }

    private static string TitleOf(Entity work) => work.Years() is { } years ? $"{work.DisplayTitle()} ({years})" : work.DisplayTitle();

    private static bool NamesArchive(Statement said, Archive archive) =>
        said.Field is Field.Holder or Field.Rights && archive.IsCalled(said.Text);
}
