using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A value as a sheet has it, apart from the cell's other values.</summary>
internal readonly record struct CellValue(string Text, string? Type = null)
{
    /// <summary>What the text means, where its column shows more than the text alone does.</summary>
    public Parsed Parsed { get; init; }

    /// <summary>The unit that the heading gives a bare number.</summary>
    public string? Unit { get; init; }

    public ValueMarks? Marks { get; init; }

    public Statement As(Field field) => new(field, Text)
    {
        Code = Parsed.Code,
        Label = Parsed.Label,
        Doubt = Parsed.Doubt,
        Qualifiers = Unit is null ? [] : [new(ValueParser.Unit, Unit)],
    };
}

/// <summary>A value in a record: the entities that lead to it, and its statement unless it is an attribute.</summary>
internal sealed record FoundValue(ModelPath Path, Entity[] Chain, Statement? Statement, string Text)
{
    public Entity Owner => Chain[^1];

    public bool IsPrivate => (Statement is not null && Privacy.Hides(Statement)) || Array.FindIndex(Chain, 1, Privacy.Hides) >= 0;

    /// <summary>The place in <see cref="Chain"/> of the entity that exists only for this value; -1 if there is none.</summary>
    private int OwnEntity =>
        Path.Steps.FindIndex(step => step.IsOnePerValue) is >= 0 and var at ? Chain.Length - Path.Steps.Count + at : -1;

    public void Remove()
    {
        if (OwnEntity > 0)
        {
            Chain[OwnEntity - 1].Children.Remove(Chain[OwnEntity]);
        }
        else if (Statement is not null)
        {
            Owner.Statements.RemoveAll(other => ReferenceEquals(other, Statement));
        }
        else
        {
            PathWalk.SetAttribute(Owner, Path.Attribute!, null);
        }
    }

    /// <summary>
    /// Puts another value here, keeping the level and the type. It fails for another name, since a credit's roles were someone else's.
    /// </summary>
    public bool TryReplace(CellValue value, bool hasOwnType)
    {
        var at = Owner.Statements.FindIndex(other => ReferenceEquals(other, Statement));
        if (at < 0 || (OwnEntity > 0 && !IsNameCorrectedTo(value.Text)))
        {
            return false;
        }

        Owner.Statements[at] = value.As(Statement!.Field) with
        {
            Type = hasOwnType ? value.Type : Statement.Type,

            // The old value's scheme says nothing of the new one, unless the column gives it to all.
            Scheme = Path.Filters.GetValueOrDefault("scheme"),
            Language = Statement.Language,
            IsPrivate = Statement.IsPrivate,
        };
        return true;
    }

    /// <summary>An agent with a key is named so in other records too, and one letter may make another person.</summary>
    private bool IsNameCorrectedTo(string name) =>
        Owner is { Kind: EntityKind.Agent, Key: null } && Statement!.Field is Field.Name && Wording.Nearest(Text, [name]) is not null;
}
