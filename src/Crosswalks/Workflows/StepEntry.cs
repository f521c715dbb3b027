using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A step of a workflow that someone carried out, ready to be entered in a record.</summary>
public sealed record StepEntry(Workflow Workflow, WorkflowStep Step, string Agent, DateOnly Date, IReadOnlyList<StepParameter> Parameters)
{
    /// <summary>A remark for staff only.</summary>
    public string? Note { get; init; }

    /// <summary>The inventory code of the file that the step made.</summary>
    public string? File { get; init; }

    /// <summary>Where that file is kept.</summary>
    public string? Storage { get; init; }

    /// <summary>The building or campus that the storage place is in.</summary>
    internal string? Site { get; init; }

    /// <summary>Enters the step on an item or unit. A step that makes a file adds it as a new item, derived from that one.</summary>
    /// <returns>The event.</returns>
    /// <exception cref="FilmgateException">The step is incomplete, or the record has no such item or unit.</exception>
    public Entity AddTo(RecordDocument document, long entityId)
    {
        var all = document.Root.AndDescendants();
        var subject = all.Find(entity => entity.Id == entityId && entity.Kind is EntityKind.Item or EntityKind.Unit)
            ?? throw new FilmgateException($"Entity {entityId} is not an item or a unit, so no step can be recorded on it.");
        var happening = Event();
        if (Step.Makes is null)
        {
            if (!string.IsNullOrWhiteSpace(File + Storage + Site))
            {
                throw new FilmgateException($"The step {Step.Name} makes no file, so it takes no inventory code, site or storage place.");
            }

            subject.Children.Add(happening);
            return happening;
        }

        if (string.IsNullOrWhiteSpace(File))
        {
            throw new FilmgateException($"The step {Step.Name} makes a file: give its inventory code.");
        }

        if (all.Exists(entity => entity.Key == File))
        {
            throw new FilmgateException($"The record already has something with the code \"{File}\".");
        }

        var above = all.FindAll(entity => entity.AndDescendants().Contains(subject));
        var file = NewFile(subject, above.FindLast(entity => entity.Kind is EntityKind.Item));
        file.Children.Add(happening);
        var isPrivate = above.Skip(1).Any(entity => entity.IsPrivate);
        var manifestation = new Entity(EntityKind.Manifestation) { Children = { file }, IsPrivate = isPrivate };
        var technical = happening.All(Field.Detail).Where(detail => detail.Type is "container" or "codec");
        var format = string.Join(", ", technical.Select(detail => detail.Text));
        if (format.Length > 0)
        {
            manifestation.Statements.Add(new Statement(Field.Carrier, format) { Type = "digital" });
        }

        above.FindLast(entity => entity.Kind is EntityKind.Variant)!.Children.Add(manifestation);
        return happening;
    }

    private Entity NewFile(Entity source, Entity? sourceItem)
    {
        source.Key ??= FormattableString.Invariant($"{source.Kind.XmlName()}-{source.Id}");
        var file = new Entity(EntityKind.Item)
        {
            Key = File,
            Type = "digital",
            Statements = { new(Field.Identifier, File!), new(Field.Generation, Step.Makes!) },
            Children = { new Entity(EntityKind.Relation) { Type = RelationTypes.DerivedFrom.Name, Target = source.Key } },
        };
        file.Statements.AddRange(sourceItem?.All(Field.Holder) ?? []);
        AddIfGiven(file, Field.Storage, Site, StorageSites.Type);
        AddIfGiven(file, Field.Storage, Storage);
        return file;
    }

    private Entity Event()
    {
        if (string.IsNullOrWhiteSpace(Agent))
        {
            throw new FilmgateException("Say who carried out the step.");
        }

        var given = Parameters.Where(parameter => !string.IsNullOrWhiteSpace(parameter.Value))
            .Select(parameter => new Statement(Field.Detail, parameter.Value.Trim()) { Type = NameOf(parameter) }).ToList();
        if (Step.Required.Except(given.Select(detail => detail.Type)).ToList() is [_, ..] missing)
        {
            throw new FilmgateException($"The step {Step.Name} needs: {string.Join(", ", missing)}.");
        }

        var agent = new Entity(EntityKind.Agent) { Statements = { new(Field.Name, Agent.Trim()) } };
        var happening = new Entity(EntityKind.Event)
        {
            Type = PreservationStep.EventType,
            Statements =
            {
                new(Field.Date, Date.ToString("O", null)),
                new(Field.Detail, Workflow.Name) { Type = PreservationStep.WorkflowDetail },
                new(Field.Detail, Step.Name) { Type = PreservationStep.StepDetail },
            },
            Children = { new(EntityKind.Credit) { Type = "contributor", Children = { agent } } },
        };
        happening.Statements.AddRange(given);
        AddIfGiven(happening, Field.PreservationNote, Note);
        return happening;
    }

    private static void AddIfGiven(Entity entity, Field field, string? text, string? type = null)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            entity.Statements.Add(new Statement(field, text) { Type = type });
        }
    }

    private string NameOf(StepParameter parameter) =>
        Step.AllParameters.FirstOrDefault(name => Wording.Same(parameter.Name, name)) ?? throw new FilmgateException(
            $"The step {Step.Name} has no parameter \"{parameter.Name}\".{Wording.Suggestion(parameter.Name, Step.AllParameters)} "
            + $"It takes: {string.Join(", ", Step.AllParameters.DefaultIfEmpty("none"))}.");
}
