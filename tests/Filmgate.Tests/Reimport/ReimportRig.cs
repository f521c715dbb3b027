using System.Text;
using Filmgate.Catalogue;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Reimport;

public abstract class ReimportRig : LayersRig
{
    private protected const string First = """
        Identifier,Title,Year,Director,Shelf,Visibility
        1,Harbour at Dawn,1931,Ann Example,Vault 1,
        2,Withdrawn film,1934,Bo Sample,Vault 2,private
        """;

    private protected Task<CommandResult> SheetAsync(string outcome, string sheet, params string[] options) =>
        FileAsync(outcome, "sheet.csv", sheet, options);

    private protected Task<CommandResult> FileAsync(string outcome, string name, string content, params string[] options) =>
        ExpectAsync(outcome, ["import", Gateway.Folder.Write(name, content), .. options]);

    private protected async Task<string> ExportAsync(string format, params string[] options) =>
        (await Gateway.RunAsync(["export", "--to", format, .. options])).Output;

    /// <summary>Every record that is not deleted, in outline.</summary>
    private protected async Task<List<string>> OutlinesAsync() =>
        (await RecordsAsync()).ConvertAll(row => Outline.Of(CatalogueXml.Read(row.Content.Document)));

    /// <summary>Every record that is not deleted, with its ids.</summary>
    private protected async Task<List<string>> DocumentsAsync() =>
        (await RecordsAsync()).ConvertAll(row => Encoding.UTF8.GetString(row.Content.Document));

    private protected static string Pbcore(string identifier, string title, string year = null) =>
        "<pbcoreDescriptionDocument xmlns='http://www.pbcore.org/PBCore/PBCoreNamespace.html'>"
        + (year is null ? "" : $"<pbcoreAssetDate>{year}</pbcoreAssetDate>")
        + (identifier is null ? "" : $"<pbcoreIdentifier source='Made up'>{identifier}</pbcoreIdentifier>")
        + $"<pbcoreTitle>{title}</pbcoreTitle></pbcoreDescriptionDocument>";
}
