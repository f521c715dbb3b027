using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Changes what was parsed from the statements of stored records, in every layer alike, so that it passes for nobody's correction.
/// </summary>
/// <param name="parse">Returns the very statement that it was given if there is nothing to change. It must keep what was typed.</param>
/// <param name="sign">What the XML of every such statement holds. A document without it is not parsed.</param>
internal sealed class StatementRemake(LedgerTurn turn, IEnumerable<IRecordSetRule> setRules, Func<Statement, Statement> parse, byte[] sign)
{
    public async Task RunAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        var changed = new List<long>();
        var contents = await turn.Db.Set<RecordContentRow>().Where(row => ids.Contains(row.RecordId))
            .OrderBy(row => row.RecordId).ToListAsync(cancellation);
        foreach (var content in contents.Where(row => HasSign(row.Document) || HasSign(row.Received) || HasSign(row.BeforeRules)))
        {
            turn.Db.Attach(content);
            content.Received = Remade(content.Received) ?? content.Received;
            content.BeforeRules = Remade(content.BeforeRules) ?? content.BeforeRules;
            if (Remade(content.Document) is { } document)
            {
                content.Document = document;
                changed.Add(content.RecordId);
            }
        }

        await turn.Db.SaveChangesAsync(cancellation);
        if (changed.Count > 0)
        {
            await new RecordRemake(turn, setRules).RowsAsync(changed, cancellation);
        }
    }

    private bool HasSign(byte[]? xml) => xml.AsSpan().IndexOf(sign) >= 0;

    /// <returns>Null if nothing changes.</returns>
    private byte[]? Remade(byte[]? xml)
    {
        if (xml is null)
        {
            return null;
        }

        var document = CatalogueXml.ReadStored(xml);
        var hasChanged = false;
        foreach (var statements in document.Root.AndDescendants().Select(entity => entity.Statements))
        {
            for (var i = 0; i < statements.Count; i++)
            {
                var parsed = parse(statements[i]);
                hasChanged |= !ReferenceEquals(parsed, statements[i]);
                statements[i] = parsed;
            }
        }

        return hasChanged ? CatalogueXml.Write(document) : null;
    }
}
