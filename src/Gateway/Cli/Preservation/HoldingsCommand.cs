using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The <c>holdings</c> command: what is kept where.</summary>
internal static class HoldingsCommand
{
    public static Command Create(Cli cli)
    {
        var place = new Argument<string>("PLACE") { Description = "List the items in this place.", Arity = ArgumentArity.ZeroOrOne };
        var atRisk = new Option<bool>("--without-copy") { Description = "List the masters that have no copy at another site." };
        var command = new Command("holdings", "List the storage places, or what is in one.") { place, atRisk };
        return cli.Does(command, async (run, cancellation) =>
        {
            var named = run.Arguments.GetValue(place);
            var wantsMasters = run.Arguments.GetValue(atRisk);
            if (named is not null && wantsMasters)
            {
                throw new UsageException("Give either a place or --without-copy.");
            }

            var holdings = await run.ServiceAsync<Holdings>(cancellation);
            if (wantsMasters)
            {
                return Report(run, await holdings.MastersWithoutCopyElsewhereAsync(after: 0, cancellation).ToListAsync(cancellation));
            }

            if (named is not null)
            {
                return Report(run, await holdings.AtAsync(named, after: 0, cancellation).ToListAsync(cancellation));
            }

            var places = await holdings.PlacesAsync(cancellation);
            run.Report(
                new { Places = places.Select(found => new { found.Place, found.Count }) },
                places.Select(found => $"{found.Count,7}  {found.Place}").DefaultIfEmpty("No storage place is recorded."));
            return Exit.Done;
        });
    }

    private static int Report(Invocation run, List<Holding> items)
    {
        run.Report(new { Items = items }, items.Select(Line).DefaultIfEmpty("There are none."));
        return Exit.Done;
    }

    private static string Line(Holding item)
    {
        var line = $"{item.Identifier ?? $"{item.ItemId}"}\t{item.AllTitles}\t{item.Generation}\t{item.Storage}";
        return item.Finding is null ? line : $"{line}\t{item.Finding}";
    }
}
