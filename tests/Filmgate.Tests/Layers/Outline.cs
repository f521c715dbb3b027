using Filmgate.Catalogue;

namespace Filmgate.Tests.Layers;

/// <summary>A document in one line, such as <c>title=A credit(agent(name=B))</c>. An exclamation mark says private.</summary>
internal static class Outline
{
    public static string Of(RecordDocument document) => (document.IsPublished ? "" : "unpublished ") + Inside(document.Root);

    public static void Retype(this Entity entity, Field field, string text)
    {
        var at = entity.Statements.FindIndex(said => said.Field == field);
        entity.Statements[at] = entity.Statements[at] with { Text = text };
    }

    private static string Inside(Entity entity) => string.Join(
        ' ',
        entity.Statements.Select(said => $"{Mark(said.IsPrivate)}{said.Field.XmlName()}={said.Text}")
            .Concat(entity.Children.Select(child => $"{Mark(child.IsPrivate)}{child.Kind.XmlName()}({Inside(child)})")));

    private static string Mark(bool isPrivate) => isPrivate ? "!" : "";
}
