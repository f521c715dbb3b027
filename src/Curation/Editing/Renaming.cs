using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>A change to what every mention of an agent or a collection repeats: its name, type, key or privacy.</summary>
/// <param name="Before">Gives the id, and the values that were there.</param>
internal sealed record Renaming(Entity Before, Entity After)
{
    private bool Renames => Before.Heading()?.Text != After.Heading()?.Text;

    /// <summary>Null if the two agree in all of that.</summary>
    public static Renaming? Between(Entity before, Entity after)
    {
        var renaming = new Renaming(before, after);
        if (renaming.Renames && after.Heading()?.Text.Trim().Length is null or 0 or > EntityRow.MaxKeyLength)
        {
            var field = Mentions.HeadingField(after.Kind);
            throw new FieldException(
                $"{field}",
                $"The {after.Kind.XmlName()} needs a public {field.XmlName()} of at most {EntityRow.MaxKeyLength} characters. "
                    + "To hide it, make all of it private.");
        }

        var differs = renaming.Renames || (before.Type, before.Key, before.IsPrivate) != (after.Type, after.Key, after.IsPrivate);
        return differs ? renaming : null;
    }

    public async Task ApplyAsync(Edit edit)
    {
        if (await edit.FindAsync(Before.Id) is not { } row)
        {
            return;
        }

        // The row comes first, so that a relation that waits for its new key finds it when the mentions are written.
        await UpdateRowAsync(edit);
        await Mentions.RewriteAsync(edit, row, document =>
        {
            foreach (var mention in document.Root.AndDescendants().Where(entity => entity.Id == row.Id))
            {
                Apply(mention);
                document.IsPublished |= mention == document.Root && Before.IsPrivate && !After.IsPrivate;
            }
        });
    }

    private void Apply(Entity mention)
    {
        if (Renames)
        {
            Mentions.Name(mention, After.Heading()!.Text);
        }

        mention.Type = Before.Type == After.Type ? mention.Type : After.Type;
        mention.Key = Before.Key == After.Key ? mention.Key : After.Key;
        mention.IsPrivate = Before.IsPrivate == After.IsPrivate ? mention.IsPrivate : After.IsPrivate;
    }

    /// <summary>The write path never changes a row's key, and lets no private mention rename it.</summary>
    private async Task UpdateRowAsync(Edit edit)
    {
        var row = await edit.Db.Set<EntityRow>().AsTracking().SingleAsync(row => row.Id == Before.Id, edit.Cancellation);
        if (After.Key is { } key && key != Before.Key
            && (key.Length > EntityRow.MaxKeyLength || await RelationKeys.IsTakenAsync(edit, key, row)))
        {
            throw new FieldException(
                "Key", $"A key must have at most {EntityRow.MaxKeyLength} characters, and nothing else in the source may have it.");
        }

        var entry = edit.Db.Entry(row);
        (row.Type, row.Key) = (After.Type, Before.Key == After.Key ? row.Key : After.Key);
        entry.Property($"{Mentions.HeadingField(After.Kind)}").CurrentValue = Renames ? After.Heading()!.Text : Mentions.HeadingOf(row);
        await edit.Db.SaveChangesAsync(edit.Cancellation);
        entry.State = EntityState.Detached;
    }
}
