using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>What a citation says of a work, in any style. What the record does not say is left out.</summary>
internal sealed partial class CitedWork(MergedWork work, SourceTitles titles, string siteName, string siteUrl)
{
    private const int LongestAbstract = 2000;

    private static readonly string[] PublishingRoles = ["production-company", "publisher", "broadcaster"];

    private readonly Entity root = work.Document.Root;
    private readonly WorkHeading heading = new(work.Document.Root);

    public long Id => work.Id;

    public CitedKind Kind => CitedKind.Of(root, heading);

    public string Title => root.DisplayTitle();

    /// <summary>Null unless the visitor is shown a translation.</summary>
    public string? VisitorsTitle => root.ShownTitle()?.Text is { } shown && shown != Title ? shown : null;

    /// <summary>For a file, which is the same for every visitor.</summary>
    public string? TranslatedTitle =>
        root.TitlesByLanguage().FirstOrDefault(title => title.TypeCode is "translated" && title.Text != Title)?.Text;

    public string? Series => heading.Series == Title ? null : heading.Series;

    public List<CitedName> Makers => field ??= [.. heading.Makers.Where(agent => agent.First(Field.Name) is not null).Select(CitedName.Of)];

    public bool AreDirectors => heading.HasDirector;

    public YearSpan? Years => root.Years();

    /// <summary>The publisher of one edition among several is not the work's.</summary>
    public string? Publisher
    {
        get
        {
            var credits = heading.Whole.SelectMany(level => level.All(EntityKind.Credit)).ToList();
            var inRole = PublishingRoles.SelectMany(code => credits.Where(credit => HasRole(credit, code)));
            var plain = credits.Where(credit => credit.Type is "publisher" && credit.First(Field.Role) is null);
            return inRole.Concat(plain).SelectMany(credit => credit.Children).FirstOrDefault()?.First(Field.Name)?.Text;
        }
    }

    /// <summary>Its format if it has only one, else what kind of work it is; then its running time.</summary>
    public string Medium => Phrases.Join(", ", OnlyFormat ?? heading.KindLabel, heading.RunningTime)!;

    public string? Language => heading.All(Field.Language).FirstOrDefault(said => said.TypeCode is null or "spoken")?.Display;

    public string? Abstract => root.First(Field.Description) is { } said ? Phrases.Shorten(said.Text, LongestAbstract) : null;

    public IEnumerable<string> Keywords => root.All(Field.Subject).Select(subject => subject.Display).Distinct();

    /// <summary>Null where several hold it: only the reader knows whose copy was seen.</summary>
    public string? Holder => OnlyHolder?.Archive.Name;

    public string? HoldersReference
    {
        get
        {
            var references = OnlyHolder is null ? [] : HolderReferences.Quotable(work, OnlyHolder.Copies);
            return references is [var only] ? only : null;
        }
    }

    public string? Doi => root.All(Field.Identifier).Select(said => DoiPattern().Match(said.Text.Trim()))
        .FirstOrDefault(found => found.Success)?.Groups["doi"].Value;

    public string SiteName => siteName;

    public string Address => $"{siteUrl}/works/{work.Id}";

    private string? OnlyFormat => heading.Whole.Select(Gists.FormatOf).LastOrDefault(format => format is not null);

    private List<HolderSummary> Holders => field ??= HolderSummary.Of(work, titles);

    private HolderSummary? OnlyHolder => Holders is [var only] ? only : null;

    private static bool HasRole(Entity credit, string code) => credit.All(Field.Role).Any(role => Describer.IsRole(role, code));

    [GeneratedRegex(@"^(?:doi:\s*|https?://(?:dx\.)?doi\.org/)?(?<doi>10\.[0-9]{4,9}/[^\s{}\\]+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex DoiPattern();
}
