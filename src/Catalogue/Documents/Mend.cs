namespace Filmgate.Catalogue;

/// <summary>What reading did to one value of a source, beyond parsing it.</summary>
/// <param name="Field">Its name in catalogue XML, or "target" for that of a relation.</param>
/// <param name="After">The texts that stand for it now. None if it said nothing.</param>
/// <param name="Meaning">What it was taken for, such as "video" or "organisation".</param>
internal sealed record Mend(MendKind Kind, string Field, string Before, IReadOnlyList<string> After, string? Meaning = null)
{
    /// <summary>A value that keeps its text.</summary>
    public static Mend Taken(MendKind kind, Statement said, string meaning) =>
        new(kind, said.Field.XmlName(), said.Text, [said.Text], meaning);

    public static Mend Changed(MendKind kind, Statement said, IReadOnlyList<string> after) =>
        new(kind, said.Field.XmlName(), said.Text, after);

    /// <summary>Each kind among them once, in words.</summary>
    public static IEnumerable<string> KindsOf(IEnumerable<Mend> mends) => mends.Select(mend => mend.Kind.Name).Distinct();
}

/// <param name="IsRepair">The source had it wrong. Otherwise it only had no way to say what the value is.</param>
internal sealed record MendKind(string Name, bool IsRepair)
{
    public static MendKind Escapes { get; } = new("text escaped twice", IsRepair: true);

    public static MendKind Mojibake { get; } = new("garbled letters (mojibake)", IsRepair: true);

    public static MendKind Html { get; } = new("HTML in text", IsRepair: true);

    public static MendKind List { get; } = new("lists parted by semicolons", IsRepair: true);

    public static MendKind DepositDate { get; } = new("dates of deposit or encoding", IsRepair: true);

    public static MendKind MisplacedAddress { get; } = new("addresses moved to links", IsRepair: true);

    public static MendKind Link { get; } = new("links given their kind", IsRepair: false);

    public static MendKind NotAFilm { get; } = new("works that are not films", IsRepair: false);

    public static MendKind Organisation { get; } = new("names of organisations", IsRepair: false);
}
