using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Harvesting;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Layers;

/// <summary>A serving gateway with an editor's key, and a partner.</summary>
public abstract class LayersRig : HarvestRig
{
    private protected ODataCalls Staff { get; private set; }

    private protected async Task ServeAsync()
    {
        await Gateway.ServeAsync();
        Staff = new ODataCalls(Gateway, await Gateway.Get<Gateway.ApiKeys>().AddAsync("ann", StaffRole.Editor, default));
    }

    /// <summary>Imports works in catalogue XML, each of which needs a key.</summary>
    private protected Task<JsonElement> ImportAsync(params string[] works)
    {
        var records = works.Select(work => System.Text.Encoding.UTF8.GetString(Documents.Xml(work)));
        return Gateway.JsonAsync("import", Gateway.Folder.Write("films.xml", $"<records>{string.Concat(records)}</records>"));
    }

    private protected Task<JsonElement> UndoAsync(JsonElement report) => Gateway.JsonAsync("undo", $"{report.GetProperty("run")}");

    private protected async Task<StoredRecord> RecordAsync(string identifier)
    {
        await using var db = Gateway.Get<CatalogueStore>().Staff();
        var id = await db.Set<RecordRow>().Where(row => row.Identifier == identifier).Select(row => row.Id).SingleAsync();
        return await Gateway.Get<RecordEditor>().LoadAsync(id, default);
    }

    private protected async Task EditAsync(string identifier, Action<RecordDocument> change) =>
        await Gateway.Get<RecordEditor>().ChangeAsync((await RecordAsync(identifier)).Id, null, change, "ann", default);

    private protected async Task<string> SaysAsync(string identifier) => Outline.Of((await RecordAsync(identifier)).Document);

    /// <summary>All that a harvester gets.</summary>
    private protected async Task<string> PublishedAsync(string prefix = "filmgate") =>
        string.Concat(await Gateway.OaiPagesAsync("ListRecords", $"metadataPrefix={prefix}"));
}
