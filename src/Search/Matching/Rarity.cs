namespace Filmgate.Search;

/// <summary>What the rest of the catalogue says of how rare the things are that two records share. By default they are unique.</summary>
/// <param name="Namesakes">How many further works with the title one source holds.</param>
/// <param name="IsMakerProlific">The maker whom both credit has so many works that it says little of which one is meant.</param>
internal readonly record struct Rarity(int Namesakes, bool IsMakerProlific);
