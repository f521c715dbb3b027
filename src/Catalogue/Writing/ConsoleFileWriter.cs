using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>The one way to change the <see cref="ConsoleFiles"/>.</summary>
internal sealed class ConsoleFileWriter(CatalogueStore store, Ledger ledger)
{
    /// <summary>When it returns, this process uses the new files.</summary>
    /// <param name="change">Is given the files as they are under the ledger's lock, so that no one else's change is lost.</param>
    public async Task ChangeAsync(Func<ConsoleFiles, ConsoleFiles> change, CancellationToken cancellation)
    {
        await ledger.WriteAsync(turn => WriteAsync(turn, change, cancellation), cancellation);
        await store.ConsoleFiles.RefreshAsync(CancellationToken.None);
    }

    private async Task WriteAsync(LedgerTurn turn, Func<ConsoleFiles, ConsoleFiles> change, CancellationToken cancellation)
    {
        var before = store.ConsoleFiles.Current;
        var after = change(before);
        foreach (var path in before.Differences(after))
        {
            await turn.Db.Set<ConsoleFileRow>().Where(row => row.Path == path).ExecuteDeleteAsync(cancellation);
            if (after.Find(path) is { } content)
            {
                turn.Db.Add(new ConsoleFileRow { Path = path, Content = content });
            }

            turn.StampConsoleFiles();
        }
    }
}
