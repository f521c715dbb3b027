namespace Filmgate.Catalogue;

[Obsolete("It has no effect: each batch looks up the agents and collections that it mentions.")]
public sealed class KnownNames;
