using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>An addition overwrites nothing, so it goes into whatever version the record has by then.</summary>
internal sealed class AddEntityPage(RecordEditor editor) : FormPage
{
    [FromRoute]
    public long RecordId { get; set; }

    [FromRoute]
    public long ParentId { get; set; }

    [FromRoute]
    public string? Kind { get; set; }

    protected override async Task<FormSubject?> LoadAsync()
    {
        if (await editor.LoadAsync(RecordId, Aborted) is not { IsDeleted: false } record
            || record.Document.Own(ParentId) is not { } parent
            || !XmlNames.TryParse(Kind ?? "", out EntityKind kind) || !FormLayout.Additions(parent.Kind).Contains(kind))
        {
            return null;
        }

        var title = $"New {FormLayout.Noun(kind)} for the {FormLayout.Noun(parent.Kind)} “{EntityView.NameOf(parent)}”";
        var back = record.Document.Root.DisplayTitle();
        return new FormSubject(kind, null, record.Version, record.Source.Id, title, $"records/{RecordId}", back);
    }

    protected override Task<IActionResult> SaveAsync() => editor.EditAsync(
        Actor,
        async edit =>
        {
            var record = await edit.OpenAsync(RecordId);
            var parent = record.Document.Own(ParentId) ?? throw new MissingEntityException(ParentId);
            var entity = new Entity(Subject.Kind);
            await ApplyAsync(edit, entity);
            var holder = parent.Kind.MayHold(entity.Kind) ? parent : parent.MainVersion();
            holder.Children.Add(entity);
            await edit.SaveAsync();
            return Saved(RecordId, entity);
        },
        Aborted);
}
