using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A mistake on the command line that the parser cannot see.</summary>
internal sealed class UsageException(string message) : FilmgateException(message);
