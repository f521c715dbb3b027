using Filmgate.Tests.Harvesting;

namespace Filmgate.Tests.Compatibility;

public sealed class CommandSnapshotTests
{
    [Fact]
    public async Task Commands_keep_their_options_and_arguments()
    {
        await using var gateway = new TestGateway();

        var commands = await CommandHelp.OfAllAsync(gateway);

        await Snapshot.VerifyAsync("commands", commands.SelectMany(command => command.Facts()));
    }

    [Fact]
    public async Task Every_command_keeps_the_keys_of_its_JSON()
    {
        await using var gateway = new TestGateway();
        await using var partner = await TestPartner.StartAsync();
        var tour = new CommandTour(gateway, partner);

        await tour.RunAsync();

        var commands = (await CommandHelp.OfAllAsync(gateway)).Where(command => command.Subcommands.Count == 0);
        var missed = commands.Select(command => command.Name).Except(tour.Keys.Answers).ToList();
        Assert.True(missed.Count == 0, $"Add a call to {nameof(CommandTour)} for: {string.Join(", ", missed)}.");
        await Snapshot.VerifyAsync("command-json", tour.Keys.Lines());
    }
}
