namespace Filmgate.Tests;

/// <summary>Finds folders of one parent that use each other, however indirectly. A project's loose files count as a folder.</summary>
internal static class FolderCycles
{
    /// <returns>Each use that lies on a cycle, as "one -> other: the names used".</returns>
    public static List<string> In(List<SourceFile> files)
    {
        var uses = files.GroupBy(file => file.Path.Split('/')[0]).SelectMany(project => UsesIn([.. project])).ToList();
        var used = uses.ToLookup(use => use.From, use => use.To);
        return
        [
            .. uses.GroupBy(use => (use.From, use.To))
                .Where(pair => Reaches(used, pair.Key.To, pair.Key.From, []))
                .Select(pair => $"{pair.Key.From} -> {pair.Key.To}: {string.Join(", ", pair.Select(use => use.Name).Distinct())}")
                .Order(StringComparer.Ordinal),
        ];
    }

    private static IEnumerable<Use> UsesIn(List<SourceFile> project)
    {
        var declarers = project.SelectMany(file => file.DeclaredNames().Select(name => (name, file)))
            .ToLookup(pair => pair.name, pair => pair.file);
        foreach (var file in project)
        {
            foreach (var name in file.UsedNames().Except(file.DeclaredNames()))
            {
                foreach (var declarer in declarers[name])
                {
                    if (Between(file.Path, declarer.Path, name) is { } use)
                    {
                        yield return use;
                    }
                }
            }
        }
    }

    /// <summary>The use between the two folders at which the paths part; null if they do not part at folders.</summary>
    private static Use Between(string user, string declarer, string name)
    {
        var from = FoldersOf(user);
        var to = FoldersOf(declarer);
        var shared = from.AsSpan().CommonPrefixLength(to);
        if (shared == from.Length || shared == to.Length)
        {
            return null;
        }

        return new Use(string.Join('/', from[..(shared + 1)]), string.Join('/', to[..(shared + 1)]), name);
    }

    private static string[] FoldersOf(string path)
    {
        var folders = path.Split('/')[..^1];
        return folders.Length == 1 ? [folders[0], "."] : folders;
    }

    private static bool Reaches(ILookup<string, string> used, string from, string goal, HashSet<string> visited) =>
        from == goal || (visited.Add(from) && used[from].Any(next => Reaches(used, next, goal, visited)));

    private sealed record Use(string From, string To, string Name);
}
