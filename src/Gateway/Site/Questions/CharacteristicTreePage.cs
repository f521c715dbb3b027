using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>A merged work laid flat: each entity with its own values, credits and relations.</summary>
internal sealed class CharacteristicTreePage(MergedWorks works, ConnectionReader relations) : AnswerPage
{
    private readonly Describer describer = new();

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        if (await works.FindAsync(id, Cancellation) is not { } work)
        {
            return NotFound();
        }

        var root = new PlacedEntity(work.Document.Root, null, work.Id);
        Heading = Say.Text("Full description");
        Subject = Describer.Link(root);
        var connections = await relations.ReadAsync(root, work, describer, Request);
        var shown = root.AndDescendants.Where(placed => placed.NearestShown == placed && placed.Owner == root);
        var page = await ReadPageAsync(slice => Task.FromResult<List<PlacedEntity>?>(slice.Of(shown)));
        Lines = page.ConvertAll(placed => Line(placed, connections));
        return Page();
    }

    private AnswerLine Line(PlacedEntity placed, Connections connections)
    {
        var entity = placed.Entity;
        var name = Describer.Link(placed) with { Remark = placed.Parent?.Breadcrumb };
        return new AnswerLine(entity.KindLabel(), name)
        {
            Facts =
            [
                .. describer.Facts(entity), .. describer.Credits(placed), .. describer.Collections(placed), .. connections.FactsOf(entity),
            ],
        };
    }
}
