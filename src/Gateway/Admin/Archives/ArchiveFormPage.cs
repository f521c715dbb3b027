using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>What the public page of one archive says. Each box is a setting.</summary>
internal sealed class ArchiveFormPage(
    ArchiveDirectory directory, SourceTitles titles, CatalogueStore store, Settings settings, ConsoleFileWriter writer)
    : ArchiveListPage(directory, titles, store)
{
    private static readonly SettingField Title = new("Name", "Name", "What visitors call it. Spell it as records name the holder.");

    /// <summary>The key of each is the last part of its setting's.</summary>
    private static readonly SettingField[] Parts =
    [
        new("Description", "Description", "What it is and what it collects.", "textarea"),
        new("Viewing", "How to ask for a viewing", "Such as opening hours, notice, fees and who may come.", "textarea"),
        new("Email", "E-mail address", "Where visitors write to. It is public.", "email"),
        new("Website", "Web site", "Its home page, or its form for requests."),
        new("Address", "Address", "Where visitors go or send a letter, and a telephone number. It is public.", "textarea"),
    ];

    [FromQuery]
    public string? Source { get; set; }

    [FromQuery]
    public string? Holder { get; set; }

    public Archive Archive { get; private set; } = null!;

    /// <summary>A holder goes by the name that records give it.</summary>
    public SettingField[] Boxes => Archive.IsSource ? [Title, .. Parts] : Parts;

    public string? WhereFixed(SettingField box) => settings.WhereFixed(KeyOf(box));

    public string Present(SettingField box) => settings[KeyOf(box)] ?? "";

    /// <summary>What the page first showed. Only what differs from that is saved, so a colleague's change to another box stands.</summary>
    public string Shown(SettingField box) => Posted(box.ShownKey) ?? Present(box);

    public string Typed(SettingField box) => Posted(box.Key) ?? Shown(box);

    public async Task<IActionResult> OnPostAsync()
    {
        var changed = Array.FindAll(Boxes, box => WhereFixed(box) is null && Typed(box) != Shown(box));
        foreach (var box in changed)
        {
            var fault = ArchiveDetails.FaultIn(box.Key, Typed(box));
            Require(fault is null, box.Key, $"{box.Label} {fault}.");
        }

        if (!ModelState.IsValid)
        {
            return Page();
        }

        ConsoleFiles Set(ConsoleFiles files, SettingField box) => files.WithText(Settings.ConsolePath(KeyOf(box)), Typed(box));
        await writer.ChangeAsync(files => changed.Aggregate(files, Set), Aborted);
        return Done(PathOf(Archive), "The page is saved.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        await base.PrepareAsync();
        if (Archives.Find(archive => archive.Key == (archive.IsSource ? Source : Holder)) is not { } found)
        {
            return NotFound();
        }

        Archive = found;
        return null;
    }

    private string KeyOf(SettingField box) => box == Title ? KnownSettings.SourceTitlePrefix + Archive.Key : Archive.SettingKey(box.Key);

    private string? Posted(string control)
    {
        if (!Request.HasFormContentType || !Request.Form.TryGetValue(control, out var text))
        {
            return null;
        }

        return text.ToString().ReplaceLineEndings("\n").Trim();
    }
}
