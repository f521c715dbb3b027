using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The step between the upload of a spreadsheet and its check, in which the archivist says where each column goes.</summary>
[Authorize(Roles.Editor)]
[LargeForm(megabytes: 30, values: 50_000)]
internal sealed class MappingPage(Uploads uploads, ProfileSet profiles, CatalogueStore store, SavedMappings saved, Jobs jobs)
    : AdminPage
{
    [FromRoute]
    public Guid Id { get; set; }

    /// <summary>The name under which the mapping is to be saved, if any.</summary>
    [BindProperty]
    public string? SaveAs { get; set; }

    public Upload Upload { get; private set; } = null!;

    /// <summary>That of the last mapping that could be used.</summary>
    public SheetTrial Trial { get; private set; } = null!;

    public MappingForm Form { get; private set; } = null!;

    public SheetMapping Layout => Trial.Sheets is [var first, ..] ? first.Chosen : Upload.Mapping;

    /// <summary>The profile of all the sheets; null if they have several.</summary>
    public string? BasedOn => Trial.Sheets.Select(sheet => sheet.Profile).Distinct().ToList() is [var only] ? only : null;

    public string? SavedProfile => Upload.SavedAs ?? Trial.Sheets.Select(sheet => sheet.SavedProfile).OfType<string>().FirstOrDefault();

    /// <summary>The sheets that are read, those that the reader passed over with a remark, and those that the archivist did.</summary>
    public IEnumerable<string> SheetNames => Trial.Sheets.Select(sheet => sheet.Sheet)
        .Union(Trial.OtherProblems.Select(problem => problem.Sheet))
        .OfType<string>()
        .Union(Layout.SkippedSheets);

    public IEnumerable<Choice> Profiles => profiles.All.Where(profile => profile.Mapping is null)
        .Select(profile => new Choice(profile.Name, profile.Title))
        .Prepend(new Choice("", "Tell from the column headings"));

    /// <summary>A mapping that is a file on disk cannot be saved again from here.</summary>
    private string? NameToSaveAs => SavedProfile is { } name && saved.FileOf(name) is null ? name : null;

    private string Check => $"import/{Id}";

    public string Plain(string message) => MappingChoices.WithoutCommands(uploads.WithoutFolder(Upload, message));

    /// <summary>The terms that the column's field has, to mend its cells with.</summary>
    public IEnumerable<string> TermsOf(ColumnSurvey column) => profiles.Get(SheetOf(column).Profile).Tables
        .SelectMany(table => table.Columns)
        .Where(target => target.Name == column.To && target.TypeList.IsEmpty)
        .SelectMany(target => target.TermList.Preferred)
        .Distinct();

    public SheetSurvey SheetOf(ColumnSurvey column) => Trial.Sheets.First(sheet => sheet.Columns.Contains(column));

    /// <param name="arrived">The files have just been uploaded, and go on to their check if there is nothing to decide.</param>
    public async Task<IActionResult> OnGetAsync(bool arrived)
    {
        Trial = Try(Upload);
        if (arrived && Upload.Mapping.Columns.Count > 0 && Trial.Sheets.Count == 0)
        {
            await KeepColumnsThatRemainAsync();
        }

        var wasTold = Upload is not { Profile: null, Mapping: { BasedOn: null, HeadingRow: null, Columns: [], SkippedSheets: [] } };
        var mayBeMended = Trial.Faults.Count > 0 && wasTold;
        var hasNothingToShow = Trial.Sheets.Count == 0 || (arrived && Trial.IsSettled(profiles));
        if (hasNothingToShow && !mayBeMended)
        {
            return GoTo(Check);
        }

        SaveAs = NameToSaveAs;
        Form = MappingForm.Of(Trial);
        return Page();
    }

    /// <param name="goesOn">Set by the button that leads to the check; else only the preview is wanted.</param>
    /// <param name="overwrites">A saved mapping of the name may be replaced.</param>
    public async Task<IActionResult> OnPostAsync(bool goesOn, bool overwrites, string? basedOn, string? layout, string? recognised)
    {
        SheetMapping mapping;
        try
        {
            Form = MappingForm.Posted(Request.Form);
            mapping = Form.ToMapping(JsonSerializer.Deserialize<SheetMapping>(layout ?? "", SheetMapping.Json) ?? SheetMapping.None);
        }
        catch (JsonException)
        {
            return BadRequest();
        }

        // The form holds all that a saved mapping said, so that one is no longer consulted, and what it said can be taken back.
        var chosen = Upload with
        {
            Mapping = mapping with { BasedOn = basedOn },
            Profile = Upload.Profile is null ? null : basedOn,
            SavedAs = recognised,
        };
        if (!await AdoptAsync(chosen))
        {
            KeepTypedIfItFits();
            return Page();
        }

        Form = MappingForm.Of(Trial);
        if (!goesOn || !Require(Trial.Question is null, WholeForm, "The file cannot be checked until its titles are found."))
        {
            return Page();
        }

        return await SaveAndGoOnAsync(overwrites);
    }

    /// <summary>Other headings or another profile make the choices about columns meaningless, so those are proposed afresh.</summary>
    public async Task<IActionResult> OnPostLayoutAsync(string? profile, int? headingRow, string[] sheet, string[] read)
    {
        Trial = Try(Upload);
        var before = Layout;
        var skipped = sheet.Except(read).ToList();
        var mapping = new SheetMapping { BasedOn = profile, HeadingRow = headingRow, SkippedSheets = skipped };
        if (profile == BasedOn && headingRow == before.HeadingRow && Trial.Sheets.Count > 0)
        {
            var kept = MappingForm.Of(Trial).ToMapping(mapping);
            mapping = kept with { Columns = [.. kept.Columns.Where(column => !skipped.Contains(column.Sheet ?? ""))] };
        }

        Require(headingRow is null or >= 0, nameof(headingRow), "Give the number of a row, or 0 if the sheet has no headings.");
        Require(sheet.Length == 0 || read.Length > 0, WholeForm, "Tick at least one sheet.");
        if (ModelState.IsValid && await AdoptAsync(Upload with { Mapping = mapping, Profile = null, SavedAs = SavedProfile }))
        {
            return GoTo($"{Check}/columns");
        }

        SaveAs = NameToSaveAs;
        Form = MappingForm.Of(Trial);
        return Page();
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Upload = (await uploads.FindAsync(Id, Actor, Aborted))!;
        return Upload is null ? GoTo(Check) : null;
    }

    private SheetTrial Try(Upload upload)
    {
        var named = profiles.All.FirstOrDefault(profile => profile.Name == upload.Profile);
        var reading = new SheetReading { Profile = named, Mapping = upload.Mapping, IsStored = IsStored };
        return SheetTrial.Run(profiles, uploads.PathsOf(upload), reading, Aborted);
    }

    private bool IsStored(string identifier)
    {
        using var db = store.Staff();
        return db.Set<RecordRow>().Any(row => row.Source.Name == Upload.Source && row.Identifier == identifier);
    }

    /// <summary>Keeps the mapping with the upload, unless it makes a file unreadable that was not so before.</summary>
    private async Task<bool> AdoptAsync(Upload chosen)
    {
        Trial = Try(chosen);
        if (Trial.Faults is [_, ..] faults)
        {
            var before = Try(Upload);
            if (faults.Except(before.Faults).FirstOrDefault() is { } caused)
            {
                ModelState.AddModelError(WholeForm, Plain(caused.Message));
                Trial = before;
                return false;
            }
        }

        jobs.Forget(Upload.CheckJob());
        Upload = await uploads.UpdateAsync(chosen, CancellationToken.None);
        return true;
    }

    /// <summary>A mended file takes over the mapping of the one before it, but may have lost some of its headings.</summary>
    private async Task KeepColumnsThatRemainAsync()
    {
        var mapping = Upload.Mapping;
        var present = MappingForm.ColumnsOf(Try(Upload with { Mapping = mapping with { Columns = [] } }));
        var remaining = mapping.Columns.Where(entry => present.Exists(column => entry.IsFor(column.Heading)));
        await AdoptAsync(Upload with { Mapping = mapping with { Columns = [.. remaining] } });
    }

    // The page may have been left open while the row of headings was changed in another.
    private void KeepTypedIfItFits()
    {
        var headings = MappingForm.ColumnsOf(Trial).Select(column => column.Heading);
        if (!headings.SequenceEqual(Form.Columns.Select(column => column.Shown.Heading)))
        {
            Form = MappingForm.Of(Trial);
        }
    }

    private async Task<IActionResult> SaveAndGoOnAsync(bool overwrites)
    {
        if (SaveAs?.Trim() is not { Length: > 0 } name || Trial.Sheets.Count == 0)
        {
            return GoTo(Check);
        }

        if (!await TryAsync(nameof(SaveAs), () => SaveAsync(name, overwrites)))
        {
            return Page();
        }

        return Done(Check, $"The mapping is saved as the profile {name}. A sheet with these headings is read by it from now on.");
    }

    private async Task SaveAsync(string name, bool overwrites)
    {
        await saved.SaveAsync(name, SheetSurvey.WholeMapping(Trial.Sheets), mayReplace: overwrites || name == Upload.SavedAs, Aborted);
        await uploads.UpdateAsync(Upload with { SavedAs = name }, CancellationToken.None);
    }
}
