namespace Filmgate.Catalogue;

internal static class Copies
{
    public static RecordDocument Copy(this RecordDocument document) => new(document.Root.Copy()) { IsPublished = document.IsPublished };

    public static Entity Copy(this Entity entity)
    {
        var copy = entity.CopyWithoutChildren();
        copy.Children.AddRange(entity.Children.Select(Copy));
        return copy;
    }

    public static Entity CopyWithoutChildren(this Entity entity)
    {
        var copy = entity.Blank();
        foreach (var property in EntityProperty.All)
        {
            property.Copy(entity, copy);
        }

        copy.Statements.AddRange(entity.Statements);
        return copy;
    }

    /// <summary>The same entity, with nothing said of it.</summary>
    public static Entity Blank(this Entity entity) => new(entity.Kind) { Id = entity.Id };
}
