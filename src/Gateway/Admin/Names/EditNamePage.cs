using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class EditNamePage(SharedEditor editor) : FormPage
{
    [FromRoute]
    public long Id { get; set; }

    protected override async Task<FormSubject?> LoadAsync()
    {
        if (await editor.LoadAsync(Id, Aborted) is not { Entity: var entity } draft)
        {
            return null;
        }

        var name = entity.DisplayTitle();
        return new FormSubject(entity.Kind, entity, draft.Version, draft.Source.Id, $"Edit {name}", $"{entity.Kind.XmlName()}s/{Id}", name);
    }

    protected override async Task<IActionResult> SaveAsync()
    {
        await editor.ChangeAsync(Id, Version, Form.ApplyTo, Actor, Aborted);
        return Done(Subject.Back, "It was saved, in every record that names it.");
    }
}
