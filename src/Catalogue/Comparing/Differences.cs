namespace Filmgate.Catalogue;

/// <summary>One thing that a change did.</summary>
/// <param name="Where">The kind and title of the entity.</param>
/// <param name="What">A field, or the kind of an entity that was added to it or removed.</param>
/// <param name="Before">Null for an addition.</param>
/// <param name="After">Null for a removal.</param>
internal sealed record Difference(string Where, string What, string? Before, string? After);

/// <summary>Compares two versions of a record. Entities are told by their ids.</summary>
internal sealed class Differences
{
    private readonly List<Difference> found = [];
    private readonly bool isByValue;

    private Differences(bool isByValue) => this.isByValue = isByValue;

    /// <summary>An entity that came or went is one difference.</summary>
    public static List<Difference> Between(RecordDocument before, RecordDocument after) => new Differences(false).Of(before, after);

    /// <summary>Each value of an entity that came or went is a difference, and a detail goes by its name.</summary>
    /// <param name="before">Null where there was no record, and so for <paramref name="after"/>.</param>
    public static List<Difference> OfValues(RecordDocument? before, RecordDocument? after)
    {
        if ((before ?? after) is not { } either)
        {
            return [];
        }

        var empty = new RecordDocument(Emptied(either.Root)) { IsPublished = either.IsPublished };
        return new Differences(true).Of(before ?? empty, after ?? empty);
    }

    private static Entity Emptied(Entity entity)
    {
        var empty = entity.CopyWithoutChildren();
        empty.Statements.Clear();
        return empty;
    }

    private static string Label(Entity entity) => entity switch
    {
        { Kind: EntityKind.Credit, Children: [var agent] } => agent.DisplayTitle(),
        { Kind: EntityKind.Relation } => $"{entity.Type} {entity.Target}".Trim(),
        _ => entity.DisplayTitle(),
    };

    private static string Shown(Statement said, string name)
    {
        var qualifiers = said.Qualifiers.Select(qualifier => $"{qualifier.Name} {qualifier.Value}");
        if (FileLinks.IsOne(said))
        {
            // The start of its name is enough to tell it from the record's others.
            return WithNotes($"Uploaded file {FileLinks.NameIn(said.Text)[..8]}", qualifiers, said.IsPrivate);
        }

        var type = said.Type == name ? null : said.Type;
        return WithNotes(said.Text, [type, said.Language, said.Scheme, .. qualifiers], said.IsPrivate);
    }

    private static string AsValue(Entity entity) =>
        WithNotes(Label(entity), entity.All(Field.Role).Select(role => role.Text), Privacy.Hides(entity));

    private static string WithNotes(string text, IEnumerable<string?> notes, bool isPrivate)
    {
        var remark = string.Join(", ", notes.Append(isPrivate ? "private" : null).OfType<string>());
        return remark.Length == 0 ? text : $"{text} ({remark})";
    }

    private static string YesNo(bool value) => value ? "yes" : "no";

    /// <summary>Whether people think of the entity as one value of its parent.</summary>
    private static bool IsValue(Entity entity) => entity.Kind is EntityKind.Credit or EntityKind.Relation or EntityKind.Collection;

    private List<Difference> Of(RecordDocument before, RecordDocument after)
    {
        Note(after.Root, "published", YesNo(before.IsPublished), YesNo(after.IsPublished));
        Compare(before.Root, after.Root);
        return found;
    }

    private void Compare(Entity before, Entity after)
    {
        Note(after, "type", before.Type, after.Type);
        Note(after, "key", before.Key, after.Key);
        Note(after, "target", before.Target, after.Target);
        Note(after, "private", YesNo(before.IsPrivate), YesNo(after.IsPrivate));
        foreach (var name in before.Statements.Concat(after.Statements).Select(NameOf).Distinct())
        {
            CompareField(before, after, name);
        }

        foreach (var removed in before.Children.Where(old => !after.Children.Exists(child => child.Id == old.Id)))
        {
            NoteRemoval(after, removed);
        }

        foreach (var child in after.Children)
        {
            CompareChild(after, before.Children.Find(old => old.Id == child.Id), child);
        }
    }

    private void CompareChild(Entity parent, Entity? before, Entity after)
    {
        if (before is null)
        {
            NoteAddition(parent, after);
        }
        else if (isByValue && after.Kind is EntityKind.Credit && before.Signature() != after.Signature())
        {
            Note(parent, after.Kind.XmlName(), AsValue(before), AsValue(after));
        }
        else
        {
            Compare(before, after);
        }
    }

    private void NoteAddition(Entity parent, Entity added)
    {
        if (isByValue && !IsValue(added))
        {
            Compare(Emptied(added), added);
            return;
        }

        Note(parent, added.Kind.XmlName(), null, isByValue ? AsValue(added) : Label(added));
    }

    private void NoteRemoval(Entity parent, Entity removed)
    {
        if (isByValue && !IsValue(removed))
        {
            Compare(removed, Emptied(removed));
            return;
        }

        Note(parent, removed.Kind.XmlName(), isByValue ? AsValue(removed) : Label(removed), null);
    }

    private void CompareField(Entity before, Entity after, string name)
    {
        List<string> ValuesOf(Entity entity) =>
            [.. entity.Statements.Where(said => NameOf(said) == name).Select(said => Shown(said, name))];

        var oldValues = ValuesOf(before);
        var newValues = ValuesOf(after);
        var removed = oldValues.Except(newValues).ToList();
        var added = newValues.Except(oldValues).ToList();
        for (var at = 0; at < Math.Max(removed.Count, added.Count); at++)
        {
            Note(after, name, removed.ElementAtOrDefault(at), added.ElementAtOrDefault(at));
        }
    }

    private string NameOf(Statement said) => isByValue && said is { Field: Field.Detail, Type: { } name } ? name : said.Field.XmlName();

    private void Note(Entity entity, string what, string? before, string? after)
    {
        if (before != after)
        {
            found.Add(new Difference($"{entity.Kind.XmlName()} {Label(entity)}", what, before, after));
        }
    }
}
