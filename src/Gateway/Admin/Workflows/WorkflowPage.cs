using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>One workflow's form. Adding, moving and removing a step show the form again, and save nothing.</summary>
[Authorize(Roles.Admin)]
internal sealed class WorkflowPage(WorkflowSet workflows, WorkflowEditor editor) : AdminPage
{
    private const string List = "workflows";

    /// <summary>Null for a new one.</summary>
    public Workflow? Workflow { get; private set; }

    public WorkflowDraft Draft { get; private set; } = new() { Steps = [new StepDraft()] };

    /// <inheritdoc cref="WorkflowEditor.VersionOf"/>
    public string Version { get; private set; } = "";

    /// <summary>The step that was just added or moved.</summary>
    public int? StepInFocus { get; private set; }

    public bool IsFromConsole => Workflow is not null && editor.IsFromConsole(Workflow.Name);

    /// <param name="up">The place of a step that is to change places with the one before it.</param>
    /// <param name="down">The same, with the one after it.</param>
    /// <param name="remove">The place of a step that is to go.</param>
    public async Task<IActionResult> OnPostAsync(WorkflowDraft draft, string? version, bool add, int? up, int? down, int? remove)
    {
        Draft = draft;
        Version = version ?? "";
        if (add || (up ?? down ?? remove) is not null)
        {
            Rearrange(add, up, down, remove);
            return Page();
        }

        return await ChangeAsync(SaveAsync, List, $"“{draft.Title?.Trim()}” is saved, and in use.");
    }

    public async Task<IActionResult> OnPostRemoveAsync()
    {
        if (Workflow is not { Name: var name })
        {
            return GoTo(List);
        }

        var notice = WorkflowEditor.IsBuiltIn(name) ? "The built-in workflow is in use again." : $"“{Workflow.Title}” is removed.";
        return await ChangeAsync(() => editor.RemoveAsync(name, Aborted), List, notice);
    }

    protected override Task<IActionResult?> PrepareAsync() => Task.FromResult(Load(Request.Query["name"]));

    private IActionResult? Load(string? name)
    {
        if (string.IsNullOrEmpty(name))
        {
            return null;
        }

        Workflow = workflows.All.FirstOrDefault(workflow => workflow.Name == name);
        if (Workflow is null)
        {
            return Refused(List, "There is no such workflow.");
        }

        if (workflows.FileOf(name) is { } file)
        {
            return Refused(List, $"The workflow is fixed: it is set in {file}.");
        }

        Draft = WorkflowDraft.Of(Workflow);
        Version = editor.VersionOf(name);
        return null;
    }

    private Task SaveAsync() =>
        Workflow is null ? editor.AddAsync(Draft, Aborted) : editor.ChangeAsync(Workflow.Name, Version, Draft, Aborted);

    private void Rearrange(bool add, int? up, int? down, int? remove)
    {
        var steps = Draft.Steps;
        if (add)
        {
            steps.Add(new StepDraft());
            StepInFocus = steps.Count - 1;
        }
        else if (up is > 0 and var lower && lower < steps.Count)
        {
            steps.Reverse(lower - 1, 2);
            StepInFocus = lower - 1;
        }
        else if (down is >= 0 and var upper && upper < steps.Count - 1)
        {
            steps.Reverse(upper, 2);
            StepInFocus = upper + 1;
        }
        else if (remove is >= 0 and var unwanted && unwanted < steps.Count)
        {
            steps.RemoveAt(unwanted);
            StepInFocus = Math.Min(unwanted, steps.Count - 1);
        }
    }
}
