using System.Data;
using System.Data.Common;
using System.Globalization;
using System.Reflection;

namespace Filmgate.Catalogue;

/// <summary>
/// Reads rows by SQL, for the few answers that take a tenth of the time that EF needs to build its model. It sees private rows. Write
/// the SQL for all three databases: names in double quotes, and every value, true and false too, as @p0, @p1 and so on.
/// </summary>
internal sealed class PlainReader(DatabaseEngine engine, SecretKey? key = null) : IDisposable
{
    private const BindingFlags AnyProperty = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly DbConnection connection = engine.NewConnection();

    /// <summary>Each column goes into the property of its name.</summary>
    public async Task<List<T>> RowsAsync<T>(string sql, object[] values, CancellationToken cancellation)
        where T : class, new()
    {
        if (connection.State is not ConnectionState.Open)
        {
            await connection.OpenAsync(cancellation);
        }

        await using var command = NewCommand(sql, values);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        var rows = new List<T>();
        while (await reader.ReadAsync(cancellation))
        {
            rows.Add(RowOf<T>(reader));
        }

        return rows;
    }

    /// <summary>The same, for a caller that holds a lock.</summary>
    public List<T> Rows<T>(string sql)
        where T : class, new()
    {
        if (connection.State is not ConnectionState.Open)
        {
            connection.Open();
        }

        using var command = NewCommand(sql, []);
        using var reader = command.ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
        {
            rows.Add(RowOf<T>(reader));
        }

        return rows;
    }

    /// <summary>What ends an ordered query, to get only so many of its rows.</summary>
    public string Limit(int count) => engine.Limit(count);

    public void Dispose() => connection.Dispose();

    private static object ValueOf(DbDataReader reader, int column, Type type) => type switch
    {
        { IsEnum: true } => Enum.Parse(type, Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture)!),
        _ when type == typeof(DateTime) => DateTime.SpecifyKind(reader.GetDateTime(column), DateTimeKind.Utc),
        _ when type == typeof(Guid) => reader.GetGuid(column),
        _ => Convert.ChangeType(reader.GetValue(column), type, CultureInfo.InvariantCulture),
    };

    private DbCommand NewCommand(string sql, object[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        command.CommandTimeout = DatabaseEngine.TimeoutSeconds;
        foreach (var value in values)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = string.Create(CultureInfo.InvariantCulture, $"@p{command.Parameters.Count}");
            parameter.Value = value;
            command.Parameters.Add(parameter);
        }

        return command;
    }

    private T RowOf<T>(DbDataReader reader)
        where T : class, new()
    {
        var row = new T();
        for (var column = 0; column < reader.FieldCount; column++)
        {
            if (!reader.IsDBNull(column) && typeof(T).GetProperty(reader.GetName(column), AnyProperty) is { } property)
            {
                property.SetValue(row, ValueOf(reader, column, Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType));
            }
        }

        if (key is not null)
        {
            SecretColumn.OpenAll(row, key);
        }

        return row;
    }
}
