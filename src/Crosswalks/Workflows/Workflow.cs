using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The workflows that an installation knows.</summary>
/// <param name="ownFolder">The crosswalks folder of the data directory. It need not exist.</param>
public sealed class WorkflowSet(string? ownFolder, CrosswalkSet crosswalks)
    : DataFolder<Workflow>(ownFolder, crosswalks, "workflow", Workflow.Read);

/// <summary>The steps by which a carrier is preserved, in their order. It is a JSON file.</summary>
public sealed class Workflow
{
    /// <summary>The file's name, without its extension.</summary>
    [JsonIgnore]
    public string Name { get; private set; } = "";

    public required string Title { get; init; }

    public required IReadOnlyList<WorkflowStep> Steps { get; init; }

    /// <exception cref="FilmgateException">The workflow has no such step.</exception>
    public WorkflowStep Step(string name) => Steps.FirstOrDefault(step => Wording.Same(name, step.Name)) ?? throw new FilmgateException(
        $"The workflow {Name} has no step \"{name}\".{Wording.Suggestion(name, Steps.Select(step => step.Name))} "
        + $"Its steps are {string.Join(", ", Steps.Select(step => step.Name))}.");

    /// <summary>The steps that must come before this one and are not among those done.</summary>
    public IEnumerable<WorkflowStep> Skipped(WorkflowStep step, IEnumerable<PreservationStep> done) => Steps
        .TakeWhile(earlier => earlier != step)
        .Where(earlier => !earlier.Optional && !done.Any(past => Wording.Same(past.Step, earlier.Name)));

    internal static Workflow Read(DataFile file)
    {
        var workflow = file.Parse<Workflow>();
        workflow.Name = file.Name;
        var steps = workflow.Steps;
        var hasWholeSteps = steps.Count > 0 && steps.All(step => step is not null && !step.AllParameters.Contains(null));
        if (!hasWholeSteps || steps.DistinctBy(step => Wording.Fold(step.Name)).Count() < steps.Count)
        {
            throw file.Fault("it needs at least one step, and each step a name of its own");
        }

        return workflow;
    }
}

public sealed class WorkflowStep
{
    public required string Name { get; init; }

    public string? Help { get; init; }

    /// <summary>Whether later steps may follow without it.</summary>
    public bool Optional { get; init; }

    /// <summary>The parameters that must be given.</summary>
    public IReadOnlyList<string> Required { get; init; } = [];

    /// <summary>The parameters that may be given.</summary>
    public IReadOnlyList<string> Parameters { get; init; } = [];

    /// <summary>The generation of the file that the step makes, if it makes one.</summary>
    public string? Makes { get; init; }

    internal IEnumerable<string> AllParameters => Required.Concat(Parameters);
}
