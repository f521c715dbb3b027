namespace Filmgate.Harvester;

/// <summary>What harvests know of the gateway that makes them. Unlike their limits, this can be changed while a server runs.</summary>
/// <param name="FormerIdentifiers">The repository identifiers under which partners may still hold its records.</param>
internal sealed record OwnIdentity(string Contact, string RepositoryIdentifier, string[] FormerIdentifiers, AlertSettings Alerts);
