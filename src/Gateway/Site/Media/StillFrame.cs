using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>A still in its frame. Where there is none, or it fails to load, the frame shows a stand-in.</summary>
/// <param name="Address">As the record has it.</param>
/// <param name="Label">A few characters for the stand-in, such as a year.</param>
internal sealed record StillFrame(string? Address, string? Label)
{
    public FileSize Size { get; init; } = FileSize.Small;

    /// <summary>For those who cannot see it. Beside a title it says nothing more, and has none.</summary>
    public string Description { get; init; } = "";

    public static StillFrame Of(SearchHit hit) => new(hit.Thumbnail, YearOf(hit.Years));

    public static StillFrame Of(Entity work) => new(WorkStills.Of(work).FirstOrDefault()?.SmallAddress, YearOf(work.Years()));

    public static string? YearOf(YearSpan? years) => years?.From.ToString(CultureInfo.InvariantCulture);
}
