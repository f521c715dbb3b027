using Filmgate.Catalogue;

namespace Filmgate.Curation;

internal sealed class MissingEntityException(long id)
    : FilmgateException($"Nothing in the catalogue has the id {id}. It may have been deleted.");

/// <summary>The change would break something else that the catalogue says.</summary>
internal sealed class EntityInUseException(string message) : FilmgateException(message);
