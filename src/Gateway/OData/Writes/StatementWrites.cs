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
        var at = IndexOf(holder.Entity, row) is >= 0 and var found
            ? found
            : throw body.Wrong("Position", "names a statement that is given twice");
        return statements[at] = Read(body, holder.Entity, statements[at], row);
    }

    public static void Remove(EditedEntity holder, StatementRow row) => holder.Entity.Statements.RemoveAt(IndexOf(holder.Entity, row));

    /// <summary>
    /// Applies a collection in an entity's body. It replaces the public statements of the fields that it names. Private ones stay, and
    /// so do all if the list is cut short, because its sender may never have seen them.
    /// </summary>
    public async Task ReplaceAsync(EditedEntity holder, Payload owner, IEdmNavigationProperty navigation)
    {
        var (entity, rowType) = (holder.Entity, CatalogueEdm.ClrType(navigation.Type.Definition));
        var rows = holder.Row is null ? [] : await RowsAsync(holder.Row, rowType);
        var listed = new List<Statement>();
        var unlisted = rows.Where(row => !row.IsPrivate || holder.Row!.IsPrivate)
            .Select(row => entity.Statements.ElementAtOrDefault(IndexOf(entity, row)))
            .OfType<Statement>().ToList();
        foreach (var body in owner.Items(navigation))
        {
            var row = rows.Find(row => body.IsEcho
                ? (row.EntityId, row.RecordId, row.Position)
                    == (body.Id("EntityId"), body.Id("RecordId"), body.Number("Position", 0, int.MaxValue))
                : row.Text == body.Text("Text") && row.Field == FieldOf(body, entity).XmlName());
            rows.Remove(row!);

            // Several records may say the same of an agent, and then their rows stand for one statement.
            if (row is null || IndexOf(entity, row) >= 0)
            {
                listed.Add(row is null ? Add(holder, body) : Change(holder, row, body));
            }
        }

        var fields = listed.Select(said => said.Field).DefaultIfEmpty(DefaultField(rowType, entity)).ToHashSet();
        unlisted.RemoveAll(said => Privacy.Hides(said) || !fields.Contains(said.Field)
            || listed.Exists(said.SaysTheSameAs) || owner.Has($"{navigation.Name}@nextLink"));
        entity.Statements.RemoveAll(unlisted.Contains);
    }

    /// <summary>The row that a statement became. A list of languages becomes several, and the last stands for them.</summary>
    public async Task<StatementRow?> RowOfAsync(long entityId, Statement said)
    {
        var rows = (await RowsAsync((await edit.FindAsync(entityId))!, StatementTables.NewRow(said.Field).GetType()))
            .FindAll(row => row.Field == said.Field.XmlName());
        return rows.Where(row => row.Text == said.Text)
            .OrderBy(row => row.IsPrivate == Privacy.Hides(said))
            .ThenBy(row => (row.Language, row.Scheme) == (said.Language, said.Scheme))
            .LastOrDefault()
            ?? rows.LastOrDefault();
    }

    private async Task<List<StatementRow>> RowsAsync(EntityRow holder, Type rowType)
    {
        var query = (IQueryable<StatementRow>)edit.Db.Entry(holder).Collection(CatalogueEdm.SetOf(rowType).Name).Query();
        return [.. (await query.ToListAsync(edit.Cancellation)).OrderBy(row => row.RecordId).ThenBy(row => row.Position)];
    }

    private Statement Read(Payload body, Entity entity, Statement? old, StatementRow? row)
    {
        var field = old is not null && body.Text("Field") is null ? old.Field : FieldOf(body, entity);
        var text = (Changes("Text", row?.Text) ? body.Text("Text")?.Trim() : old?.Text)
            ?? throw body.Wrong("Text", "is needed, and must not be blank");
        var said = old is not null && (old.Field, old.Text) == (field, text) ? old
            : (old ?? new(field, text)) with { Field = field, Text = text, Code = null, Label = null, Doubt = null };
        if (Changes("Language", row?.Language) && body.Text("Language") is { } tag && !LanguageTag().IsMatch(tag))
        {
            throw body.Wrong("Language", "must be a language tag such as sv or pt-BR");
        }

        // Where the text is parsed, the code follows from it.
        var isParsed = field is Field.Date or Field.Duration or Field.Length || edit.Values.Vocabularies.ValuesOf(field) is not null;
        said = Changes("Type", row?.Type) ? said with { Type = body.Text("Type"), TypeCode = null } : said;
        said = Changes("Code", row?.Code) && !isParsed ? said with { Code = body.Text("Code"), Label = null } : said;
        var wasPrivate = old is not null && (old.Field == field ? old.IsPrivate : Privacy.Hides(old));
        return said with
        {
            Language = Changes("Language", row?.Language) ? body.Text("Language") : said.Language,
            Scheme = Changes("Scheme", row?.Scheme) ? body.Text("Scheme") : said.Scheme,
            IsPrivate = body.NewPrivacy(row?.IsPrivate) ?? wasPrivate,
        };

        bool Changes(string name, string? shown) => (body.Has(name) || body.Replaces) && body.Text(name) != shown;
    }

    private static Field FieldOf(Payload body, Entity entity)
    {
        var fields = FieldsOf(body.RowType).ToList();
        return body.Text("Field") is not { } name ? DefaultField(body.RowType, entity)
            : fields.FindIndex(field => field.XmlName().Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var at ? fields[at]
            : throw body.Wrong("Field", $"must be one of {string.Join(", ", fields.Select(field => field.XmlName()))}");
    }

    private static Field DefaultField(Type rowType, Entity entity) =>
        rowType == typeof(DetailRow) ? Field.Detail
        : rowType == typeof(TitleRow) ? Mentions.HeadingField(entity.Kind)
        : FieldsOf(rowType).First();

    private static IEnumerable<Field> FieldsOf(Type rowType) =>
        Enum.GetValues<Field>().Where(field => StatementTables.NewRow(field).GetType() == rowType);

    /// <summary>Of two statements that differ only in privacy, the one that is as private as the row.</summary>
    private static int IndexOf(Entity entity, StatementRow row) => entity.Statements.Index()
        .Where(found => found.Item is var said && (said.Field.XmlName(), said.Text, said.TypeCode ?? said.Type, said.Language, said.Scheme)
            == (row.Field, row.Text, row.Type, row.Language, row.Scheme))
        .OrderBy(found => Privacy.Hides(found.Item) != row.IsPrivate)
        .Select(found => found.Index)
        .FirstOrDefault(-1);

    [GeneratedRegex(@"^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*\z")]
    private static partial Regex LanguageTag();
}
