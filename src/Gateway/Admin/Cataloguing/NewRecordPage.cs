using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

internal sealed class NewRecordPage(RecordEditor editor, CatalogueStore store) : FormPage
{
    [FromRoute]
    public string? Kind { get; set; }

    [BindProperty]
    public bool Publish { get; set; }

    protected override async Task<FormSubject?> LoadAsync()
    {
        if (!XmlNames.TryParse(Kind ?? "", out EntityKind kind) || !kind.MayBeRoot())
        {
            return null;
        }

        await using var db = store.Staff();
        var local = await db.Set<SourceRow>().Where(row => row.Name == SourceRow.Local).Select(row => row.Id).SingleOrDefaultAsync(Aborted);
        var list = Menu.ListOf(kind);
        return new FormSubject(kind, null, 0, local, $"New {FormLayout.Noun(kind)}", list.Path[1..], list.Label);
    }

    protected override async Task<IActionResult> SaveAsync()
    {
        var root = new Entity(Subject.Kind);
        Form.ApplyTo(root);
        if (!root.Statements.Exists(said => said.Field is Field.Title or Field.Name or Field.Description or Field.Identifier))
        {
            throw new FieldException("Title", "Give a title. If the work has none, give a description or an identifier.");
        }

        var document = new RecordDocument(root) { IsPublished = Publish || root.Kind.IsShared() };
        var created = await editor.CreateAsync(document, Actor, Aborted);
        if (root.Kind.IsShared())
        {
            return Done($"{Subject.Back}/{root.Id}", $"{root.DisplayTitle()} was saved.");
        }

        return Saved(created.Id, root);
    }
}
