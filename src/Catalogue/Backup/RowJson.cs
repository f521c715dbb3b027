using System.Data.Common;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Filmgate.Catalogue;

/// <summary>
/// A row as a JSON array, the same from every database. Bytes are a string where they are UTF-8, else base64 in an array of their own.
/// </summary>
internal static class RowJson
{
    /// <summary>The types that a column may have.</summary>
    public static readonly IReadOnlyDictionary<Type, Codec> Codecs = new Dictionary<Type, Codec>
    {
        [typeof(long)] = new((json, row, at) => json.WriteNumberValue(row.GetInt64(at)), (ref json) => json.GetInt64()),
        [typeof(int)] = new((json, row, at) => json.WriteNumberValue(row.GetInt32(at)), (ref json) => json.GetInt32()),
        [typeof(double)] = new((json, row, at) => json.WriteNumberValue(row.GetDouble(at)), (ref json) => json.GetDouble()),
        [typeof(bool)] = new((json, row, at) => json.WriteBooleanValue(row.GetBoolean(at)), (ref json) => json.GetBoolean()),
        [typeof(string)] = new((json, row, at) => json.WriteStringValue(row.GetString(at)), (ref json) => Storable(json.GetString()!)),
        [typeof(Guid)] = new((json, row, at) => json.WriteStringValue(row.GetGuid(at)), (ref json) => json.GetGuid()),
        [typeof(byte[])] = new((json, row, at) => WriteBytes(json, row.GetFieldValue<byte[]>(at)), ReadBytes),
        [typeof(DateTime)] = new(
            (json, row, at) => json.WriteStringValue(DateTime.SpecifyKind(row.GetDateTime(at), DateTimeKind.Utc)),
            (ref json) => json.GetDateTimeOffset().UtcDateTime),
    };

    public delegate object ValueReader(ref Utf8JsonReader json);

    public static void Write(Utf8JsonWriter json, DbDataReader row, Codec[] codecs)
    {
        json.WriteStartArray();
        for (var at = 0; at < codecs.Length; at++)
        {
            if (row.IsDBNull(at))
            {
                json.WriteNullValue();
            }
            else
            {
                codecs[at].Write(json, row, at);
            }
        }

        json.WriteEndArray();
    }

    /// <param name="columns">In the order of the line's values.</param>
    public static object?[] Read(ReadOnlySpan<byte> line, Column[] columns)
    {
        var row = new object?[columns.Length];
        var json = new Utf8JsonReader(line);
        json.Read();
        foreach (var column in columns)
        {
            json.Read();
            if (json.TokenType is not JsonTokenType.Null)
            {
                row[column.Place] = column.Codec.Read(ref json);
            }
        }

        return row;
    }

    /// <summary>PostgreSQL cannot hold U+0000. No record has one, but a message that quotes a broken record may.</summary>
    private static string Storable(string text) => text.Replace('\0', '\uFFFD');

    private static void WriteBytes(Utf8JsonWriter json, byte[] bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            json.WriteStringValue(bytes);
            return;
        }

        json.WriteStartArray();
        json.WriteBase64StringValue(bytes);
        json.WriteEndArray();
    }

    private static byte[] ReadBytes(ref Utf8JsonReader json)
    {
        if (json.TokenType is JsonTokenType.String)
        {
            return Encoding.UTF8.GetBytes(json.GetString()!);
        }

        json.Read();
        var bytes = json.GetBytesFromBase64();
        json.Read();
        return bytes;
    }

    public sealed record Codec(Action<Utf8JsonWriter, DbDataReader, int> Write, ValueReader Read);

    /// <param name="Place">Where its value goes in the row that is read.</param>
    public sealed record Column(int Place, Codec Codec);
}
