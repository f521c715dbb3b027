using Filmgate.Catalogue;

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

        var key = Before.Key == After.Key ? row.Key : await NewKeyAsync(edit, row);
        var heading = Renames ? After.Heading()!.Text : row.GetHeading();
        await SharedEntityWriter.RenameAsync(edit.Turn, row.Id, heading, After.Type, key, edit.Cancellation);
        await NameDecisions.NoteAsync(edit.Db, row.SourceId, Before, After, edit.Cancellation);
        await Mentions.RewriteAsync(edit, row, Apply);
    }

    private void Apply(RecordDocument document)
    {
        document.Root.AndDescendants().FindAll(entity => entity.Id == Before.Id).ForEach(Apply);
        if (document.Root.Id == Before.Id && Before.IsPrivate && !After.IsPrivate)
        {
            document.IsPublished = true;
        }
    }

    private void Apply(Entity mention)
    {
        if (Renames)
        {
            Mentions.Name(mention, After.Heading()!.Text);
        }

        if (Before.Type != After.Type)
        {
            mention.Type = After.Type;
        }

        if (Before.Key != After.Key)
        {
            mention.Key = After.Key;
        }

        if (Before.IsPrivate != After.IsPrivate)
        {
            mention.IsPrivate = After.IsPrivate;
        }
    }

    private async Task<string?> NewKeyAsync(Edit edit, EntityRow row)
    {
        if (After.Key is { } key && (key.Length > EntityRow.MaxKeyLength || await RelationKeys.IsTakenAsync(edit, key, row)))
        {
            throw new FieldException(
                "Key", $"A key must have at most {EntityRow.MaxKeyLength} characters, and nothing else in the source may have it.");
        }

        return After.Key;
    }
}
