namespace Filmgate.Search;

/// <summary>
/// The fields of a document. Raise <see cref="Layout"/> with any change to them or to what fills them: older indexes are then rebuilt.
/// </summary>
internal static class IndexFields
{
    public const string Layout = "6";

    /// <summary>
    /// That of release 0.1.0. Its documents can still be searched and shown, so they serve until each is replaced. They lack the fields
    /// that came later.
    /// </summary>
    public const string ReadableLayout = "1";

    public const string Title = "title";
    public const string Person = "person";
    public const string Subject = "subject";

    /// <summary>Whatever is in none of the three above.</summary>
    public const string Text = "text";

    /// <summary>Whole titles, each as one term. See <see cref="TitleKeys"/>.</summary>
    public const string TitleKey = "key";

    public const string Facet = "facet";

    /// <summary>Names that are not their person's value in the facet. See <see cref="CreatorNames"/>.</summary>
    public const string OtherCreatorNames = "alias";

    /// <summary>Each credited agent's <see cref="Filing"/> key, and then its id.</summary>
    public const string Agents = "agents";

    /// <summary>See <see cref="WorkMarks"/>.</summary>
    public const string Marks = "marks";

    /// <summary>The codes of the languages that a work states, for itself or for any of its texts.</summary>
    public const string Languages = "lang";

    /// <summary>The id of the merged work, as a term and as a number.</summary>
    public const string Id = "id";

    /// <summary>A packed <see cref="Search.SortValues"/>.</summary>
    public const string SortValues = "standing";

    public const string TitleOrder = "order";

    /// <summary>The stored <see cref="WorkSummary"/>.</summary>
    public const string Summary = "card";

    public static readonly string[] Worded = [Title, Person, Subject, Text];
}
