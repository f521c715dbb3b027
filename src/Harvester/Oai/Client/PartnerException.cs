using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>A partner could not be reached, or did not answer in OAI-PMH. The message shows no key in an address.</summary>
internal sealed class PartnerException(string message, Exception? inner = null) : FilmgateException(AddressSecrets.Masked(message), inner)
{
    /// <summary>Asking again may help.</summary>
    public bool IsTransient { get; init; }

    public bool IsUnreachable { get; init; }

    public bool IsTimeout { get; init; }

    /// <summary>The partner answered, with this OAI-PMH error.</summary>
    public OaiError? Refusal { get; init; }

    /// <summary>Other requests fare no better: the partner is down, or sends every request astray.</summary>
    public bool IsGeneral { get; set; }

    public int? Status { get; init; }

    public TimeSpan? RetryAfter { get; init; }

    /// <summary>The fault may lie with this one request, and the partner has not told us to stay away.</summary>
    public bool AllowsDetour =>
        this is { RetryAfter: null, IsUnreachable: false, IsGeneral: false, Status: not (401 or 403 or 407 or 429) };
}
