using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal abstract class OneVocabularyPage : AdminPage
{
    protected const string InEffect = "It holds for all that is typed, imported or harvested from now on.";

    [FromRoute]
    public string Name { get; set; } = "";

    public VocabularyLayers Layers { get; private set; } = null!;

    /// <summary>What the form shows.</summary>
    public TermDraft Draft { get; protected set; } = new();

    public string Title => Layers.Open?.Title ?? Name;

    /// <summary>Under /admin.</summary>
    public string ListPath => $"vocabularies/{Uri.EscapeDataString(Name)}";

    public bool AsksToTakeOver => Draft.TakesOver || ModelState[TermDraft.TakesOverField]?.Errors.Count > 0;

    protected VocabularyEditor Editor => HttpContext.RequestServices.GetRequiredService<VocabularyEditor>();

    protected override Task<IActionResult?> PrepareAsync()
    {
        Layers = Editor.Find(Name)!;
        return Task.FromResult<IActionResult?>(Layers is null ? NotFound() : null);
    }

    /// <summary>Saves what was typed. If that is refused, the form shows it again with the reason beside its field.</summary>
    protected async Task<IActionResult> SaveAsync(TermDraft draft, Func<Task> save, string notice)
    {
        Draft = draft;
        try
        {
            await save();
            return Done(ListPath, notice);
        }
        catch (FieldException wrong)
        {
            ModelState.AddModelError(wrong.Field, wrong.Message);
        }
        catch (FilmgateException refusal)
        {
            ModelState.AddModelError(WholeForm, refusal.Message);
        }

        return Page();
    }
}
