using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>One control of a row.</summary>
/// <param name="List">The name of its pick-list.</param>
/// <param name="IsClosed">It is a choice from the list, which otherwise only makes suggestions.</param>
internal sealed record FormPart(string Label, string? List = null, bool IsClosed = false);

/// <summary>Something stored in an entity, with the row that shows it.</summary>
internal sealed record StoredValue(object Value, FormRow Row);

/// <summary>A labelled field of a cataloguing form, and how its rows are read from an entity and written to it.</summary>
internal abstract record FormGroup(string Name, string Label, FormPart[] Parts)
{
    public string? Hint { get; init; }

    public bool IsLong { get; init; }

    /// <summary>It has exactly one row.</summary>
    public virtual bool IsSingle => false;

    /// <summary>Each row has a box that keeps it from the public.</summary>
    public virtual bool MayBePrivate => !IsSingle;

    public abstract IEnumerable<StoredValue> Read(Entity entity);

    /// <summary>Puts a row that was changed, emptied or added into the entity.</summary>
    /// <param name="old">What the row stood for; null if it is new.</param>
    public abstract void Write(Entity entity, StoredValue? old, FormRow row);

    /// <summary>What is wrong with a row that was changed or added.</summary>
    public virtual string? Mistake(FormRow row)
    {
        var hasParticulars = Parts.Index().Skip(1).Any(part => !part.Item.IsClosed && row.Values[part.Index].Length > 0);
        if (row is { IsBlank: true, Origin: null } && hasParticulars)
        {
            return $"{Label}: fill in the first box too, or empty the whole line.";
        }

        return null;
    }

    protected static string? OrNull(string text) => text.Length == 0 ? null : text;

    /// <summary>Replaces or removes a member of a list where it stands, or adds one after the last of its sort.</summary>
    protected static void Put<T>(List<T> list, T? old, T? fresh, Predicate<T> isSameSort)
        where T : class
    {
        var at = list.FindIndex(member => ReferenceEquals(member, old));
        if (at >= 0)
        {
            list.RemoveAt(at);
        }
        else
        {
            var last = list.FindLastIndex(isSameSort);
            at = last >= 0 ? last + 1 : list.Count;
        }

        if (fresh is not null)
        {
            list.Insert(at, fresh);
        }
    }

    protected StoredValue Show(object thing, bool isPrivate, params string?[] values)
    {
        var row = new FormRow(this, [.. values.Select(value => value ?? "")], isPrivate);
        row.Origin = row.Fingerprint;
        return new StoredValue(thing, row);
    }
}
