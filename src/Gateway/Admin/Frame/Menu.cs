using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <param name="Path">Under /admin. The entry is the current one for every page below it too.</param>
internal sealed record MenuEntry(string Group, string Label, string Path, string Role = Roles.Reader);

internal static class Menu
{
    /// <summary>It shows how many are waiting.</summary>
    public static readonly MenuEntry Conflicts = new("Catalogue", "Conflicts", "/conflicts");

    public static readonly MenuEntry[] Entries =
    [
        new("", "Dashboard", ""),
        new("Catalogue", "Records", "/records"),
        new("Catalogue", "Entry forms", "/forms", Roles.Editor),
        new("Catalogue", "People and organisations", "/agents"),
        new("Catalogue", "Collections", "/collections"),
        new("Catalogue", "Holdings", "/holdings"),
        new("Catalogue", "Matches", "/matches", Roles.Editor),
        Conflicts,
        new("Exchange", "Sources", "/sources"),
        new("Exchange", "Import", "/import", Roles.Editor),
        new("Exchange", "Feeds", "/feeds"),
        new("Exchange", "Downloads", "/downloads"),
        new("Exchange", "Runs", "/runs"),
        new("Access", "Users", "/users", Roles.Admin),
        new("Access", "API keys", "/keys", Roles.Admin),
        new("Installation", "Settings", "/settings", Roles.Admin),
        new("Installation", "Archives' pages", "/archives", Roles.Admin),
        new("Installation", "Vocabularies", "/vocabularies", Roles.Admin),
        new("Installation", "Workflows", "/workflows", Roles.Admin),
        new("Installation", "Backups", "/backups", Roles.Admin),
    ];

    /// <summary>The list of works, agents or collections.</summary>
    public static MenuEntry ListOf(EntityKind kind) =>
        Array.Find(Entries, entry => entry.Path == (kind.IsShared() ? $"/{kind.XmlName()}s" : "/records"))!;

    public static bool IsAt(this MenuEntry entry, PathString path) =>
        path.StartsWithSegments("/admin" + entry.Path, out var rest) && (entry.Path.Length > 0 || rest.Value is null or "" or "/");
}
