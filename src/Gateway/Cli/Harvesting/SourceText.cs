using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>Sources, runs and previews as lines for a person.</summary>
internal static class SourceText
{
    private const int ExamplesShown = 3;

    public static IEnumerable<string> Settings(SourceInfo source)
    {
        var sweeps = source.SweepDays == 0 ? "only with --sweep or --full" : $"every {source.SweepDays} days";
        var formats = source.Formats.Count == 0 ? $"{source.Prefix} only" : string.Join(", else ", source.Formats);
        var schedule = $"{source.Schedule} ({source.TimeZone ?? "UTC"}), next at {Time(source.NextRunAt)}";
        (bool Applies, string Label, string? Value)[] lines =
        [
            (true, "Source", string.IsNullOrEmpty(source.Title) ? source.Name : $"{source.Name} ({source.Title})"),
            (true, "Address", source.Url ?? "none; it holds imported records"),
            (source.Url is not null, "Format", source.Rewrite ? $"{formats}, always rewritten" : formats),
            (source.Sets.Count > 0, "Sets", string.Join(", ", source.Sets)),
            (source.Credentials is not null, "Credentials", source.Username is null ? source.Credentials : $"basic, as {source.Username}"),
            (source.Headers.Count > 0, "Headers", string.Join(", ", source.Headers)),
            (source.Authorities.Count > 0, "Trusts", string.Join(", ", source.Authorities)),
            (source.Proxy is not null, "Proxy", source.Proxy),
            (source.Schedule is not null, "Schedule", schedule),
            (source.Url is not null, "Sweep", $"{sweeps}, up to {source.SweepPercent}% unasked"),
            (source.Url is not null, "Full", source.FullDays == 0 ? "only with --full" : $"every {source.FullDays} days"),
            (source.Habits.Count > 0, "Learnt", string.Join(' ', source.Habits)),
            (true, "Records", source is { Url: not null, Records: 0, LastRun: null } ? "none harvested yet" : $"{source.Records}"),
            (source.LeftOut > 0, "Left out", $"{source.LeftOut}, by its rules"),
            .. source.Rules.Select((rule, index) => (true, $"Rule {index + 1}", (string?)rule)),
            (source.WaitingRejections > 0, "Rejected", $"{source.WaitingRejections} waiting; see filmgate source rejected {source.Name}"),
            (source.HeldDeletions > 0, "Held back",
                $"{source.HeldDeletions} deletions; confirm with filmgate harvest {source.Name} --confirm-sweep"),
            (source.NotBefore is not null, "Paused", $"until {Time(source.NotBefore)}, as the partner asked"),
            (source.IsRunning, "State", "running"),
            (source.IsUnfinished && !source.IsRunning, "State", "unfinished; the next harvest goes on where the last stopped"),
        ];
        return lines.Where(line => line.Applies).Select(line => $"{line.Label + ":",-13}{line.Value}");
    }

    public static IEnumerable<string> Comparison(SourceInfo source, Census? census)
    {
        if (source.Url is null)
        {
            return [];
        }

        if (census is null)
        {
            return [$"{"Listed:",-13}not counted yet; run filmgate harvest {source.Name} --sweep"];
        }

        return
        [
            $"{"Listed:",-13}{census.Listed} by the partner, against {census.Held} held (list read {Time(census.ListedAt)})",
            .. census.NotHeld.Select(line => Difference("not held", line)),
            .. census.NotListed.Select(line => Difference("held besides", line)),
            .. census.Outdated.Select(line => Difference("held in an earlier version", line)),
            .. census.Unread.Select(list => $"  not counted: some of {list}, which the partner fails to list"),
            .. Shortfall(census),
        ];
    }

    private static string[] Shortfall(Census census) =>
        census.IsListShort ? ["  the list may not be whole: it had fewer records than the partner announces or has"] : [];

    private static string Difference(string kind, CensusLine line)
    {
        var more = line.Count > ExamplesShown ? ", …" : "";
        return $"  {kind}: {line.Count} {line.Text} ({string.Join(", ", line.Identifiers.Take(ExamplesShown))}{more})";
    }

    public static IEnumerable<string> Table(List<SourceInfo> sources)
    {
        string[][] rows =
        [
            ["NAME", "RECORDS", "LISTED", "LAST RUN", "NEXT RUN", "ADDRESS"],
            .. sources.Select(source => new[]
            {
                source.Name, $"{source.Records}", source.Listed is null ? "-" : $"{source.Listed}",
                source.LastRun is { } run ? $"{Time(run.StartedAt)} {RunOutput.Word(run.Status)}" : "-",
                Time(source.NextRunAt), source.Url ?? "(imported)",
            }),
        ];
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        return rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }

    public static IEnumerable<string> Run(RunReport run) =>
    [
        "",
        $"{Time(run.StartedAt)} {RunOutput.Word(run.Kind)}{(run.Actor is null ? "" : $" ({run.Actor})")}, {RunSummary.Of(run)}",
        .. RunOutput.Details(run).Concat(run.Error is null ? [] : [$"Error: {run.Error}"]).Select(line => "  " + line),
    ];

    public static IEnumerable<string> Preview(Preview preview) => preview.Records.SelectMany(Record).Prepend(
        $"{preview.Url} as {preview.Prefix}: {preview.Records.Count} records on the first page"
        + $"{(preview.Total is { } total ? $", of {total}" : "")}. Nothing was saved.");

    private static IEnumerable<string> Record(PreviewRecord record) =>
    [
        "",
        record switch
        {
            { IsDeleted: true } => $"{record.Identifier} (deleted)",
            { Problem: { } problem } => $"{record.Identifier} would be rejected: {problem}",
            _ => record.Identifier,
        },
        .. record.Repairs.Select(repair => $"  Mended: {repair}"),
        .. record.Documents.SelectMany(document => Outline(document.Root, "  ")),
    ];

    private static IEnumerable<string> Outline(Entity entity, string indent) =>
    [
        $"{indent}{entity.Kind.XmlName()} {entity.Type}".TrimEnd(),
        .. entity.Statements.Select(said => $"{indent}  {said.Field.XmlName()}: {said.Display.ReplaceLineEndings(" ")}"),
        .. entity.Children.SelectMany(child => Outline(child, indent + "  ")),
    ];

    private static string Time(DateTime? time) => time?.ToString("yyyy-MM-dd HH:mm:ss 'UTC'", CultureInfo.InvariantCulture) ?? "-";
}
