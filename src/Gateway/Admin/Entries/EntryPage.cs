using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A profile as a form, for a new record or a stored one. Whatever goes wrong, it comes back with all that was typed.</summary>
[Authorize(Roles.Editor)]
[LargeForm(megabytes: 30, values: 50_000)]
internal sealed class EntryPage(ProfileSet profiles, RecordEditor records, EntryEditor editor) : AdminPage
{
    [FromRoute(Name = "profile")]
    public string? ProfileName { get; set; }

    [FromQuery(Name = "record")]
    public long? RecordId { get; set; }

    [BindProperty]
    public bool Publish { get; set; }

    public Profile Profile { get; private set; } = null!;

    /// <summary>Null for a new one.</summary>
    public StoredRecord? Record { get; private set; }

    public ProfileEntry Entry { get; private set; } = null!;

    public KnownRows Known { get; private set; } = null!;

    /// <summary>The name of the cell or the table that is to get one more blank.</summary>
    public string? Another { get; private set; }

    public string Back => Record is null ? "forms" : $"records/{Record.Id}";

    public async Task<IActionResult> OnGetAsync()
    {
        var entry = Record is null ? ProfileEntry.Blank(Profile) : ProfileEntry.Of(Profile, Record.Document);
        if (entry is null || Record is { IsDeleted: true })
        {
            return NotFound();
        }

        Entry = entry;
        foreach (var cell in Entry.Rows.SelectMany(row => row.Cells).Where(cell => cell.Column.IsLookUp))
        {
            cell.LookedUp = null;
        }

        return await ShowAsync();
    }

    /// <param name="goesOn">Set by the button that goes on to the next new record.</param>
    public async Task<IActionResult> OnPostAsync(string? another, bool goesOn)
    {
        Entry = EntryControls.Posted(Profile, Request.Form);
        Another = another;
        SavedEntry? saved = null;
        if (another is null)
        {
            await TryAsync(WholeForm, async () => saved = await SaveAsync());
        }

        if (saved is null)
        {
            return await ShowAsync();
        }

        if (saved.Warnings.Count > 0)
        {
            TempData[WarningKey] = Words.Cut($"Kept as typed: {string.Join(' ', saved.Warnings.Distinct())}", 400);
        }

        return Done(goesOn ? $"forms/{Profile.Name}" : $"records/{saved.RecordId}", "The record was saved.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Profile = ProfileEntry.WithForms(profiles).FirstOrDefault(profile => profile.Name == ProfileName)!;
        if (RecordId is { } id)
        {
            Record = await records.LoadAsync(id, Aborted);
        }

        var lacksRecord = Request.Query.ContainsKey("record") && Record is null;
        return Profile is null || lacksRecord ? NotFound() : null;
    }

    private Task<SavedEntry?> SaveAsync() =>
        Record is null ? editor.CreateAsync(Entry, Publish, Actor, Aborted) : editor.ChangeAsync(Record, Entry, Actor, Aborted);

    private async Task<IActionResult> ShowAsync()
    {
        Known = await editor.KnownRowsAsync(Profile, Record, Aborted);
        Entry.Children.AddRange(Profile.ChildTables.Where(table => table.Name == Another).Select(table => new EntryRow(table)));
        var cells = Entry.Rows.SelectMany((row, number) => EntryControls.Cells(row, EntryControls.RowName(number), context: null)).ToList();
        foreach (var named in cells.Where(named => named.Column.IsLookUp))
        {
            named.Cell.LookedUp ??= new EntryRow(named.Column.Referenced!);
        }

        foreach (var named in cells.SelectMany(named => named.NewRow.Prepend(named)).Where(named => named.Cell.Errors.Count > 0))
        {
            ModelState.AddModelError(named.First, named.InOwnWords(string.Join(' ', named.Cell.Errors)));
        }

        return Page();
    }
}
