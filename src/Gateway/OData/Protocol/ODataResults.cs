using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.OData.Formatter;

namespace Filmgate.Gateway;

internal static class ODataResults
{
    // With no others to fall back on: plain JSON would write every property of a row, whether the model has it or not.
    private static readonly FormatterCollection<IOutputFormatter> Formatters = [.. ODataOutputFormatterFactory.Create()];

    private static readonly JsonSerializerOptions WithoutNulls = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static ObjectResult Value(object? value, Type? declaredType = null) =>
        new(value) { DeclaredType = declaredType, Formatters = Formatters };

    public static ContentResult Error(int status, string message, string? target = null) => new()
    {
        StatusCode = status,
        ContentType = "application/json; charset=utf-8",
        Content = JsonSerializer.Serialize(
            new { error = new { code = status.ToString(CultureInfo.InvariantCulture), message, target } }, WithoutNulls),
    };

    public static ContentResult Missing() => Error(StatusCodes.Status404NotFound, "There is no such entity.");
}
