using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>A partner could not be reached, or did not answer in OAI-PMH. The message shows no key in an address.</summary>
internal sealed class PartnerException(string message, Exception? inner = null) : FilmgateException(AddressSecrets.Masked(message), inner)
{
    /// <summary>Asking again may help.</summary>
    public bool IsTransient { get; init; }

    public bool IsUnreachable { get; init; }

    /// <summary>The partner answered, with an OAI-PMH error.</summary>
    public bool IsRefusal { get; init; }

    public int? Status { get; init; }

    public TimeSpan? RetryAfter { get; init; }
}
