using Filmgate.Catalogue;

namespace Filmgate.Curation;

internal enum BulkAction
{
    Set,
    Add,
    Remove,
    Replace,
    Publish,
    Unpublish,

    /// <summary>Settles every conflict of a record for staff.</summary>
    KeepOurs,
    TakeTheirs,
}

/// <summary>One change to many records, as staff ask for it.</summary>
internal sealed record BulkRequest(BulkAction Action)
{
    public ValueName? Field { get; init; }

    /// <summary>Null for wherever the field belongs.</summary>
    public EntityKind? Level { get; init; }

    /// <summary>What is set or added, or what takes the place of <see cref="Find"/>.</summary>
    public string Value { get; init; } = "";

    /// <summary>What is replaced or removed. To remove all values, leave it empty.</summary>
    public string Find { get; init; } = "";

    /// <summary>Replaces the words wherever they stand in a value, and not only a whole value.</summary>
    public bool FindsWords { get; init; }

    /// <summary>What is set or added is for staff only.</summary>
    public bool IsPrivate { get; init; }

    public bool ChangesValue => Action is BulkAction.Set or BulkAction.Add or BulkAction.Remove or BulkAction.Replace;

    /// <summary>For the list of runs.</summary>
    public string Description => $"{Deed}{OnLevel}{(IsPrivate ? ", for staff only" : "")}";

    private string Deed => this switch
    {
        { Action: BulkAction.Set } => $"Set {Field?.Label} to {Quoted(Value)}",
        { Action: BulkAction.Add, Field.Name: ValueName.Collection } => $"Put in the collection {Quoted(Value)}",
        { Action: BulkAction.Add } => $"Add {Field?.Label} {Quoted(Value)}",
        { Action: BulkAction.Remove, Find: "" } => $"Remove every {Field?.Label}",
        { Action: BulkAction.Remove } => $"Remove {Field?.Label} {Quoted(Find)}",
        { Action: BulkAction.Replace } => $"Replace {Quoted(Find)} with {Quoted(Value)} in {Field?.Label}",
        { Action: BulkAction.KeepOurs } => "Keep our value in every conflict",
        { Action: BulkAction.TakeTheirs } => "Take the source's value in every conflict",
        _ => $"{Action}",
    };

    private string OnLevel => Level is { } level ? $", on each {level.XmlName()}" : "";

    private static string Quoted(string text)
    {
        const int Longest = 80;
        var letters = text.ReplaceLineEndings(" ").EnumerateRunes().ToList();
        return $"“{string.Concat(letters.Take(Longest))}{(letters.Count > Longest ? "…" : "")}”";
    }
}
