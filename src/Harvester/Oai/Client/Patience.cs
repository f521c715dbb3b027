namespace Filmgate.Harvester;

/// <summary>How hard one request is tried. A pause that the partner asks for is kept in any case.</summary>
internal enum Patience
{
    /// <summary>With all the retries of the settings.</summary>
    Usual,

    /// <summary>Twice.</summary>
    Brief,

    /// <summary>Once, where a failure is an answer too.</summary>
    Once,

    /// <summary>Once, and waited for as long as the settings allow.</summary>
    LastTry,
}
