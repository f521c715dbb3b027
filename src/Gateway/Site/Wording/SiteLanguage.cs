using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Localization;

namespace Filmgate.Gateway;

/// <summary>One language of the site: its words, and how it writes numbers and dates. What it lacks is said in English.</summary>
/// <param name="culture">The invariant one for English, which so needs no ICU.</param>
/// <param name="phrasebook">Read when the first visitor needs it.</param>
/// <param name="names">Null to keep the vocabularies' English names of languages and countries.</param>
internal sealed partial class SiteLanguage(string tag, CultureInfo culture, Lazy<Phrasebook> phrasebook, PlatformNames? names = null)
    : IStringLocalizer
{
    public const string EnglishTag = "en";

    public static SiteLanguage English { get; } = new(EnglishTag, CultureInfo.InvariantCulture, new(() => new Phrasebook([])));

    /// <summary>As in <c>?lang=</c> and the lang attribute: de, pt-BR.</summary>
    public string Tag => tag;

    public CultureInfo Culture => culture;

    public Phrasebook Phrasebook => phrasebook.Value;

    /// <summary>What its speakers call it.</summary>
    public string Name { get; init; } = "English";

    public string Direction => culture.TextInfo.IsRightToLeft ? "rtl" : "ltr";

    private DateTimeFormatInfo Dates => field ??= GregorianDates();

    private string DayPattern => field ??= culture.Name.Length == 0 ? "d MMMM yyyy" : Weekday().Replace(Dates.LongDatePattern, "");

    private string MonthPattern => culture.Name.Length == 0 ? "MMMM yyyy" : Dates.YearMonthPattern;

    public LocalizedString this[string name] => Localised(name, Phrasebook.Find(new(null, name))?.Forms[0]);

    public LocalizedString this[string name, params object[] arguments] =>
        new(name, string.Format(culture, this[name].Value, arguments), this[name].ResourceNotFound);

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) =>
        Phrasebook.All.Select(phrase => Localised(phrase.Key.English, phrase.Value.Forms[0]));

    public string InSense(string context, string english) => Phrasebook.Find(new(context, english))?.Forms[0] ?? english;

    public string Counted(long number, string one, string many) =>
        Phrasebook.Find(new(null, one, many))?.For(number) ?? (number == 1 ? one : many);

    /// <summary>Null if it has no word for the label.</summary>
    public string? Label(string? context, string label) => Phrasebook.FindLabel(context, label) ?? context switch
    {
        LabelContexts.Language => Capitalised(names?.Language(label), culture),
        LabelContexts.Country => names?.Country(label),
        _ => null,
    };

    /// <summary>Null if it has no phrase of that shape. The longest phrase that fits says the most.</summary>
    public string? Message(string message)
    {
        var fitting =
            from phrase in Phrasebook.All
            where phrase.Key is { Context: LabelContexts.Message, Many: null } && MessagePattern.IsUsable(phrase.Key.English)
            let values = MessagePattern.ValuesIn(message, phrase.Key.English)
            where values is not null
            orderby phrase.Key.English.Length descending
            select string.Format(culture, phrase.Value.Forms[0], values);
        return fitting.FirstOrDefault();
    }

    public string Day(DateTime day) => day.ToString(DayPattern, Dates);

    public string Month(DateTime day) => day.ToString(MonthPattern, Dates);

    public static string? Capitalised(string? name, CultureInfo culture) =>
        string.IsNullOrEmpty(name) ? null : culture.TextInfo.ToUpper(name[0]) + name[1..];

    private static LocalizedString Localised(string english, string? translated) => new(english, translated ?? english, translated is null);

    [GeneratedRegex(@"^dddd[,،]?\s*|[,،]?\s*dddd[,،]?")]
    private static partial Regex Weekday();

    /// <summary>Years stand alone all over the site, so a whole date must not be in another calendar, as a Thai one is.</summary>
    private DateTimeFormatInfo GregorianDates()
    {
        var dates = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
        var gregorian = Array.Find(culture.OptionalCalendars, calendar => calendar is GregorianCalendar);
        if (dates.Calendar is not GregorianCalendar && gregorian is not null)
        {
            dates.Calendar = gregorian;
        }

        return dates;
    }
}
