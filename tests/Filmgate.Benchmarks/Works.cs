using Filmgate.Catalogue;

namespace Filmgate.Benchmarks;

/// <summary>Builds flat works, as a list of films describes them. Empty values are left out.</summary>
internal static class Works
{
    public static Entity Titled(string title, string year = "") =>
        new Entity(EntityKind.Work).With(Field.Title, title).With(Field.Date, year, year);

    public static Entity With(this Entity entity, Field field, string text, string? code = null)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            entity.Statements.Add(new Statement(field, text) { Code = code });
        }

        return entity;
    }

    public static Entity Crediting(this Entity work, string type, string name, string role = "")
    {
        if (!string.IsNullOrWhiteSpace(name))
        {
            var agent = new Entity(EntityKind.Agent).With(Field.Name, name);
            work.Children.Add(new Entity(EntityKind.Credit) { Type = type, Children = { agent } }.With(Field.Role, role));
        }

        return work;
    }
}
