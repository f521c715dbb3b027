using System.Text.RegularExpressions;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>
/// A vocabulary to which the console may add terms. In the others a code stands for something that the program does, so a new one would
/// mean nothing: those only take spellings.
/// </summary>
internal sealed record OpenVocabulary(string Name, string Title, string Purpose)
{
    public static readonly OpenVocabulary[] All =
    [
        new("roles", "Roles", "What a person or body did."),
        new("genres", "Genres", "Your own genres, which are suggested beside Filmgate's few."),
        new("forms", "Forms", "Your own forms of work, which are suggested beside Feature, Short and the like."),
        new("carriers", "Carriers", "What a copy is on."),
        new("gauges", "Gauges", "Widths of film and tape."),
        new("colours", "Colour", "Colour, black and white, and the like."),
        new("sounds", "Sound", "Whether there is sound."),
        new("media-types", "Media types", "The general nature of the content."),
        new("title-types", "Types of title", "What sort of title a title is."),
        new("date-types", "Types of date", "What a date is the date of."),
        new("language-usages", "Uses of a language", "Spoken, in subtitles, and the like."),
        new("languages", "Languages", "Those of ISO 639-3.")
        {
            CodeRule = "three small letters, of which qaa to qtz are free for your own use",
            IsCode = code => Regex.IsMatch(code, @"^[a-z]{3}\z"),
        },
        new("countries", "Countries", "Those of ISO 3166, past and present.")
        {
            CodeRule = "two or four capitals, of which XA to XZ are free for your own use",
            IsCode = code => Regex.IsMatch(code, @"^([A-Z]{2}){1,2}\z"),
        },
        new("rights", "Rights statements", "The statements that forms offer, and your own wordings of them.")
        {
            CodeRule = "the address of a statement or licence, such as http://creativecommons.org/licenses/by/3.0/de/",
            IsCode = code => RightsStatements.Find(code) is not null,
        },
        new("isil", "Institutions", "By their ISIL, which AVefi asks for.")
        {
            CodeRule = "the institution's ISIL, such as DE-MUS-407010",
            IsCode = code => Regex.IsMatch(code, @"^[A-Za-z0-9]{1,4}-[A-Za-z0-9:/-]{1,11}\z"),
        },
    ];

    /// <summary>What a code must be; null where it is made from the term's name.</summary>
    public string? CodeRule { get; init; }

    public Func<string, bool> IsCode { get; init; } = _ => true;

    /// <summary>One that only the archive has is open too.</summary>
    public static OpenVocabulary? Find(string name) => Array.Find(All, open => open.Name == name)
        ?? (Vocabularies.BuiltIn(name) is null ? new OpenVocabulary(name, name, "A list of your own.") : null);
}
