using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The kind of a work. One that names none is a moving image.</summary>
internal sealed class WorkKindField() : RuleField(FieldName)
{
    public const string FieldName = "kind";
    public const string MovingImage = "moving image";

    public override string Label => "kind of work";

    public override Field Holds => Field.Detail;

    public override IEnumerable<PlacedValue> ValuesIn(Entity root)
    {
        if (root.Kind is EntityKind.Work)
        {
            yield return new PlacedValue(root, new Statement(Holds, root.Type ?? MovingImage), IsHidden: false);
        }
    }

    public override void Replace(PlacedValue placed, IReadOnlyList<Statement> values) =>
        Set(placed.Owner, values is [var first, ..] ? first.Text : MovingImage);

    public override void Add(Entity root, Entity from, Statement value, bool onlyIfMissing)
    {
        // A kind cannot be marked private.
        if (!value.IsPrivate && (!onlyIfMissing || root.Type is null))
        {
            Set(root, value.Text);
        }
    }

    private static void Set(Entity work, string kind) =>
        work.Type = kind.Equals(MovingImage, StringComparison.OrdinalIgnoreCase) ? null : kind;
}
