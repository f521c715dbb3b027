using System.Globalization;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The archive's settings. It is also the second step of the set-up.</summary>
[Authorize(Roles.Admin)]
[LargeForm(megabytes: 30)]
internal sealed class SettingsPage(
    SettingsEditor editor, Settings settings, Identity identity, Branding branding, ScheduledBackups backups, ILogger<SettingsPage> log)
    : AdminPage
{
    public const string LogoKey = "Site:Logo";

    [FromQuery(Name = "first")]
    public bool IsFirstRun { get; set; }

    [BindProperty]
    public ScheduleForm Schedule { get; set; } = new();

    public Identity Identity => identity;

    public bool HasUploadedLogo => Logo.In(settings.ConsoleFiles) is not null;

    /// <summary>The form asks whether every OAI identifier is really to change.</summary>
    public bool AsksToRename { get; private set; }

    public bool IsTicked(string control) => Posted(control) is "true";

    public string? WhereFixed(string key) => settings.WhereFixed(key);

    /// <summary>What the page first showed, which after a refusal is not what is set now if a colleague has saved meanwhile.</summary>
    public string Shown(SettingField field) => Posted(field.ShownKey) ?? Present(field);

    public string Typed(SettingField field) => Posted(field.Key) ?? Shown(field);

    public string Present(SettingField field) => field switch
    {
        _ when field == SettingField.FormerIdentifiers => string.Join(", ", identity.FormerIdentifiers),
        _ when field == SettingField.Tagline => branding.Tagline,
        _ when field == SettingField.Colour => branding.Colour.ToString(),
        _ when field == SettingField.OutsideMedia => new MediaAddresses(settings).State,
        _ when field == SettingField.BackupSchedule => backups.Plan().When,
        _ when field == SettingField.BackupFolder => settings[field.Key] ?? "backups",
        _ when field == SettingField.BackupsKept => backups.Plan().Keep.ToString(CultureInfo.InvariantCulture),
        _ => settings[field.Key] ?? "",
    };

    public void OnGet() => Schedule = FormOf(Present(SettingField.BackupSchedule));

    /// <param name="renames">The admin has agreed that every OAI identifier changes.</param>
    public async Task<IActionResult> OnPostAsync(IFormFile? logo, bool removesLogo, bool renames)
    {
        var changes = Changes();
        await CheckAsync(changes, renames);
        var uploaded = await CheckedAsync(logo);
        if (!ModelState.IsValid)
        {
            // A browser empties the box of a file when the form comes back.
            Require(uploaded is null, nameof(logo), "The logo is good, but was not saved either. Choose it again.");
            return Page();
        }

        var changesLogo = (uploaded is not null || removesLogo) && WhereFixed(LogoKey) is null;
        await editor.SaveAsync(changes, files => changesLogo ? files.With(Logo.ConsolePath, uploaded?.Bytes) : files, Aborted);
        foreach (var (field, text) in changes)
        {
            log.LogInformation("{User} sets {Key} to \"{Text}\".", Actor, field.Key, text);
        }

        return Done(IsFirstRun ? "" : "settings", "The settings are saved, and in effect.");
    }

    private static ScheduleForm FormOf(string schedule) =>
        ScheduleForm.Parse(schedule.Equals(BackupPlan.Off, StringComparison.OrdinalIgnoreCase) ? null : schedule);

    private string? Posted(string control) =>
        Request.HasFormContentType && Request.Form.TryGetValue(control, out var text) ? text.ToString().Trim() : null;

    private Dictionary<SettingField, string> Changes()
    {
        var open = SettingField.All.Where(field => WhereFixed(field.Key) is null && Posted(field.ShownKey) is not null).ToList();
        var changes = open.Where(field => Typed(field) != Shown(field)).ToDictionary(field => field, Typed);
        var schedule = SettingField.BackupSchedule;
        if (open.Contains(schedule) && Schedule.Text != FormOf(Shown(schedule)).Text)
        {
            changes[schedule] = Schedule.Repeat is "never" ? BackupPlan.Off : Schedule.Text;
        }

        return changes;
    }

    private async Task CheckAsync(Dictionary<SettingField, string> changes, bool renames)
    {
        Require(Schedule.Repeat is not ("daily" or "weekly") || Schedule.Time is not null, "Schedule.At", "Give a time, such as 02:00.");
        Require(Schedule.Repeat is not "cron" || Schedule.Text.Length > 0, "Schedule.Cron", "Give a cron expression, such as 0 2 * * 1-5.");
        foreach (var (field, text) in changes)
        {
            if (editor.FaultIn(field, text) is { } fault)
            {
                Refuse(field, fault);
            }
            else if (field == SettingField.Address && !ReverseProxy.StaysReachable(Request, settings, editor.With(field, text)))
            {
                Refuse(
                    field,
                    $"You are using the console at {Request.Scheme}://{Request.Host}{Request.PathBase}, which this address would shut. "
                    + "Check how it starts and what follows the host's name. If it is right, save it from another address of this server.");
            }
            else if (field == SettingField.Identifier && await editor.RenamesPublishedAsync(text, Aborted))
            {
                AsksToRename = true;
                Require(renames, nameof(renames), "Records have been published, and this changes the OAI identifier of every one.");
            }
        }
    }

    private void Refuse(SettingField field, string fault)
    {
        if (field != SettingField.BackupSchedule)
        {
            ModelState.AddModelError(field.Key, fault);
        }
        else if (Schedule.Repeat is "cron")
        {
            ModelState.AddModelError("Schedule.Cron", fault);
        }
        else
        {
            Require(Schedule.Time is null, "Schedule.Repeat", fault);
        }
    }

    private async Task<Logo?> CheckedAsync(IFormFile? logo)
    {
        const long MostBytes = Logo.MostMegabytes << 20;
        if (logo is null || !Require(logo.Length <= MostBytes, nameof(logo), $"The logo may be {Logo.MostMegabytes} MB at most."))
        {
            return null;
        }

        using var content = new MemoryStream();
        await logo.CopyToAsync(content, Aborted);
        try
        {
            return Logo.Checked(content.ToArray());
        }
        catch (FilmgateException refusal)
        {
            ModelState.AddModelError(nameof(logo), refusal.Message);
            return null;
        }
    }
}
