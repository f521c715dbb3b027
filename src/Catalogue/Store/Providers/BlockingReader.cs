using System.Collections;
using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Catalogue;

/// <summary>
/// Reads rows synchronously, whichever way it is asked. SqlClient's asynchronous read goes over a large value again for every packet
/// that arrives (dotnet/SqlClient#593), so its time grows with the square of a document's size.
/// </summary>
internal sealed class BlockingReader(DbCommand command, DbDataReader rows) : DbDataReader
{
    public static DbCommandInterceptor ForDocuments { get; } = new Interceptor();

    public override int Depth => rows.Depth;

    public override int FieldCount => rows.FieldCount;

    public override bool HasRows => rows.HasRows;

    public override bool IsClosed => rows.IsClosed;

    public override int RecordsAffected => rows.RecordsAffected;

    public override object this[int ordinal] => rows[ordinal];

    public override object this[string name] => rows[name];

    public override Task<bool> ReadAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var stopping = cancellationToken.Register(command.Cancel);
        return Task.FromResult(rows.Read());
    }

    public override bool Read() => rows.Read();

    public override bool NextResult() => rows.NextResult();

    public override void Close() => rows.Close();

    public override bool IsDBNull(int ordinal) => rows.IsDBNull(ordinal);

    public override T GetFieldValue<T>(int ordinal) => rows.GetFieldValue<T>(ordinal);

    public override bool GetBoolean(int ordinal) => rows.GetBoolean(ordinal);

    public override byte GetByte(int ordinal) => rows.GetByte(ordinal);

    public override char GetChar(int ordinal) => rows.GetChar(ordinal);

    public override DateTime GetDateTime(int ordinal) => rows.GetDateTime(ordinal);

    public override decimal GetDecimal(int ordinal) => rows.GetDecimal(ordinal);

    public override double GetDouble(int ordinal) => rows.GetDouble(ordinal);

    public override float GetFloat(int ordinal) => rows.GetFloat(ordinal);

    public override Guid GetGuid(int ordinal) => rows.GetGuid(ordinal);

    public override short GetInt16(int ordinal) => rows.GetInt16(ordinal);

    public override int GetInt32(int ordinal) => rows.GetInt32(ordinal);

    public override long GetInt64(int ordinal) => rows.GetInt64(ordinal);

    public override string GetString(int ordinal) => rows.GetString(ordinal);

    public override object GetValue(int ordinal) => rows.GetValue(ordinal);

    public override string GetName(int ordinal) => rows.GetName(ordinal);

    public override string GetDataTypeName(int ordinal) => rows.GetDataTypeName(ordinal);

    public override Type GetFieldType(int ordinal) => rows.GetFieldType(ordinal);

    public override int GetOrdinal(string name) => rows.GetOrdinal(name);

    public override int GetValues(object[] values) => rows.GetValues(values);

    public override long GetBytes(int ordinal, long dataOffset, byte[]? buffer, int bufferOffset, int length) =>
        rows.GetBytes(ordinal, dataOffset, buffer, bufferOffset, length);

    public override long GetChars(int ordinal, long dataOffset, char[]? buffer, int bufferOffset, int length) =>
        rows.GetChars(ordinal, dataOffset, buffer, bufferOffset, length);

    public override IEnumerator GetEnumerator() => rows.GetEnumerator();

    private sealed class Interceptor : DbCommandInterceptor
    {
        public override ValueTask<DbDataReader> ReaderExecutedAsync(
            DbCommand command, CommandExecutedEventData eventData, DbDataReader result, CancellationToken cancellationToken = default)
        {
            var hasDocuments = Enumerable.Range(0, result.FieldCount).Any(at => result.GetFieldType(at) == typeof(byte[]));
            return new(hasDocuments ? new BlockingReader(command, result) : result);
        }
    }
}
