using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>One run of a command: its arguments, its settings, its catalogue and its output.</summary>
internal sealed class Invocation(ParseResult arguments, Terminal terminal, string? dataFolder, bool json) : IAsyncDisposable
{
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private ServiceProvider? services;
    private CatalogueStore? store;
    private StartProfile? profile;
    private bool reported;
    private bool hasWritten;
    private bool knowsConsoleFiles;

    public ParseResult Arguments => arguments;

    public Terminal Terminal => terminal;

    public bool WantsJson => json;

    /// <summary>Reading these neither makes the data folder nor opens the catalogue.</summary>
    public Settings Settings => field ??= LoadSettings();

    /// <summary>A command's own choice of data folder for when the user names none. Set it before reading the settings.</summary>
    public string? DefaultFolder { get; set; }

    /// <summary>
    /// Opens the catalogue, making and migrating it on first use, and gives the services that commands and the server share.
    /// </summary>
    public async Task<IServiceProvider> OpenAsync(CancellationToken cancellation)
    {
        if (services is null)
        {
            var collection = new ServiceCollection();
            await AddSharedServicesAsync(collection, cancellation);
            services = collection.BuildServiceProvider();
            services.GetRequiredService<Ledger>().Committed += () => hasWritten = true;
        }

        return services;
    }

    /// <summary>One service of the open catalogue.</summary>
    public async Task<T> ServiceAsync<T>(CancellationToken cancellation)
        where T : notnull
    {
        var provider = await OpenAsync(cancellation);
        return provider.GetRequiredService<T>();
    }

    /// <summary>Opens the catalogue for a command that uses derived data, which is first made again if its rules have changed.</summary>
    public async Task<IServiceProvider> OpenUpToDateAsync(CancellationToken cancellation)
    {
        var opened = await OpenAsync(cancellation);
        await opened.GetRequiredService<Derivations>().CatchUpAsync(cancellation);
        return opened;
    }

    /// <summary>Takes what the command wrote into the feeds, so that it is dated there now and not when a server next runs.</summary>
    public async Task UpdateFeedsAsync(CancellationToken cancellation)
    {
        if (services is null || !hasWritten || cancellation.IsCancellationRequested)
        {
            return;
        }

        try
        {
            await services.GetRequiredService<FeedFollower>().CatchUpAsync(cancellation);
        }
        catch (Exception e) when (StoreFault.Of(e) is { } fault)
        {
            // The command's own work is done, and its exit code must say so.
            Say($"Warning: the feeds are left for the server to bring up to date. {fault.Message}");
        }
    }

    /// <summary>Opens the catalogue, making and migrating it on first use.</summary>
    public async Task<CatalogueStore> OpenStoreAsync(CancellationToken cancellation)
    {
        if (store is not null)
        {
            return store;
        }

        foreach (var warning in KnownSettings.Warnings(Settings))
        {
            Say($"Warning: {warning}");
        }

        if (RiskyFolder.Warning(Settings, terminal.Environment) is { } risk)
        {
            Say($"Warning: {risk}");
        }

        Settings.CreateDataFolder();
        store = await CatalogueStore.OpenAsync(Settings.Database, terminal.Clock, Say, cancellation);
        FollowConsole(store.ConsoleFiles);
        await ClusteredSchedule.EnsureTablesAsync(store, cancellation);
        if (await Resealing.RunAsync(store, terminal.Clock, cancellation))
        {
            Say("The stored secrets have been brought under the present SecretKey. Earlier backups still hold them as they were.");
            await Resealing.EraseTracesAsync(store, cancellation);
        }

        return store;
    }

    /// <summary>Opens the catalogue and adds the shared services to a server's.</summary>
    public async Task AddSharedServicesAsync(IServiceCollection collection, CancellationToken cancellation)
    {
        var opened = await OpenStoreAsync(cancellation);
        collection.AddSingleton(Settings).AddSingleton(terminal).AddSingleton(terminal.Clock).AddSingleton(opened);
        collection.AddLogging(logging => logging.AddTerminal(terminal, Settings));
        collection.AddShared(Settings);
        collection.AddReadiness(Settings);
        collection.AddAccounts();
    }

    /// <summary>The crosswalks, for a command that needs no catalogue and so must not make one.</summary>
    public CrosswalkSet Crosswalks() => ConversionFeature.LoadCrosswalks(SettingsWithConsole(), terminal);

    /// <summary>The address that links and schema locations get outside a request.</summary>
    public string SiteUrl() => Identity.ConfiguredSiteUrl(SettingsWithConsole()) ?? Settings.DefaultUrl;

    /// <summary>Prints the command's result: the object with --json, else the lines.</summary>
    public void Report(object result, params IEnumerable<string> lines)
    {
        reported = true;
        var text = json
            ? JsonSerializer.Serialize(result, JsonOptions) + "\n"
            : string.Concat(lines.Select(line => Terminal.Printable(line) + "\n"));
        terminal.Output.Write(Encoding.UTF8.GetBytes(text));
        terminal.Output.Flush();
    }

    /// <summary>Writes progress or a warning to standard error.</summary>
    public void Say(string message) => terminal.Error.WriteLine(Terminal.Printable(message));

    public void Fail(string message)
    {
        Say($"Error: {message}");
        if (json && !reported)
        {
            Report(new { Status = "failed", Error = message });
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (services?.DisposeAsync() ?? ValueTask.CompletedTask);
        profile?.Dispose();
    }

    private Settings LoadSettings()
    {
        var settings = Settings.Load(DataFolder(), terminal.Environment);
        if (terminal.OwnsProcess)
        {
            var group = arguments.CommandResult.Command.Parents.FirstOrDefault(parent => parent is not RootCommand);
            profile ??= StartProfile.Begin(settings.DataFolder, $"{group?.Name}-{arguments.CommandResult.Command.Name}".TrimStart('-'));
        }

        return settings;
    }

    private string? DataFolder()
    {
        if ((DataFolders.NamedByUser(dataFolder, terminal.Environment) ?? DefaultFolder) is { } chosen)
        {
            return chosen;
        }

        var personal = DataFolders.PersonalInUse(terminal.Environment);
        if (personal is not null)
        {
            Say($"Using the data folder {personal}.");
        }

        return personal;
    }

    private void FollowConsole(ConsoleFileCache cache)
    {
        Settings.Follow(() => cache.Current);
        knowsConsoleFiles = true;
    }

    /// <summary>A command that has not opened the catalogue looks into it, if there is one, for what the console has made.</summary>
    private Settings SettingsWithConsole()
    {
        if (knowsConsoleFiles)
        {
            return Settings;
        }

        knowsConsoleFiles = true;
        try
        {
            // These commands are synchronous, and have nothing else to do meanwhile.
            var files = Task.Run(() => ConsoleFilePeek.ReadAsync(Settings.Database, CancellationToken.None)).GetAwaiter().GetResult();
            Settings.Follow(() => files);
        }
        catch (FilmgateException fault)
        {
            Say($"Warning: Going on without the settings, terms, workflows and mappings made in the console. {fault.Message}");
        }

        return Settings;
    }
}
