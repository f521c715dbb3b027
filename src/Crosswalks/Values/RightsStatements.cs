namespace Filmgate.Crosswalks;

/// <summary>Every rights statement that has an address, from the files in crosswalks/rights.</summary>
internal static class RightsStatements
{
    private const string None = "-";

    private static readonly Dictionary<string, RightsStatement> ByCode = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, RightsStatement> ByEdition = new(StringComparer.OrdinalIgnoreCase);
    private static readonly Dictionary<string, HashSet<string>> VersionsByName = new(StringComparer.OrdinalIgnoreCase);

    static RightsStatements()
    {
        var descriptions = Rows("statements").ToDictionary(cells => cells[0]);
        foreach (var cells in Rows("addresses"))
        {
            foreach (var name in cells[1].Split(' '))
            {
                foreach (var port in cells[3].Split(' '))
                {
                    Add(descriptions[name], start: cells[0], version: cells[2], port, isTaken: cells[4] == "yes");
                }
            }
        }
    }

    public static RightsStatement? Find(string? code) => ByCode.GetValueOrDefault(code ?? "");

    /// <param name="version">May be left out where there has only ever been one.</param>
    /// <param name="port">The jurisdiction, as in the address; null for the general text.</param>
    public static RightsStatement? Find(string name, string? version, string? port)
    {
        if (version is null && VersionsByName.GetValueOrDefault(name) is { Count: 1 } versions)
        {
            version = versions.First();
        }

        return ByEdition.GetValueOrDefault($"{name} {version} {port ?? None}");
    }

    private static void Add(string[] description, string start, string version, string port, bool isTaken)
    {
        var name = description[0];
        var edition = new[] { version, port }.Where(part => part != None).ToList();
        var code = $"{start}{string.Join('/', edition.Prepend(name))}/";
        var label = description[1];

        // The statements of rightsstatements.org go by their names alone.
        if (start.Contains("creativecommons", StringComparison.Ordinal))
        {
            label = string.Join(' ', edition.Select(part => part.ToUpperInvariant()).Prepend(label));
        }

        var reuse = Enum.Parse<Reuse>(description[2], ignoreCase: true);
        var statement = new RightsStatement(code, name, label, Meaning: description[3], reuse, isTaken);
        ByCode[code] = statement;
        ByEdition[$"{name} {version} {port}"] = statement;
        VersionsByName.TryAdd(name, []);
        VersionsByName[name].Add(version);
    }

    private static IEnumerable<string[]> Rows(string file) => CrosswalkFile.BuiltIn($"rights/{file}.tsv")!.Text()
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Where(line => !line.StartsWith('#'))
        .Skip(1)
        .Select(line => line.Split('\t'));
}
