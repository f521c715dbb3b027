using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Stands in as the source of a loss report where a record did not come as XML, as from a spreadsheet or a form.</summary>
public static class TypedValues
{
    /// <summary>The record as catalogue XML, without the ids, codes and labels that Filmgate added.</summary>
    public static byte[] Of(RecordDocument document) => CatalogueXml.Write(new RecordDocument(AsTyped(document.Root)));

    private static Entity AsTyped(Entity entity)
    {
        var copy = new Entity(entity.Kind) { Type = entity.Type, Target = entity.Target, Qualifiers = entity.Qualifiers };
        copy.Statements.AddRange(entity.Statements.Select(said =>
            said with { Code = null, Label = null, TypeCode = null, Doubt = null, IsPrivate = false }));
        copy.Children.AddRange(entity.Children.Select(AsTyped));
        return copy;
    }
}
