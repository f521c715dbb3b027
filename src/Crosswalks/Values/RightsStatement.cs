namespace Filmgate.Crosswalks;

/// <summary>How freely a work may be used again.</summary>
internal enum Reuse
{
    Open,
    Restricted,
    Closed,
}

/// <summary>A statement of rightsstatements.org, or one version and port of a Creative Commons tool.</summary>
/// <param name="Code">Its canonical address: with http and a closing slash.</param>
/// <param name="Name">What its versions and ports have in common, such as InC or by-sa.</param>
/// <param name="Meaning">What it lets people do, in plain words.</param>
internal sealed record RightsStatement(string Code, string Name, string Label, string Meaning, Reuse Reuse, bool IsTakenByEuropeana);
