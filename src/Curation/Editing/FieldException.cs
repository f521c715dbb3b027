using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>A value that cannot be accepted, with the field of the form or request that it stood in.</summary>
internal sealed class FieldException(string field, string message) : FilmgateException(message)
{
    public string Field { get; } = field;
}
