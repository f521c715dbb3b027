using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The request may be larger than the limit on files, so that a file somewhat over it gets a message beside its field.</summary>
[Authorize(Roles.Editor)]
[LargeForm(2 * Uploads.MostMegabytes)]
internal sealed class ImportPage(Uploads uploads, ProfileSet profiles, SourceList sources) : AdminPage
{
    private const long Megabyte = 1024 * 1024;

    [BindProperty]
    public string? Source { get; set; } = SourceRow.Local;

    [BindProperty]
    public string? Profile { get; set; }

    public IEnumerable<Choice> Profiles =>
        profiles.All.Select(profile => new Choice(profile.Name, profile.Title)).Prepend(new("", "Tell from the column headings"));

    public IEnumerable<string> OwnSources => Sources.Where(source => source.Url is null).Select(source => source.Name);

    private List<SourceInfo> Sources { get; set; } = [];

    /// <param name="replaces">An earlier upload that this one mends.</param>
    public async Task<IActionResult> OnPostAsync(List<IFormFile> files, Guid? replaces)
    {
        var source = Source?.Trim() ?? SourceRow.Local;
        Require(files.Count > 0, nameof(files), "Choose a file.");
        Require(
            files.Sum(file => file.Length) <= Uploads.MostMegabytes * Megabyte,
            nameof(files),
            $"The limit is {Uploads.MostMegabytes} MB. Split the file, and import one part at a time.");
        Require(
            source.Length <= SourceRow.MaxNameLength,
            nameof(Source),
            $"The name can have {SourceRow.MaxNameLength} characters at most.");
        Require(
            !Sources.Exists(other => other.Name == source && other.Url is not null),
            nameof(Source),
            $"{source} is a partner, and a harvest would delete what you import. Choose another name.");
        Upload? upload = null;
        if (!ModelState.IsValid
            || !await TryAsync(nameof(files), async () => upload = await uploads.SaveAsync(files, Actor, source, Profile, Aborted)))
        {
            return Page();
        }

        if (replaces is { } old && await uploads.FindAsync(old, Actor, Aborted) is { } mended)
        {
            await uploads.UpdateAsync(upload! with { Mapping = mended.Mapping, SavedAs = mended.SavedAs }, Aborted);
            await uploads.RemoveAsync(old);
        }

        return GoTo($"import/{upload!.Id}/columns?arrived=true");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Sources = await sources.AllAsync(Aborted);
        return null;
    }
}
