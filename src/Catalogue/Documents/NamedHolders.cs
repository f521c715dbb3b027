namespace Filmgate.Catalogue;

/// <summary>Who holds a work, a format or a copy.</summary>
internal static class NamedHolders
{
    /// <summary>PBCore has no field for the holder. The American Archive of Public Broadcasting gives it in an annotation.</summary>
    private const string NoteType = "organization";

    /// <summary>The holders that the level itself names, else the notes that name one.</summary>
    public static IEnumerable<Statement> HolderNames(this Entity level) => level.Statements.Where(level.NamesHolder);

    public static bool NamesHolder(this Entity level, Statement said) => said.Field switch
    {
        Field.Holder => true,
        Field.Note => NoteType.Equals(said.Type, StringComparison.OrdinalIgnoreCase) && LacksHolder(level),
        _ => false,
    };

    private static bool LacksHolder(Entity level) =>
        level.Kind is EntityKind.Work or EntityKind.Manifestation or EntityKind.Item && level.First(Field.Holder) is null;
}
