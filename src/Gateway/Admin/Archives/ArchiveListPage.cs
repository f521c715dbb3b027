using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>The archives that have a public page, and the sources that will have one once they publish anything.</summary>
[Authorize(Roles.Admin)]
internal class ArchiveListPage(ArchiveDirectory directory, SourceTitles titles, CatalogueStore store) : AdminPage
{
    private HashSet<Archive> published = [];

    public List<Archive> Archives { get; private set; } = [];

    public static string PathOf(Archive archive) =>
        $"archives/edit{QueryString.Create(archive.IsSource ? "source" : "holder", archive.Key)}";

    public bool IsPublic(Archive archive) => published.Contains(archive);

    public Task<ArchiveDetails> DetailsAsync(Archive archive) => directory.DetailsAsync(archive, Aborted);

    protected override async Task<IActionResult?> PrepareAsync()
    {
        await titles.LoadAsync(Aborted);
        var listed = (await directory.AllAsync(Aborted)).ConvertAll(one => one.Archive);
        published = [.. listed];

        await using var db = store.Staff();
        var sources = await db.Set<SourceRow>().OrderBy(row => row.Id).Select(row => row.Name).ToListAsync(Aborted);
        Archives = [.. sources.Prepend(SourceRow.Local).Select(source => Archive.OfSource(source, titles)).Union(listed)];
        return null;
    }
}
