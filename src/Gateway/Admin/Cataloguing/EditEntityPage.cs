using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class EditEntityPage(RecordEditor editor, EntityFinder finder) : FormPage
{
    [FromRoute]
    public long RecordId { get; set; }

    [FromRoute]
    public long EntityId { get; set; }

    protected override async Task<FormSubject?> LoadAsync()
    {
        if (await editor.LoadAsync(RecordId, Aborted) is not { IsDeleted: false } record
            || record.Document.Own(EntityId) is not { } entity)
        {
            return null;
        }

        // A relation's target is shown by name. Saving puts a key there, never this.
        var targets = await finder.TargetsAsync(entity, Aborted);
        entity.Target = targets.GetValueOrDefault(entity.Id)?.Name ?? entity.Target;
        var title = $"Edit {FormLayout.Noun(entity.Kind)}: {EntityView.NameOf(entity)}";
        var back = record.Document.Root.DisplayTitle();
        return new FormSubject(entity.Kind, entity, record.Version, record.Source.Id, title, $"records/{RecordId}", back);
    }

    protected override Task<IActionResult> SaveAsync() => editor.EditAsync(
        Actor,
        async edit =>
        {
            var record = await edit.OpenAsync(RecordId, Version);
            var entity = record.Document.Own(EntityId)!;
            await ApplyAsync(edit, entity);
            await edit.SaveAsync();
            return Saved(RecordId, entity);
        },
        Aborted);
}
