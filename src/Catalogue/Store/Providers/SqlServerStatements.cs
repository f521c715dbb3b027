namespace Filmgate.Catalogue;

/// <summary>The T-SQL that only SQL Server is sent.</summary>
internal static class SqlServerStatements
{
    // The procedure reports failure by its result alone.
    public const string LockForMigration = """
        DECLARE @result int;
        EXEC @result = sp_getapplock @Resource = N'filmgate', @LockMode = 'Exclusive', @LockOwner = 'Session', @LockTimeout = -1;
        IF @result < 0 THROW 50000, N'The lock for migration was refused.', 1;
        """;

    public const string RowVersionsInUse = """
        SELECT 1 AS Value FROM sys.databases WHERE name = DB_NAME() AND is_read_committed_snapshot_on = 1 AND snapshot_isolation_state <> 0
        """;

    // Without the first option every reader would wait for the open write. Backups need the second.
    // The first can be set only while no one else is connected, so it fails at once rather than wait or throw them out.
    public const string UseRowVersions = """
        IF EXISTS (SELECT 1 FROM sys.databases WHERE name = DB_NAME() AND is_read_committed_snapshot_on = 0)
            ALTER DATABASE CURRENT SET READ_COMMITTED_SNAPSHOT ON WITH NO_WAIT;
        IF EXISTS (SELECT 1 FROM sys.databases WHERE name = DB_NAME() AND snapshot_isolation_state = 0)
            ALTER DATABASE CURRENT SET ALLOW_SNAPSHOT_ISOLATION ON;
        """;

    public const string CountDatabasesOfName = "SELECT COUNT(*) FROM sys.databases WHERE name = @name";

    // Version 0 is that of SQL Server 2000. Nothing is listed on a server that lacks the collation to change to.
    public const string ColumnsOfOldCollations = $"""
        SELECT CONCAT(OBJECT_NAME(object_id), N'.', name) AS Value FROM sys.columns
        WHERE OBJECTPROPERTY(object_id, 'IsUserTable') = 1 AND CAST(COLLATIONPROPERTY(collation_name, 'Version') AS int) = 0
            AND EXISTS (SELECT 1 FROM sys.fn_helpcollations() WHERE name = N'{SqlServerCollations.ForText}')
        """;
}
