using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;
using Microsoft.OData.Edm;

namespace Filmgate.Gateway;

/// <summary>Writes titles, identifiers and the other statements of an entity.</summary>
internal sealed partial class StatementWrites(Edit edit)
{
    public Statement Add(EditedEntity holder, Payload body)
    {
        holder.Entity.Statements.Add(Read(body, holder.Entity, old: null, row: null));
        return holder.Entity.Statements[^1];
    }

    public Statement Change(EditedEntity holder, StatementRow row, Payload body)
    {
        var statements = holder.Entity.Statements;
        var at = holder.Entity.IndexOf(row);
        if (at < 0)
        {
            throw body.Wrong("Position", "names a statement that is given twice");
        }

        statements[at] = Read(body, holder.Entity, statements[at], row);
        return statements[at];
    }

    public static void Remove(EditedEntity holder, StatementRow row) => holder.Entity.Statements.RemoveAt(holder.Entity.IndexOf(row));

    /// <summary>
    /// Applies a collection in an entity's body. It replaces the public statements of the fields that it names. Private ones stay, and
    /// so do all if the list is cut short, because its sender may never have seen them.
    /// </summary>
    public async Task ReplaceAsync(EditedEntity holder, Payload owner, IEdmNavigationProperty navigation)
    {
        var entity = holder.Entity;
        var rowType = CatalogueEdm.ClrType(navigation.Type.Definition);
        var rows = holder.Row is null ? [] : await RowsAsync(entity.Id, rowType);
        var shown = rows.Where(row => !row.IsPrivate || holder.Row!.IsPrivate)
            .Select(row => entity.Statements.ElementAtOrDefault(entity.IndexOf(row)))
            .OfType<Statement>().ToList();
        var listed = new List<Statement>();
        foreach (var body in owner.Items(navigation))
        {
            if (rows.Find(row => StandsFor(body, row, entity)) is not { } row)
            {
                listed.Add(Add(holder, body));
                continue;
            }

            // Several records may say the same of an agent, and then their rows stand for one statement.
            rows.Remove(row);
            if (entity.IndexOf(row) >= 0)
            {
                listed.Add(Change(holder, row, body));
            }
        }

        if (owner.Has($"{navigation.Name}@nextLink"))
        {
            return;
        }

        var fields = listed.Select(said => said.Field).DefaultIfEmpty(DefaultField(rowType, entity)).ToHashSet();
        var unlisted = shown.FindAll(said => !Privacy.Hides(said) && fields.Contains(said.Field) && !listed.Exists(said.IsSameAs));
        entity.Statements.RemoveAll(unlisted.Contains);
    }

    /// <summary>The row that a statement became. A list of languages becomes several, and the last stands for them.</summary>
    public async Task<StatementRow?> RowOfAsync(long entityId, Statement said)
    {
        var rows = await RowsAsync(entityId, StatementTables.NewRow(said.Field).GetType());
        rows.RemoveAll(row => row.Field != said.Field.XmlName());
        return rows.Where(row => row.Text == said.Text)
            .OrderBy(row => row.IsPrivate == Privacy.Hides(said))
            .ThenBy(row => row.Language == said.Language && row.Scheme == said.Scheme)
            .LastOrDefault()
            ?? rows.LastOrDefault();
    }

    private async Task<List<StatementRow>> RowsAsync(long entityId, Type rowType)
    {
        var table = (IQueryable<StatementRow>)ResourcePath.Table(edit.Db, rowType);
        var rows = await table.Where(row => row.EntityId == entityId).ToListAsync(edit.Cancellation);
        return [.. rows.OrderBy(row => row.RecordId).ThenBy(row => row.Position)];
    }

    private static bool StandsFor(Payload body, StatementRow row, Entity entity)
    {
        if (!body.HasKey)
        {
            return row.Text == body.Text("Text") && row.Field == FieldOf(body, entity).XmlName();
        }

        var key = (body.Id("EntityId"), body.Id("RecordId"), body.Number("Position", 0, int.MaxValue));
        return key == (row.EntityId, row.RecordId, row.Position);
    }

    private Statement Read(Payload body, Entity entity, Statement? old, StatementRow? row)
    {
        var field = old is not null && body.Text("Field") is null ? old.Field : FieldOf(body, entity);
        var text = body.Changes("Text", row?.Text) ? body.Text("Text")?.Trim() : old?.Text;
        if (text is null)
        {
            throw body.Wrong("Text", "is needed, and must not be blank");
        }

        var said = old ?? new Statement(field, text);
        if (said.Field != field || said.Text != text)
        {
            // A value that was private by its field does not come out by moving to another.
            var isPrivate = said.Field == field ? said.IsPrivate : Privacy.Hides(said);
            said = said with { Field = field, Text = text, Code = null, Label = null, Doubt = null, IsPrivate = isPrivate };
        }

        return Qualified(said, body, row);
    }

    private Statement Qualified(Statement said, Payload body, StatementRow? row)
    {
        if (body.Changes("Language", row?.Language))
        {
            said = said with { Language = body.Text("Language") };
            if (said.Language is { } tag && !LanguageTag().IsMatch(tag))
            {
                throw body.Wrong("Language", "must be a language tag such as sv or pt-BR");
            }
        }

        if (body.Changes("Type", row?.Type))
        {
            said = said with { Type = body.Text("Type"), TypeCode = null };
        }

        if (body.Changes("Code", row?.Code) && !IsParsed(said.Field))
        {
            said = said with { Code = body.Text("Code"), Label = null };
        }

        if (body.Changes("Scheme", row?.Scheme))
        {
            said = said with { Scheme = body.Text("Scheme") };
        }

        return said with { IsPrivate = body.NewPrivacy(row?.IsPrivate) ?? said.IsPrivate };
    }

    /// <summary>Whether the code follows from the text.</summary>
    private bool IsParsed(Field field) =>
        field is Field.Date or Field.Duration or Field.Length || edit.Values.Vocabularies.ValuesOf(field) is not null;

    private static Field FieldOf(Payload body, Entity entity)
    {
        if (body.Text("Field") is not { } name)
        {
            return DefaultField(body.RowType, entity);
        }

        var fields = FieldsOf(body.RowType).ToDictionary(field => field.XmlName(), StringComparer.OrdinalIgnoreCase);
        if (!fields.TryGetValue(name, out var named))
        {
            throw body.Wrong("Field", $"must be one of {string.Join(", ", fields.Keys)}");
        }

        return named;
    }

    private static Field DefaultField(Type rowType, Entity entity) => rowType.Name switch
    {
        nameof(DetailRow) => Field.Detail,
        nameof(TitleRow) => Mentions.HeadingField(entity.Kind),
        _ => FieldsOf(rowType).First(),
    };

    private static IEnumerable<Field> FieldsOf(Type rowType) =>
        Enum.GetValues<Field>().Where(field => StatementTables.NewRow(field).GetType() == rowType);

    [GeneratedRegex(@"^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*\z")]
    private static partial Regex LanguageTag();
}
