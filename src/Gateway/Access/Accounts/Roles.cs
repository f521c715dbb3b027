using System.Security.Claims;
using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>The names of the roles, which are also those of the authorization policies, and what a request's caller is.</summary>
internal static class Roles
{
    public const string Reader = "reader";
    public const string Editor = "editor";
    public const string Admin = "admin";

    public static readonly string[] Names = [Reader, Editor, Admin];

    public static string Name(this StaffRole role) => Names[(int)role];

    /// <exception cref="FieldException">There is no such role.</exception>
    public static StaffRole Parse(string? name) => name?.Trim().ToLowerInvariant() switch
    {
        Reader => StaffRole.Reader,
        Editor => StaffRole.Editor,
        Admin => StaffRole.Admin,
        _ => throw new FieldException("Role", $"The role must be reader, editor or admin, not \"{name}\"."),
    };

    /// <summary>The caller's name in a record's history: the user's, or <c>key:NAME</c>.</summary>
    public static string Actor(this ClaimsPrincipal caller) =>
        caller.Identity?.Name ?? throw new InvalidOperationException("The caller is anonymous.");

    /// <summary>A caller who is in the role and in every lower one, so that <c>IsInRole("editor")</c> holds for an admin too.</summary>
    public static ClaimsPrincipal Caller(string scheme, string name, StaffRole role, params IEnumerable<Claim> more)
    {
        var roles = Names[..((int)role + 1)].Select(held => new Claim(ClaimTypes.Role, held));
        return new(new ClaimsIdentity([new(ClaimTypes.NameIdentifier, name), new(ClaimTypes.Name, name), .. roles, .. more], scheme));
    }
}
