namespace Filmgate.Catalogue;

/// <summary>
/// This process's copy of the <see cref="ConsoleFiles"/>. Their stamp is in the ledger's row, so every write and every OAI-PMH request
/// learns of a change with no query of its own.
/// </summary>
internal sealed class ConsoleFileCache(DatabaseEngine engine)
{
    private readonly Lock reading = new();
    private volatile ConsoleFiles current = ConsoleFiles.None;

    public ConsoleFiles Current => current;

    /// <summary>Reads the files again if the ledger, which the caller has just read, says that they have changed.</summary>
    public void Follow(LedgerRow ledger)
    {
        if (current.Stamp == ledger.ConsoleStamp)
        {
            return;
        }

        lock (reading)
        {
            if (current.Stamp != ledger.ConsoleStamp)
            {
                // The caller's stamp may be old by now. Files that are newer than their stamp are only read once too often.
                using var plain = new PlainReader(engine);
                var stamp = plain.Rows<LedgerRow>("""SELECT "ConsoleStamp" FROM "Ledger" """).Single().ConsoleStamp;
                current = ConsoleFiles.Of(plain.Rows<ConsoleFileRow>($"""SELECT * FROM "{ConsoleFileRow.Table}" """), stamp);
            }
        }
    }

    public async Task RefreshAsync(CancellationToken cancellation) => Follow(await engine.ReadLedgerAsync(cancellation));
}
