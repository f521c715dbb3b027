using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Parses what an edit has typed. A code that still belongs to the text that was there before is parsed afresh.</summary>
internal static class EditedValues
{
    public static void Parse(ValueParser values, RecordDocument document, RecordDocument? stored)
    {
        var before = (stored?.Root.AndDescendants() ?? []).ToLookup(entity => entity.Id);
        foreach (var entity in document.Root.AndDescendants())
        {
            var old = before[entity.Id].SelectMany(same => same.Statements).ToList();
            var fresh = entity.Statements.Where(said => !string.IsNullOrWhiteSpace(said.Text))
                .Select(said => WithoutStaleCodes(said, old)).ToList();
            entity.Statements.Clear();
            entity.Statements.AddRange(fresh);
        }

        values.Enrich(document);
        foreach (var credit in document.Root.AndDescendants().Where(entity => entity is { Kind: EntityKind.Credit, Id: 0, Type: null }))
        {
            credit.Type = Credits.KindOf(credit.All(Field.Role).Select(role => role.Code));
        }
    }

    private static Statement WithoutStaleCodes(Statement said, List<Statement> before)
    {
        var sameValue = before.FindAll(old =>
            (old.Field, old.Code, old.Label, old.Doubt) == (said.Field, said.Code, said.Label, said.Doubt));
        if (sameValue.Count > 0 && !sameValue.Exists(old => old.Text == said.Text))
        {
            said = said with { Code = null, Label = null, Doubt = null };
        }

        var sameType = before.FindAll(old => old.Field == said.Field && old.TypeCode == said.TypeCode);
        if (sameType.Count > 0 && !sameType.Exists(old => old.Type == said.Type))
        {
            said = said with { TypeCode = null };
        }

        return said;
    }
}
