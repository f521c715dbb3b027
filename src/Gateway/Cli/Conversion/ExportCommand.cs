using System.CommandLine;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary><c>export</c>: the catalogue, or one source, as a file.</summary>
internal sealed class ExportCommand
{
    private readonly Option<string> to = new("--to")
    {
        Description = "The format to write, or csv, tsv or xlsx. `filmgate formats` lists them.",
        HelpName = "PREFIX",
        Required = true,
    };

    private readonly Option<string> source = new("--source") { Description = "Only the records of this source.", HelpName = "NAME" };

    private readonly Option<string> profile = new("--profile")
    {
        Description = "The columns of a spreadsheet (default: general). For XML, only the records that meet it.",
        HelpName = "P",
    };

    private readonly Option<string> output = DocumentOutput.NewOption();

    private readonly Option<bool> includePrivate =
        new("--include-private") { Description = "Also write private values and unpublished records." };

    private readonly Option<bool> publicOnly = new("--public") { Description = "Leave them out, even in catalogue XML and spreadsheets." };

    public Command Create(Cli cli) => cli.Does(
        new Command("export", "Write the catalogue in a format.") { to, source, profile, output, includePrivate, publicOnly }, RunAsync);

    private Task<int> RunAsync(Invocation run, CancellationToken cancellation)
    {
        var given = run.Arguments;
        var path = given.GetValue(output) is { Length: > 0 } named ? named : null;
        bool? withPrivate = (given.GetValue(includePrivate), given.GetValue(publicOnly)) switch
        {
            (true, true) => throw new UsageException("Give --include-private or --public, not both."),
            (true, false) => true,
            (false, true) => false,
            (false, false) => null,
        };
        var format = given.GetRequiredValue(to);
        var sourceName = given.GetValue(source);
        var profileName = given.GetValue(profile);
        var sheetKind = format.ToLowerInvariant();
        if (SheetExporter.Writes(sheetKind))
        {
            var sheet = new SheetRequest(sheetKind, profileName, sourceName, withPrivate ?? true, run.SiteUrl());
            return SheetAsync(run, sheet, path, cancellation);
        }

        var request = new ExportRequest(format, run.SiteUrl(), sourceName, withPrivate, profileName) { FileName = path };
        return XmlAsync(run, request, path, cancellation);
    }

    private static async Task<int> XmlAsync(Invocation run, ExportRequest request, string? path, CancellationToken cancellation)
    {
        var exporter = (await run.OpenUpToDateAsync(cancellation)).GetRequiredService<Exporter>();
        using var written = new DocumentOutput(run, path);
        var export = await exporter.ExportAsync(request, written.Stream, run.Say, cancellation);
        written.Complete();
        run.Say(Summary(export.Records, export.HasPrivate));
        foreach (var (need, count) in export.Lacking)
        {
            run.Say($"Left out for want of {need.Words}: {count}.");
        }

        var rejected = export.Failed + export.NotOffered;
        if (run.WantsJson)
        {
            var lacking = export.Lacking.Select(lack => new { Need = lack.Key.Name, lack.Key.Words, lack.Key.Field, Records = lack.Value });
            run.Report(new
            {
                Format = request.Prefix,
                export.Records,
                Rejected = rejected,
                Lacking = lacking,
                File = path,
                Xml = written.Held,
            });
        }

        return rejected > 0 ? Exit.Partly : Exit.Done;
    }

    /// <summary>Linked tables as text need a file each, so then the path names a folder.</summary>
    private static async Task<int> SheetAsync(Invocation run, SheetRequest request, string? path, CancellationToken cancellation)
    {
        var services = await run.OpenUpToDateAsync(cancellation);
        var layout = services.GetRequiredService<ProfileSet>().Get(request.Profile ?? Profile.General);
        var isFolder = request.Format is not "xlsx" && layout.Tables.Count > 1;
        if (path is null && isFolder)
        {
            throw new UsageException(
                $"The profile {layout.Name} has {layout.Tables.Count} tables. Name a folder for them with --out, or export to xlsx.");
        }

        if (path is null && run.WantsJson && request.Format is "xlsx")
        {
            throw new UsageException("A workbook cannot stand inside JSON. Name a file with --out.");
        }

        using var written = isFolder ? null : new DocumentOutput(run, path);
        using var export = await services.GetRequiredService<SheetExporter>().GatherAsync(request, cancellation);
        if (written is null)
        {
            SheetExporter.WriteFolder(export, layout, request.Format, path!);
        }
        else
        {
            SheetExporter.Write(export, layout.Tables[0], request.Format, written.Stream);
            written.Complete();
        }

        var leftOut = export.LeftOut > 0 ? $" {export.LeftOut} more do not fit the tables of {layout.Name}." : "";
        run.Say(Summary(export.Records, request.IncludePrivate) + leftOut);
        if (run.WantsJson)
        {
            run.Report(new { request.Format, export.Records, export.LeftOut, File = path, Text = written?.Held });
        }

        return Exit.Done;
    }

    private static string Summary(int records, bool hasPrivate)
    {
        var noun = records == 1 ? "record" : "records";
        return $"Exported {records} {noun}, {(hasPrivate ? "with" : "without")} what is private.";
    }
}
