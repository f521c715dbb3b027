namespace Filmgate.Gateway;

/// <summary>A relation's name as it reads from each end.</summary>
internal static class RelationNames
{
    /// <summary>The backward reading of a relation whose name is not known here.</summary>
    public const string LinkedFrom = "Linked from";

    // The name that records use, then its reading from the end that states it and from the other.
    private static readonly (string Type, string Forward, string Backward)[] Known =
    [
        ("part of", "Part of", "Has the part"), ("has part", "Has the part", "Part of"),
        ("variant of", "Variant of", "Has the variant"), ("has variant", "Has the variant", "Variant of"),
        ("version of", "Version of", "Has the version"), ("has version", "Has the version", "Version of"),
        ("has subject", "Has as subject", "Subject of"), ("has as subject", "Has as subject", "Subject of"),
        ("subject of", "Subject of", "Has as subject"),
        ("based on", "Based on", "Basis of"), ("remake of", "Remake of", "Remade as"), ("sequel to", "Sequel to", "Followed by"),
        ("derived from", "Derived from", "Source of"), ("copy of", "Copy of", "Copied to"), ("clone of", "Clone of", "Cloned to"),
        ("embodies", "Issued with", "Issued on"), ("incorporates", "Incorporates", "Incorporated in"),
        ("incorporated in", "Incorporated in", "Incorporates"), ("used", "Used", "Used in"), ("recorded", "Recording of", "Recorded in"),
        ("references", "Refers to", "Referred to in"), ("referenced by", "Referred to in", "Refers to"),
        ("replaces", "Replaces", "Replaced by"), ("replaced by", "Replaced by", "Replaces"),
        ("requires", "Requires", "Required by"), ("required by", "Required by", "Requires"),
        ("format of", "Format of", "Has the format"), ("has format", "Has the format", "Format of"),
        ("related to", "Related to", "Related to"),
    ];

    public static string Of(string? type, bool backwards)
    {
        var label = string.IsNullOrWhiteSpace(type) ? "Related to" : Phrases.Label(type);
        var plain = label.StartsWith("Is ", StringComparison.OrdinalIgnoreCase) ? label[3..] : label;
        var known = Array.Find(Known, name => name.Type.Equals(plain.Replace('-', ' '), StringComparison.OrdinalIgnoreCase));
        if (backwards)
        {
            return known.Backward ?? LinkedFrom;
        }

        return known.Forward ?? label;
    }
}
