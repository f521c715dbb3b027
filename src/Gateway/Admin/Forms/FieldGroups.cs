using System.Collections.Frozen;
using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>How each field appears in a form: its label, pick-list, attributes and hint.</summary>
internal static class FieldGroups
{
    private static readonly FrozenDictionary<Field, StatementGroup> ByField = new StatementGroup[]
    {
        new(Field.Title, "Title", null, Particular.Type("Sort of title", "title-types", isClosed: true), Particular.Language),
        new(Field.Name, "Name", null) { Hint = "The first is shown. Add other forms of the name after it." },
        new(Field.Identifier, "Identifier", null, Particular.Scheme("Given by")),
        new(Field.Description, "Description", null, Particular.Language) { IsLong = true },
        new(Field.Subject, "Subject", null),
        new(Field.Genre, "Genre", "genres"),
        new(Field.Form, "Form", "forms"),
        new(Field.Date, "Date", null, Particular.Type("Date of what", "date-types", isClosed: true))
        {
            Hint = "1982, 1982-12-17, ca. 1975, 1970s",
        },
        new(Field.Country, "Country", "countries"),
        new(Field.Language, "Language", PickLists.Languages, Particular.Type("Used as", "language-usages", isClosed: true)),
        new(Field.Coverage, "Place or period shown", null, Particular.Type("Which", "coverage-types", isClosed: true)),
        new(Field.Rights, "Rights", PickLists.Rights)
        {
            Hint = "Choose a standard statement, which Europeana and DPLA need. Add another for your own words.",
        },
        new(Field.Link, "Link", null, Particular.Type("Leads to", "link-types", isClosed: true))
        {
            Shows = said => !FileLinks.IsOne(said),
        },
        new(Field.Role, "Role", "roles"),
        new(Field.MediaType, "Media type", "media-types"),
        new(Field.Carrier, "Carrier", "carriers", Particular.Type("Physical or digital", "carrier-types", isClosed: true)),
        new(Field.Gauge, "Gauge", "gauges"),
        new(Field.Duration, "Duration", null) { Hint = "88 min, 1:28:00" },
        new(Field.Length, "Length", null) { Hint = "2400 m, 400 ft" },
        new(Field.Sound, "Sound", "sounds"),
        new(Field.Colour, "Colour", "colours"),
        new(Field.AspectRatio, "Aspect ratio", "aspect-ratios"),
        new(Field.Generation, "Generation", "generations"),
        new(Field.Holder, "Holding institution", null),
        new(Field.Note, "Note", null) { IsLong = true },
        new(Field.Detail, "Other detail", null, Particular.Type("About")) { Hint = "Whatever has no field: Triacetate, about base." },
        new(Field.Storage, "Storage place", null)
        {
            Hint = "Within the site, from large to small: Vault 2, rack 14",
            Shows = said => !StorageSites.IsSite(said.Type),
        },
        new(Field.Address, "Address", null) { IsLong = true },
        new(Field.Ownership, "Owner", null, Particular.Qualifier("From", "from"), Particular.Qualifier("To", "to")),
        new(Field.PreservationNote, "Preservation note", null) { IsLong = true },
    }.ToFrozenDictionary(group => group.Field);

    /// <summary>It stands before the storage place.</summary>
    public static StatementGroup Site { get; } = new(Field.Storage, "Site", PickLists.Sites)
    {
        Name = StorageSites.Type,
        Hint = "The building or campus: what one fire or flood could reach",
        OwnType = StorageSites.Type,
        Shows = said => StorageSites.IsSite(said.Type),
    };

    public static StatementGroup Of(Field field) => ByField.GetValueOrDefault(field) ?? new(field, Phrases.Label(field.XmlName()), null);
}
