using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class TermPage : OneVocabularyPage
{
    public Term Term { get; private set; } = null!;

    /// <summary>What the console says of the term; null if nothing.</summary>
    public TermLine? Added => Layers.Added.Find(line => line.Code == Term.Code);

    public bool MayBeRenamed => Layers.Open is not null && !Layers.Fixed.Exists(line => line.Code == Term.Code && line.Label.Length > 0);

    public bool IsOwn => !Layers.BuiltIn.Concat(Layers.Fixed).Any(line => line.Code == Term.Code);

    public string SpellingsIn(List<TermLine> layer) =>
        string.Join(", ", layer.Where(line => line.Code == Term.Code).SelectMany(line => line.Spellings));

    public void OnGet() => Draft = new TermDraft { Label = Term.Label, Spellings = string.Join('\n', Added?.Spellings ?? []) };

    public Task<IActionResult> OnPostAsync(TermDraft draft) =>
        SaveAsync(draft, () => Editor.ChangeAsync(Name, Term.Code, draft, Aborted), $"The term is saved. {InEffect}");

    public Task<IActionResult> OnPostRemoveAsync() =>
        ChangeAsync(() => Editor.RemoveAsync(Name, Term.Code, Aborted), ListPath, $"What was added here for “{Term.Label}” is taken away.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is { } refusal)
        {
            return refusal;
        }

        Term = Layers.Find(Request.Query["code"])!;
        return Term is null ? Refused(ListPath, "The list has no such term.") : null;
    }
}
