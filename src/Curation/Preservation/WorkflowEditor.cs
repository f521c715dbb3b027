using System.Security.Cryptography;
using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>Saves the workflows that are made or changed in the console. Steps that were recorded by one stay as they are.</summary>
internal sealed class WorkflowEditor(WorkflowSet workflows, CatalogueStore store, ConsoleFileWriter writer)
{
    private const int LongestName = 40;

    public static bool IsBuiltIn(string name) => CrosswalkFile.BuiltIn(PathOf(name)) is not null;

    public bool IsFromConsole(string name) => VersionOf(name).Length > 0;

    /// <summary>Tells one state of the console's workflow from another; empty if it has none of the name.</summary>
    public string VersionOf(string name) => VersionIn(store.ConsoleFiles.Current, name);

    /// <exception cref="FilmgateException">The draft has a mistake.</exception>
    public Task AddAsync(WorkflowDraft draft, CancellationToken cancellation)
    {
        var workflow = draft.ToWorkflow();
        return writer.ChangeAsync(files => With(files, FreeName(workflow.Title), workflow), cancellation);
    }

    /// <param name="version">That which the draft was made from.</param>
    /// <exception cref="FilmgateException">The draft has a mistake, or the workflow is not as it was.</exception>
    public Task ChangeAsync(string name, string version, WorkflowDraft draft, CancellationToken cancellation)
    {
        var workflow = draft.ToWorkflow();
        return writer.ChangeAsync(Change, cancellation);

        ConsoleFiles Change(ConsoleFiles files)
        {
            if (workflows.FileOf(name) is { } file)
            {
                throw new FilmgateException($"The workflow is fixed: it is set in {file}.");
            }

            if (VersionIn(files, name) != version)
            {
                throw new FilmgateException("Someone has changed this workflow since you opened it. Open it again, and redo your change.");
            }

            return With(files, name, workflow);
        }
    }

    /// <summary>A built-in one of the name is then in use again.</summary>
    public Task RemoveAsync(string name, CancellationToken cancellation) =>
        writer.ChangeAsync(files => files.With(CrosswalkFile.ConsolePath(PathOf(name)), null), cancellation);

    private static string PathOf(string name) => $"workflows/{name}.json";

    private static string VersionIn(ConsoleFiles files, string name) =>
        files.Find(CrosswalkFile.ConsolePath(PathOf(name))) is { } content ? Convert.ToHexString(SHA256.HashData(content)) : "";

    private ConsoleFiles With(ConsoleFiles files, string name, Workflow workflow)
    {
        if (workflows.All.Any(other => other.Name != name && Wording.Fold(other.Title) == Wording.Fold(workflow.Title)))
        {
            throw new FieldException(nameof(workflow.Title), "Another workflow has this title.");
        }

        // Read back as any file would be, so that nothing is saved which could not be used.
        var content = JsonSerializer.SerializeToUtf8Bytes(workflow, JsonSerializerOptions.Web);
        Workflow.Read(new DataFile(CrosswalkFile.FromConsole(PathOf(name), content)));
        return files.With(CrosswalkFile.ConsolePath(PathOf(name)), content);
    }

    /// <summary>The name by which commands and recorded steps know it.</summary>
    private string FreeName(string title)
    {
        var plain = string.Concat(TypedText.Slug(title).Where(char.IsAscii).Take(LongestName)).Trim('-');
        var start = plain.Length > 0 ? plain : "workflow";
        var name = start;
        for (var number = 2; IsTaken(name); number++)
        {
            name = FormattableString.Invariant($"{start}-{number}");
        }

        return name;
    }

    private bool IsTaken(string name) => IsBuiltIn(name) || IsFromConsole(name) || workflows.FileOf(name) is not null;
}
