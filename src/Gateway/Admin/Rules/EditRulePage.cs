using System.IO.Hashing;
using System.Text;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>What is done to a source's list of rules.</summary>
internal enum RuleStepKind
{
    Write,
    Remove,
    Up,

    /// <summary>Nothing: the same rules are replayed.</summary>
    Again,
}

/// <summary>Adds, changes, moves or removes one rule. Nothing is saved that has not been shown on the source's records.</summary>
[Authorize(Roles.Admin)]
internal sealed class EditRulePage(RuleEditor editor, RulePreview preview, Jobs jobs) : OneSourcePage
{
    private List<Rule> present = [];

    /// <summary>The rule's place in the list; null for a new one.</summary>
    [FromQuery]
    public int? At { get; set; }

    [FromQuery]
    public RuleKind? Kind { get; set; }

    [FromQuery]
    public RuleStepKind Step { get; set; }

    /// <summary>Null unless a rule is being written.</summary>
    public RuleForm? Form { get; private set; }

    public RuleChange? Change { get; private set; }

    public RuleForecast? Forecast { get; private set; }

    /// <summary>The rule was typed differently after its preview.</summary>
    public bool WasRetyped { get; private set; }

    /// <summary>Stands for the rules as the page found them.</summary>
    public string Seen => MarkOf(present);

    public static string MarkOf(IEnumerable<Rule> rules) =>
        Convert.ToHexString(XxHash3.Hash(Encoding.UTF8.GetBytes(Rule.WriteAll(rules))));

    public async Task OnGetAsync()
    {
        if (Step is not RuleStepKind.Write)
        {
            await PreviewAsync();
        }
    }

    public async Task<IActionResult> OnPostAsync(string? seen)
    {
        if (IsStale(seen))
        {
            return Refused($"{Home}/rules", RuleEditor.ChangedMeanwhile);
        }

        if (IsSound())
        {
            await PreviewAsync();
        }

        return Page();
    }

    public async Task<IActionResult> OnPostSaveAsync(string? seen, string? previewed)
    {
        var name = RulesPage.JobName(SourceId);
        if (IsStale(seen) || jobs.Find(name) is { IsRunning: true })
        {
            return Refused($"{Home}/rules", RuleEditor.ChangedMeanwhile);
        }

        if (!IsSound())
        {
            return Page();
        }

        var change = Proposed();
        WasRetyped = Form is not null && previewed != MarkOf(change.Rules);
        if (WasRetyped)
        {
            await PreviewAsync();
            return Page();
        }

        var actor = Actor;
        await jobs.RunAsync(
            name,
            async (job, stopping) => await editor.ChangeAsync(change, actor, run => job.Advance(run.Received, run.Expected), stopping));
        return GoTo($"{Home}/rules");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is { } refusal)
        {
            return refusal;
        }

        present = await editor.RulesAsync(SourceId, Aborted);
        if (!ModelState.IsValid || !NamesSomething())
        {
            return Refused($"{Home}/rules", "There is no such rule. Someone may have removed it.");
        }

        Form = Step is RuleStepKind.Write ? ReadForm() : null;
        return null;
    }

    private bool NamesSomething() => Step switch
    {
        RuleStepKind.Again => true,
        RuleStepKind.Write when At is null => Kind is not null,
        RuleStepKind.Up => At > 0 && At < present.Count,
        _ => At >= 0 && At < present.Count,
    };

    private RuleForm ReadForm()
    {
        var stored = At is { } at ? present[at] : null;
        var kind = stored?.Kind ?? Kind!.Value;
        if (Request.HasFormContentType)
        {
            return RuleForm.Read(kind, name => Request.Form[name]);
        }

        if (stored is not null)
        {
            return RuleForm.Of(stored);
        }

        // The commonest wish is filled in.
        if (kind is RuleKind.Keep && !Request.Query.ContainsKey(nameof(RuleForm.Field)))
        {
            return new RuleForm(kind) { Field = WorkKindField.FieldName, Values = WorkKindField.MovingImage };
        }

        return RuleForm.Read(kind, name => Request.Query[name]);
    }

    /// <summary>Only a place in the list can come to mean another rule.</summary>
    private bool IsStale(string? seen) => At is not null && seen != Seen;

    private bool IsSound()
    {
        if (Form is null)
        {
            return true;
        }

        if (Form.UnpartedLine is { } line)
        {
            ModelState.AddModelError(nameof(Form.Values), $"The line “{Words.Cut(line, 80)}” needs an equals sign after the old value.");
        }

        foreach (var fault in RuleCheck.FaultsOf(Form.ToRule()))
        {
            ModelState.AddModelError(fault.Part, fault.Message);
        }

        Require(At is not null || present.Count < RuleCheck.MostRules, WholeForm, RuleCheck.TooMany);
        return ModelState.IsValid;
    }

    private async Task PreviewAsync()
    {
        Change = Proposed();
        Forecast = await preview.OfAsync(Change, Aborted);
    }

    private RuleChange Proposed()
    {
        List<Rule> rules = [.. present];
        var at = At ?? rules.Count;
        switch (Step)
        {
            case RuleStepKind.Again:
                return new RuleChange(SourceId, present, rules, "Applied the rules again");
            case RuleStepKind.Remove:
                rules.RemoveAt(at);
                return new RuleChange(SourceId, present, rules, $"Removed: {present[at].Describe()}");
            case RuleStepKind.Up:
                rules.Reverse(at - 1, 2);
                return new RuleChange(SourceId, present, rules, $"Moved up: {present[at].Describe()}");
            case RuleStepKind.Write when At is not null:
                rules[at] = Form!.ToRule();
                return new RuleChange(SourceId, present, rules, $"Changed: {rules[at].Describe()}");
            default:
                rules.Add(Form!.ToRule());
                return new RuleChange(SourceId, present, rules, $"Added: {rules[at].Describe()}");
        }
    }
}
