using System.Text.Json;

namespace Filmgate.Tests.Compatibility;

/// <summary>Collects the keys of JSON answers with the types of their values, as in <c>search .hits[].year: number</c>.</summary>
internal sealed class JsonKeys
{
    private readonly Dictionary<string, HashSet<string>> typesByPath = [];

    /// <summary>The names of the answers that were added.</summary>
    public HashSet<string> Answers { get; } = [];

    public void Add(string answer, JsonElement json)
    {
        Answers.Add(answer);
        Walk($"{answer} ", json);
    }

    public IEnumerable<string> Lines()
    {
        foreach (var (path, types) in typesByPath)
        {
            if (types.Count == 0)
            {
                yield return path.TrimEnd();
            }

            foreach (var type in types)
            {
                yield return $"{path.TrimEnd()}: {type}";
            }
        }
    }

    private static string TypeOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.True or JsonValueKind.False => "boolean",
        var kind => kind.ToString().ToLowerInvariant(),
    };

    private void Walk(string path, JsonElement value)
    {
        typesByPath.TryAdd(path, []);
        if (value.ValueKind is not JsonValueKind.Null)
        {
            typesByPath[path].Add(TypeOf(value));
        }

        if (value.ValueKind is JsonValueKind.Object)
        {
            foreach (var property in value.EnumerateObject())
            {
                Walk($"{path}.{property.Name}", property.Value);
            }
        }

        if (value.ValueKind is JsonValueKind.Array)
        {
            foreach (var entry in value.EnumerateArray())
            {
                Walk($"{path}[]", entry);
            }
        }
    }
}
