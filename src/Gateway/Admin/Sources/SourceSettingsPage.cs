using Filmgate.Harvester;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class SourceSettingsPage(SourceEditor editor, PartnerProbe probe) : PartnerPage
{
    [BindProperty]
    public PartnerForm Form { get; set; } = new();

    [BindProperty]
    public bool Forget { get; set; }

    [BindProperty]
    public bool ForgetAuthorities { get; set; }

    public Preview? Preview { get; private set; }

    private SourceChange Change
    {
        get
        {
            var change = Form.Change(Source);
            if (Forget)
            {
                change = change with { Username = "", Secret = "" };
            }

            return ForgetAuthorities ? change with { Authorities = "" } : change;
        }
    }

    public void OnGet() => Form = PartnerForm.Of(Source);

    public Task OnPostPreviewAsync() => AttemptAsync(async () => Preview = await probe.PreviewAsync(Source.Name, Change, Aborted));

    public async Task<IActionResult> OnPostSaveAsync() =>
        await AttemptAsync(() => editor.EditAsync(Source.Name, Change, Aborted)) ? Done(Home, "The settings were saved.") : Page();

    private async Task<bool> AttemptAsync(Func<Task> action)
    {
        Form.Validate(ModelState, Source);
        var field = Change switch
        {
            { Url: not null } => "Form.Url",
            { Prefix: not null } => "Form.Prefix",
            { Sets: not null } => "Form.Sets",
            _ => WholeForm,
        };
        return ModelState.IsValid && await TryAsync(field, action);
    }
}
