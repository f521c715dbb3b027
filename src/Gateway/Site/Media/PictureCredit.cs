using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>The small print under a picture or beside a document.</summary>
internal sealed record PictureCredit(string? Caption, string? Credit, RightsStatement? Rights)
{
    public bool IsEmpty => Caption is null && Credit is null && Rights is null;

    public static PictureCredit Of(WorkStill still) => Of(still.Links[0]) with { Caption = still.Caption };

    public static PictureCredit Of(Statement link) =>
        new(null, FileLinks.Qualifier(link, "credit"), RightsStatements.Find(FileLinks.Qualifier(link, "rights")));
}
