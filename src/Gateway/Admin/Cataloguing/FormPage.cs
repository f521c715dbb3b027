using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>What a form is about, as it is stored now.</summary>
/// <param name="Stored">Null for something new.</param>
/// <param name="Back">The page under /admin that it is reached from.</param>
internal sealed record FormSubject(
    EntityKind Kind, Entity? Stored, long Version, int SourceId, string Title, string Back, string BackLabel);

/// <summary>A cataloguing form. Whatever goes wrong, it comes back with all that was typed.</summary>
[Authorize(Roles.Editor)]
[LargeForm(megabytes: 30, values: 50_000)]
internal abstract class FormPage : AdminPage
{
    private const long NoVersion = -1;

    private const string Vanished = "It was deleted while you had it open. What you typed is still below. Copy it before you leave. "
        + "If the whole record was deleted, you can bring it back from its history in another tab, and save again.";

    public FormSubject Subject { get; private set; } = null!;

    public EntityForm Form { get; private set; } = null!;

    /// <summary>The version that the form's rows were read from.</summary>
    [BindProperty]
    public long Version { get; set; }

    public SideBySide? Conflict { get; private set; }

    /// <summary>Who saved the version that the form is in conflict with.</summary>
    public string Colleague { get; private set; } = "Someone else";

    /// <summary>What a relation's target may mean, when it may mean several things.</summary>
    public List<FoundEntity> Candidates { get; private set; } = [];

    /// <summary>The entity that was chosen as a relation's new target.</summary>
    [BindProperty]
    public long? TargetId { get; set; }

    /// <summary>Set by the button that goes on to the level below.</summary>
    [BindProperty]
    public bool GoesOn { get; set; }

    public void OnGet()
    {
        Form = EntityForm.Of(Subject.Stored ?? new Entity(Subject.Kind));
        Version = Subject.Version;
        Form.AddBlankRows(another: null);
    }

    public async Task<IActionResult> OnPostAsync(string? another)
    {
        Form = EntityForm.Posted(Subject.Kind, Request.Form);
        if (another is null && await SubmitAsync() is { } saved)
        {
            return saved;
        }

        Form.AddBlankRows(another);
        return Page();
    }

    /// <summary>Null if the address names nothing that can be edited.</summary>
    protected abstract Task<FormSubject?> LoadAsync();

    protected abstract Task<IActionResult> SaveAsync();

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Subject = (await LoadAsync() ?? VanishedSubject())!;
        return Subject is null ? NotFound() : null;
    }

    /// <summary>Writes the rows into an entity of an open record.</summary>
    protected async Task ApplyAsync(Edit edit, Entity entity)
    {
        var target = entity.Target;
        Form.ApplyTo(entity);
        entity.Target = TargetId is { } id ? await RelationKeys.ForAsync(edit, id, Subject.SourceId) : target;
    }

    /// <summary>Goes to the saved entity in its record, or on to the form of the level below.</summary>
    protected IActionResult Saved(long recordId, Entity entity)
    {
        var notice = $"The {FormLayout.Noun(entity.Kind)} was saved.";
        if (GoesOn && FormLayout.Below(entity.Kind) is { } below)
        {
            return Done($"records/{recordId}/add/{entity.Id}/{below.XmlName()}", notice);
        }

        return Done($"records/{recordId}", notice);
    }

    /// <summary>If a colleague has removed the thing meanwhile, the posted form is shown once more, so that its text is not lost.</summary>
    private FormSubject? VanishedSubject()
    {
        if (!Request.HasFormContentType || !XmlNames.TryParse(Request.Form["postedKind"].ToString(), out EntityKind kind))
        {
            return null;
        }

        return new FormSubject(kind, null, NoVersion, 0, $"This {FormLayout.Noun(kind)} cannot be saved", "records", "Records");
    }

    private async Task<IActionResult?> SubmitAsync()
    {
        if (!Require(Subject.Version != NoVersion, WholeForm, Vanished))
        {
            return null;
        }

        if (Subject.Stored is not null && Version != Subject.Version)
        {
            await ShowConflictAsync();
            return null;
        }

        foreach (var (control, message) in Form.Mistakes())
        {
            ModelState.AddModelError(control, message);
        }

        await ChooseTargetAsync();
        try
        {
            return ModelState.IsValid ? await SaveAsync() : null;
        }
        catch (EditConflictException)
        {
            await PrepareAsync();
            return await SubmitAsync();
        }
        catch (FilmgateException refusal)
        {
            var control = refusal is FieldException named ? $"{named.Field.ToLowerInvariant()}-0-0" : "";
            ModelState.AddModelError(Request.Form.ContainsKey(control) ? control : WholeForm, refusal.Message);
            return null;
        }
    }

    private async Task ChooseTargetAsync()
    {
        if (Form.RowsOf(PropertyGroup.Target) is not [{ IsUntouched: false, IsBlank: false } row])
        {
            TargetId = null;
            return;
        }

        var finder = HttpContext.RequestServices.GetRequiredService<EntityFinder>();
        Candidates = await finder.SearchAsync(Subject.SourceId, row.Values[0], Aborted);
        TargetId = Candidates.Find(candidate => Candidates.Count == 1 || candidate.Id == TargetId)?.Id;
        if (Candidates.Count == 0)
        {
            var advice = $"Nothing in any source is called “{row.Values[0]}”. Catalogue it first, or try a part of its title.";
            ModelState.AddModelError("target-0-0", advice);
            return;
        }

        Require(TargetId is not null, "target-0-0", "Several things fit. Choose one, and save again.");
    }

    private async Task ShowConflictAsync()
    {
        await using var db = HttpContext.RequestServices.GetRequiredService<CatalogueStore>().Staff();
        Colleague = await db.Set<ChangeRow>().Where(row => row.Sequence == Subject.Version).Select(row => row.Actor)
            .SingleOrDefaultAsync(Aborted) ?? Colleague;
        Conflict = SideBySide.Forms($"Saved by {Colleague}", EntityForm.Of(Subject.Stored!), "Typed by you", Form);
        Form.MergeWith(Subject.Stored!);
        Version = Subject.Version;
        Response.StatusCode = StatusCodes.Status409Conflict;
    }
}
