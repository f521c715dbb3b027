using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Each file is stored or refused by itself, so that one bad file does not cost the sender the others.</summary>
[Authorize(Roles.Editor)]
[LargeForm(MostMegabytes + 1)]
internal sealed class AddFilesPage(FileIntake intake) : FileFormPage
{
    /// <summary>For all the files of one form.</summary>
    public const int MostMegabytes = 250;

    private int added;
    private int known;

    /// <summary>What became of the files that were not refused; null if there were none.</summary>
    public string? Outcome => (added, known) switch
    {
        (0, 0) => null,
        (_, 0) => $"Added {Phrases.Count(added, "file")}.",
        (0, _) => $"The record already has {Phrases.Count(known, "file")} that you chose. Nothing was added or described anew.",
        _ => $"Added {Phrases.Count(added, "file")}. The record already had {Phrases.Count(known, "other")}.",
    };

    public async Task<IActionResult> OnPostAsync(List<IFormFile> files)
    {
        Require(files.Count > 0, nameof(files), "Choose a file.");
        Require(!Record.IsDeleted, WholeForm, "The record is deleted. Bring it back from its history first.");
        if (!await TryAsync(WholeForm, CheckTyped) || !ModelState.IsValid)
        {
            return Page();
        }

        foreach (var file in files)
        {
            await AddAsync(file);
        }

        return ModelState.IsValid ? Done(List, Outcome!) : Page();
    }

    private Task CheckTyped()
    {
        Typed.Check();
        return Task.CompletedTask;
    }

    private async Task AddAsync(IFormFile file)
    {
        try
        {
            await using var content = file.OpenReadStream();
            var prepared = await intake.PrepareAsync(file.FileName, content, Aborted);
            if (await Files.AddAsync(RecordId, prepared, Typed, Actor, Aborted))
            {
                added++;
            }
            else
            {
                known++;
            }
        }
        catch (FilmgateException refusal)
        {
            ModelState.AddModelError(WholeForm, $"{FileIntake.PlainName(file.FileName)} was not added. {refusal.Message}");
        }
    }
}
