using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>No file of an import can be read. Those that are spreadsheets may only need a mapping.</summary>
internal sealed class UnreadFilesException(string message, IReadOnlyList<SheetSurvey> sheets) : FilmgateException(message)
{
    public IReadOnlyList<SheetSurvey> Sheets => sheets;
}
