using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>A workflow as its form holds it. The names of the properties are those of the controls.</summary>
internal sealed class WorkflowDraft
{
    public const int MostSteps = 50;

    private const int LongestName = 60;
    private const int LongestText = 500;

    public string? Title { get; set; }

    public List<StepDraft> Steps { get; set; } = [];

    public static WorkflowDraft Of(Workflow workflow) => new() { Title = workflow.Title, Steps = [.. workflow.Steps.Select(StepDraft.Of)] };

    /// <summary>The name of one step's control.</summary>
    public static string Control(int step, string property) => FormattableString.Invariant($"{nameof(Steps)}[{step}].{property}");

    /// <summary>A step in which nothing was typed is left out.</summary>
    /// <exception cref="FilmgateException">Something is missing, or could not be told apart when a step is recorded.</exception>
    public Workflow ToWorkflow()
    {
        var title = Text(Title, LongestName, nameof(Title)) ?? throw new FieldException(nameof(Title), "Give the workflow a title.");
        var steps = new List<WorkflowStep>();
        foreach (var (at, draft) in Steps.Index().Where(step => !step.Item.IsBlank))
        {
            var step = ToStep(draft, at);
            if (steps.Exists(earlier => Wording.Fold(earlier.Name) == Wording.Fold(step.Name)))
            {
                throw new FieldException(Control(at, nameof(draft.Name)), $"Two steps are called “{step.Name}”. Rename one.");
            }

            steps.Add(step);
        }

        if (steps.Count is 0 or > MostSteps)
        {
            throw new FilmgateException($"A workflow needs at least one step, and can have {MostSteps}.");
        }

        return new Workflow { Title = title, Steps = steps };
    }

    private static WorkflowStep ToStep(StepDraft draft, int at)
    {
        var name = Text(draft.Name, LongestName, Control(at, nameof(draft.Name))) ?? "";
        if (Wording.Fold(name).Length == 0)
        {
            throw new FieldException(Control(at, nameof(draft.Name)), "Give the step a name.");
        }

        // A recorded step has details of these two names already.
        HashSet<string> taken = [PreservationStep.WorkflowDetail, PreservationStep.StepDetail];
        return new WorkflowStep
        {
            Name = name,
            Help = Text(draft.Help, LongestText, Control(at, nameof(draft.Help))),
            Optional = draft.Optional,
            Required = Details(draft.Required, taken, Control(at, nameof(draft.Required))),
            Parameters = Details(draft.Parameters, taken, Control(at, nameof(draft.Parameters))),
            Makes = Text(draft.Makes, LongestName, Control(at, nameof(draft.Makes))),
        };
    }

    private static string[] Details(string? lines, HashSet<string> taken, string control)
    {
        var names = TypedText.Lines(lines);
        foreach (var name in names)
        {
            TypedText.Check(name, LongestName, control);
            if (Wording.Fold(name).Length == 0 || name.Contains('=', StringComparison.Ordinal))
            {
                throw new FieldException(control, $"“{name}” cannot name a detail. Use words, without =.");
            }

            if (!taken.Add(Wording.Fold(name)))
            {
                throw new FieldException(control, $"The step notes “{name}” already. Leave it out here, or call it something else.");
            }
        }

        return names;
    }

    private static string? Text(string? typed, int longest, string control)
    {
        var text = typed?.Trim() ?? "";
        TypedText.Check(text, longest, control);
        return text.Length == 0 ? null : text;
    }
}

internal sealed class StepDraft
{
    public string? Name { get; set; }

    public string? Help { get; set; }

    public bool Optional { get; set; }

    /// <summary>One to a line, as are the <see cref="Parameters"/>.</summary>
    public string? Required { get; set; }

    public string? Parameters { get; set; }

    public string? Makes { get; set; }

    public bool IsBlank => string.IsNullOrWhiteSpace(Name + Help + Required + Parameters + Makes);

    public static StepDraft Of(WorkflowStep step) => new()
    {
        Name = step.Name,
        Help = step.Help,
        Optional = step.Optional,
        Required = string.Join('\n', step.Required),
        Parameters = string.Join('\n', step.Parameters),
        Makes = step.Makes,
    };
}
