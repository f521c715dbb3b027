using System.CommandLine;

namespace Filmgate.Gateway;

/// <summary>The program's commands, in the order in which its help lists them.</summary>
internal static class Commands
{
    public static Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var cli = new Cli(terminal);
        return cli.RunAsync(Root(cli), args, cancellation);
    }

    public static RootCommand Root(Cli cli) =>
        new("Catalogues film and video, publishes it over OAI-PMH and OData, and harvests and searches partners.")
        {
            cli.Data,
            cli.Json,
            DemoCommand.Create(cli),
            ServeCommand.Create(cli),
            OpenCommand.Create(cli),
            SourceCommands.Source(cli),
            RunCommands.Harvest(cli),
            RunCommands.Import(cli),
            RunCommands.Replay(cli),
            UndoCommands.Runs(cli),
            UndoCommands.Undo(cli),
            AlertCommands.Alerts(cli),
            new ConvertCommand().Create(cli),
            new ValidateCommand().Create(cli),
            new ExportCommand().Create(cli),
            new FeedCommands().Create(cli),
            FormatsCommand.Create(cli),
            QualityCommand.Create(cli),
            ProfileCommands.Profiles(cli),
            ProfileCommands.Template(cli),
            LanguagesCommand.Create(cli),
            HoldingsCommand.Create(cli),
            WorkflowCommand.Create(cli),
            SearchCommands.Search(cli),
            SearchCommands.Reindex(cli),
            MatchesCommand.Create(cli),
            EventsCommand.Create(cli),
            PeopleCommand.Create(cli),
            UserCommands.Command(cli),
            KeyCommands.Command(cli),
            BackupCommand.Create(cli),
            RestoreCommand.Create(cli),
            CheckCommand.Create(cli),
        };
}
