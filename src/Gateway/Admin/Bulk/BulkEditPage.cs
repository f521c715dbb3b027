using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>Asks what is to change in the records that the address selects.</summary>
[Authorize(Roles.Editor)]
internal sealed class BulkEditPage(BulkEditor editor, CatalogueStore store, Jobs jobs) : AdminPage
{
    private const int TitlesShown = 5;

    private RecordSelection selection = new();

    public RecordFilter Filter => new(Request.Query);

    public BulkTab[] Tabs => selection.Mark is StaffMark.Conflicting ? [.. BulkTab.Settling, .. BulkTab.All] : BulkTab.All;

    public BulkTab Tab => Array.Find(Tabs, tab => tab.Name == Request.Query["do"]) ?? Tabs[0];

    public BulkForm Form { get; private set; } = new();

    public List<Choice> Fields { get; private set; } = [];

    /// <summary>What they all lack, if they were chosen for that.</summary>
    public string? Lacking => selection.Gap?.Words;

    public int Total { get; private set; }

    public List<string> FirstTitles { get; private set; } = [];

    /// <summary>Under /admin: this form for the same records, on any tab.</summary>
    public string PathOf(BulkTab tab) =>
        $"records/bulk{QueryString.Create(Request.Query.Where(pair => pair.Key is not ("do" or "draft"))).Add("do", tab.Name)}";

    /// <param name="draft">An earlier preview, whose form is to be changed.</param>
    public Task OnGetAsync(Guid draft)
    {
        var sought = Filter["match"] is "lacks" ? null : Filter["q"];
        var field = Filter["change"] is { Length: > 0 } named ? named : Filter["field"];
        Form = BulkDraft.Find(jobs, draft)?.Form ?? new BulkForm { Field = field, Find = Tab.HasField ? sought : null };
        return LoadAsync();
    }

    public async Task<IActionResult> OnPostAsync([FromForm(Name = "")] BulkForm form)
    {
        Form = form;
        BulkRequest request;
        try
        {
            request = form.ToRequest(Tab);
        }
        catch (FieldException wrong)
        {
            ModelState.AddModelError(wrong.Field, wrong.Message);
            await LoadAsync();
            return Page();
        }

        var id = Guid.NewGuid();
        var formPath = $"{PathOf(Tab)}&draft={id}";
        var listPath = Filter.ListPath;
        await jobs.RunAsync(
            BulkDraft.JobName(id),
            async (job, stopping) =>
                new BulkDraft(await editor.PreviewAsync(selection, request, job.Advance, stopping), form, formPath, listPath));
        return GoTo($"records/bulk/{id}");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        try
        {
            selection = await Filter.ReadAsync(HttpContext.RequestServices, Aborted);
        }
        catch (FilmgateException refusal)
        {
            return Refused("records", refusal.Message);
        }

        // With no tick at all, the filter alone would be left, and that is every record of the list.
        if (Request.Query.ContainsKey("ticked") && selection.Ids.Count == 0)
        {
            return Refused(Filter.ListPath, "Tick the records that you want to change first.");
        }

        return null;
    }

    private async Task LoadAsync()
    {
        await using var db = store.Staff();
        var rows = selection.In(db);
        Total = await rows.CountAsync(Aborted);
        var first = await rows.OrderByDescending(row => row.Id).Take(TitlesShown).Select(row => row.Content.Document).ToListAsync(Aborted);
        FirstTitles = first.ConvertAll(xml => Words.Cut(CatalogueXml.ReadStored(xml).Root.DisplayTitle(), 60));
        Fields = [new("", ""), .. await FieldChoices.AllAsync(db, Form.Field, Aborted)];
    }
}
