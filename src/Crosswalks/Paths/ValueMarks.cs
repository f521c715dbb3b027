using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>What a mapping, or the cells beside a value, say of it beyond what its path does.</summary>
internal sealed record ValueMarks
{
    public string? Type { get; init; }

    public string? Scheme { get; init; }

    /// <summary>For a name, its roles, one to a line.</summary>
    public string? Roles { get; init; }

    /// <summary>The kind of credit that those roles give, if the path does not say.</summary>
    public string? CreditType { get; init; }

    public bool IsPrivate { get; init; }

    public void AddRolesTo(Entity credit)
    {
        credit.Type ??= CreditType;
        var roles = Roles?.Split('\n').Where(role => !credit.All(Field.Role).Any(said => Wording.Same(said.Text, role))) ?? [];
        credit.Statements.AddRange([.. roles.Select(role => new Statement(Field.Role, role))]);
    }
}
