using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class StepPage(StepRecorder recorder, TimeProvider clock) : CopyPage
{
    public Workflow Workflow { get; private set; } = null!;

    public WorkflowStep Step { get; private set; } = null!;

    public IEnumerable<(string Control, string Name, bool IsRequired)> Parameters =>
        Step.Required.Concat(Step.Parameters).Select((name, at) => ($"parameter-{at}", name, at < Step.Required.Count));

    /// <summary>What a control holds: what was posted, or at first today's date and nothing else.</summary>
    public string Typed(string control)
    {
        if (Request.HasFormContentType)
        {
            return Request.Form[control].ToString();
        }

        return control == "date" ? clock.GetLocalNow().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : "";
    }

    public async Task<IActionResult> OnPostAsync(string? agent, string? date, string? file, string? site, string? storage, string? note)
    {
        Require(agent is not null, nameof(agent), "Say who carried out the step.");
        Require(DateOnly.TryParseExact(date, "yyyy-MM-dd", out var day), nameof(date), "Give the date as year, month and day: 2024-03-17.");
        Require(Step.Makes is null || file is not null, nameof(file), "Give the new file an inventory code.");
        foreach (var (control, name, _) in Parameters.Where(parameter => parameter.IsRequired))
        {
            Require(!string.IsNullOrWhiteSpace(Request.Form[control]), control, $"This step needs the {name}.");
        }

        if (!ModelState.IsValid)
        {
            return Page();
        }

        var given = Parameters.Select(parameter => new StepParameter(parameter.Name, Request.Form[parameter.Control].ToString()));
        var entry = new StepEntry(Workflow, Step, agent ?? "", day, [.. given])
        {
            File = file?.Trim(),
            Site = site?.Trim(),
            Storage = storage?.Trim(),
            Note = note?.Trim(),
        };
        var next = entry.File is null ? $"holdings/{Id}" : Copy.ConsolePath();
        return await ChangeAsync(() => recorder.RecordAsync(Id, entry, Actor, Aborted), next, $"The step “{Step.Name}” was recorded.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Workflow = Workflows.FirstOrDefault(workflow => workflow.Name == Request.Query["workflow"])!;
        Step = Workflow?.Steps.FirstOrDefault(step => step.Name == Request.Query["step"])!;
        return await base.PrepareAsync() ?? (Step is null ? GoTo($"holdings/{Id}") : null);
    }
}
