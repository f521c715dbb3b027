using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>A still in its frame. Where there is none, or it fails to load, the frame shows a stand-in.</summary>
/// <param name="Address">As the record has it.</param>
/// <param name="Label">A few characters for the stand-in, such as a year.</param>
internal sealed record StillFrame(string? Address, string? Label)
{
    /// <summary>The address to take if the first may not be shown.</summary>
    public string? Spare { get; init; }

    public FileSize Size { get; init; } = FileSize.Small;

    /// <summary>For those who cannot see it. Beside a title it says nothing more, and has none.</summary>
    public string Description { get; init; } = "";

    public static StillFrame Of(SearchHit hit) => Of(hit.Thumbnail, YearOf(hit.Years));

    public static StillFrame Of(Entity work) => Of(WorkStills.ForLists(work), YearOf(work.Years()));

    public static StillFrame Of(ListStill? still, string? label) => new(still?.Address, label) { Spare = still?.Upload };

    public static string? YearOf(YearSpan? years) => years?.From.ToString(CultureInfo.InvariantCulture);
}
