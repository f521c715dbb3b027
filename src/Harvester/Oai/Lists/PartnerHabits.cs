using System.Text.Json;
using System.Text.Json.Serialization;

namespace Filmgate.Harvester;

[JsonConverter(typeof(JsonStringEnumConverter<DateSpelling>))]
internal enum DateSpelling
{
    AsDeclared,
    DaysOnly,
    SecondsOnly,
}

/// <summary>How a partner must be asked, so that each harvest need not find it out again by failing.</summary>
internal sealed class PartnerHabits
{
    // Partners get mended, and the plain way is the cheapest for both sides.
    private static readonly TimeSpan Memory = TimeSpan.FromDays(30);

    public DateTime Since { get; init; }

    public bool WantsPost { get; set; }

    public bool FailsOnIdentify { get; set; }

    public bool FailsOnDates { get; set; }

    /// <summary>It leaves the day or second of <c>until</c> itself out of a list.</summary>
    public bool StopsBeforeUntil { get; set; }

    /// <summary>The last pass over everything met fewer items than it announced or proved to have. It holds until the next.</summary>
    public bool ListsTooFew { get; set; }

    public DateSpelling Spelling { get; set; }

    /// <summary>The kinds of list that have failed where another way then worked.</summary>
    public SortedSet<string> FailingLists { get; init; } = [];

    /// <summary>By prefix, the dates at which a list had to be cut into windows.</summary>
    public Dictionary<string, DateTime[]> Cuts { get; init; } = [];

    public static PartnerHabits Recall(string? json, DateTime now)
    {
        var known = Parse(json);
        if (known is not null && known.Since + Memory > now)
        {
            return known;
        }

        return new PartnerHabits { Since = now, ListsTooFew = known is { ListsTooFew: true } };
    }

    public static PartnerHabits? Parse(string? json) => json is null ? null : JsonSerializer.Deserialize<PartnerHabits>(json);

    public bool FailsOn(ListQuery list) => FailingLists.Contains(KindOf(list));

    public void NoteFailure(ListQuery list) => FailingLists.Add(KindOf(list));

    public void NoteSuccess(ListQuery list) => FailingLists.Remove(KindOf(list));

    /// <summary>Null where there is nothing to remember.</summary>
    public string? ToJson() => Describe().Count == 0 ? null : JsonSerializer.Serialize(this);

    public List<string> Describe()
    {
        (bool Applies, string Text)[] habits =
        [
            (WantsPost, "It is asked by POST."),
            (FailsOnIdentify, "It does not answer Identify."),
            (FailsOnDates, "It fails on dates, so it is asked for everything."),
            (StopsBeforeUntil, "It leaves out the last date of a window, so it is asked for one more."),
            (Spelling == DateSpelling.DaysOnly, "It takes dates only as days."),
            (Spelling == DateSpelling.SecondsOnly, "It takes dates only to the second."),
            (FailingLists.Count > 0, $"These lists are got in another way: {string.Join(", ", FailingLists)}."),
            (ListsTooFew, "It lists fewer records than it announces or has."),
            (Cuts.Count > 0, "It is read in windows of dates."),
        ];
        return [.. habits.Where(habit => habit.Applies).Select(habit => habit.Text)];
    }

    private static string KindOf(ListQuery list) => $"{list.Verb} in {list.Prefix}{(list.IsDated ? " with dates" : "")}";
}
