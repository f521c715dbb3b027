using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>What staff can search or change in many records, each spelt as a <see cref="ValueName"/>.</summary>
internal static class FieldChoices
{
    /// <param name="present">Is among them in any case, so that a form never drops it.</param>
    public static async Task<List<Choice>> AllAsync(CatalogueContext db, string? present, CancellationToken cancellation)
    {
        // These two describe people, who have pages of their own.
        var fields = Enum.GetValues<Field>().Except([Field.Name, Field.Address])
            .Select(field => new Choice(field.XmlName(), FieldGroups.Of(field).Label))
            .Concat([new(ValueName.Credit, "Credit"), new(ValueName.Collection, "Collection"), new(ValueName.Type, "Kind of work")]);
        var headings = await ValueSearch.HeadingsAsync(db, cancellation);
        List<Choice> choices =
        [
            .. fields.OrderBy(choice => choice.Label, StringComparer.Ordinal),
            .. headings.Select(heading => new Choice($"{Field.Detail.XmlName()}:{heading}", $"Other detail: {Words.Cut(heading, 50)}")),
        ];
        if (ValueName.Parse(present) is { } name && !choices.Exists(choice => choice.Value == present))
        {
            choices.Add(new(present!, Words.Capital(name.Label)));
        }

        return choices;
    }
}
