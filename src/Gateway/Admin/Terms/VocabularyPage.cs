using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class VocabularyPage : OneVocabularyPage
{
    [FromQuery(Name = "q")]
    public string? Sought { get; set; }

    /// <summary>A page of those that were sought, each with its spellings from all layers.</summary>
    public List<TermLine> Terms { get; private set; } = [];

    public string LinkTo(string code) => Url.Content($"~/admin/{ListPath}/term?code={Uri.EscapeDataString(code)}");

    public Task<IActionResult> OnPostAsync(TermDraft draft) =>
        SaveAsync(draft, () => Editor.AddAsync(Name, draft, Aborted), $"“{draft.Label?.Trim()}” is added. {InEffect}");

    public Task<IActionResult> OnPostResetAsync() =>
        ChangeAsync(() => Editor.ResetAsync(Name, Aborted), ListPath, "All that was added here is taken away.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is { } refusal)
        {
            return refusal;
        }

        var lines = Layers.Fixed.Concat(Layers.Added).Concat(Layers.BuiltIn).ToLookup(line => line.Code);
        var sought = Wording.Fold(Sought ?? "");
        var meant = Layers.Whole.Find(Sought ?? "");
        var skip = Paging.Skip(Request);
        Terms =
        [
            .. Layers.Whole.Terms
                .Select(term => new TermLine(term.Code, term.Label, [.. lines[term.Code].SelectMany(line => line.Spellings)]))
                .Where(line => line.Cells.Any(cell => Wording.Fold(cell).Contains(sought, StringComparison.Ordinal)))
                .OrderBy(line => line.Code != meant?.Code)
                .ThenBy(line => Wording.Fold(line.Label), StringComparer.Ordinal)
                .Skip(skip)
                .Take(Paging.Size + 1),
        ];
        Paging = Paging.Trim(Terms, _ => skip + (long)Paging.Size);
        return null;
    }
}
