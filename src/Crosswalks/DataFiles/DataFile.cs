using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>A profile or a workflow: a JSON file that people write by hand.</summary>
internal sealed partial class DataFile(CrosswalkFile file)
{
    // A misspelt property is refused, because ignoring "privat" would publish what was meant to be hidden.
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        RespectNullableAnnotations = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    public string Name => Path.GetFileNameWithoutExtension(file.Path);

    public CrosswalkFile Source => file;

    public static bool IsPlainName(string name) => PlainName().IsMatch(name);

    public T Parse<T>()
    {
        if (!IsPlainName(Name))
        {
            throw Fault("its name may hold only letters, digits, hyphens and underscores");
        }

        try
        {
            var (json, _) = FileEncoding.Decode(file.Content, encodingName: null);
            return JsonSerializer.Deserialize<T>(json, Options) ?? throw Fault("it is empty");
        }
        catch (JsonException fault)
        {
            throw Fault(Cause(fault), (int)(fault.LineNumber ?? -1) + 1);
        }
    }

    public CrosswalkException Fault(string problem, int line = 0) =>
        file.Mistake(line, problem is [.., '.' or '?'] ? problem : problem + ".");

    private static string Cause(JsonException fault)
    {
        if (Unknown().Match(fault.Message) is { Success: true } unknown)
        {
            return $"there is no property \"{unknown.Groups[1]}\"";
        }

        if (fault.Message.Contains("could not be converted", StringComparison.Ordinal))
        {
            return $"{fault.Path} has a value that it cannot take";
        }

        return fault.Message.Split(" Path: ")[0].Replace("Filmgate.Crosswalks.", "", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^[A-Za-z0-9_-]{1,60}\z")]
    private static partial Regex PlainName();

    [GeneratedRegex("property '(.*?)' could not be mapped")]
    private static partial Regex Unknown();
}
