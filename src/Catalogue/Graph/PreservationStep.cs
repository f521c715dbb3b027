namespace Filmgate.Catalogue;

/// <summary>
/// One recorded step of a workflow. In a record it is a preservation event whose details name the step and its parameters.
/// </summary>
/// <param name="EntityId">The item or unit that it was done to, or that it made.</param>
public sealed record PreservationStep(
    long EventId,
    long EntityId,
    string? Workflow,
    string? Step,
    string? Date,
    IReadOnlyList<string> Agents,
    IReadOnlyList<StepParameter> Parameters)
{
    public const string EventType = "preservation";
    public const string WorkflowDetail = "workflow";
    public const string StepDetail = "step";

    /// <summary>The steps recorded on an entity and on its units, by date.</summary>
    public static List<PreservationStep> Of(Entity entity) =>
    [
        .. entity.All(EntityKind.Event)
            .Where(happening => string.Equals(happening.Type, EventType, StringComparison.OrdinalIgnoreCase))
            .Select(happening => From(happening, entity))
            .Concat(entity.All(EntityKind.Unit).SelectMany(Of))
            .OrderBy(step => step.Date, StringComparer.Ordinal),
    ];

    private static PreservationStep From(Entity happening, Entity subject)
    {
        var details = happening.All(Field.Detail).ToList();
        var parameters = details.Where(detail => detail.Type is not (WorkflowDetail or StepDetail));
        var date = happening.First(Field.Date);
        return new(
            happening.Id,
            subject.Id,
            details.Find(detail => detail.Type == WorkflowDetail)?.Text,
            details.Find(detail => detail.Type == StepDetail)?.Text ?? happening.PreferredTitle()?.Text,
            date?.Code ?? date?.Text,
            [.. happening.All(EntityKind.Credit).Select(credit => credit.Children[0].DisplayTitle())],
            [.. parameters.Select(detail => new StepParameter(detail.Type ?? "", detail.Text))]);
    }
}

public sealed record StepParameter(string Name, string Value);
