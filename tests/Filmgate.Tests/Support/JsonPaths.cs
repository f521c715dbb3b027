using System.Text.Json;

namespace Filmgate.Tests;

internal static class JsonPaths
{
    /// <summary>The value at a path such as <c>Variants/0/Title</c>.</summary>
    public static JsonElement At(this JsonElement json, string path) =>
        path.Split('/').Aggregate(json, (value, step) => int.TryParse(step, out var at) ? value[at] : value.GetProperty(step));
}
