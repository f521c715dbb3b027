using System.ComponentModel;
using System.Globalization;
using System.Security.Authentication;
using Microsoft.Data.SqlClient;

namespace Filmgate.Catalogue;

/// <summary>What a connection to SQL Server needs, and what to do when it fails.</summary>
internal static class SqlServerConnection
{
    private const int CannotOpenDatabase = 4060;

    /// <summary>Windows's codes for a certificate that is not trusted, is for another name, or has expired.</summary>
    private static readonly uint[] CertificateErrors = [0x80090325, 0x80090322, 0x80090328];

    /// <summary>On Windows the driver does these through a component that may not be distributed; see docs/licences.md.</summary>
    private static readonly string[] BrokeredSignIns =
        ["ActiveDirectoryIntegrated", "ActiveDirectoryInteractive", "ActiveDirectoryPassword", "ActiveDirectoryDeviceCodeFlow"];

    /// <summary>The connection string with Filmgate's defaults.</summary>
    /// <exception cref="FilmgateException">The driver cannot work with it here.</exception>
    public static string Prepared(string given) => Prepared(given, OperatingSystem.IsWindows());

    /// <summary>What the driver's own message leaves out; null if nothing.</summary>
    public static string? AdviceOn(Exception failure)
    {
        var causes = failure.AndCauses().ToList();
        if (!causes.OfType<SqlException>().Any())
        {
            return null;
        }

        if (causes.Find(IsAboutCertificate) is { } certificate)
        {
            return $"The server's certificate was refused ({certificate.Message.ReplaceLineEndings(" ").Trim().TrimEnd('.')}). "
                + "A new SQL Server has a self-signed one. Add ServerCertificate=FILE to the connection string, with a copy of it, or "
                + "TrustServerCertificate=true if the network between the two can be trusted.";
        }

        if (causes.Exists(cause => cause is SqlException { Number: CannotOpenDatabase }))
        {
            return "The server answers, but the database is offline, or this login has no user in it.";
        }

        return null;
    }

    internal static string Prepared(string given, bool isWindows)
    {
        // Without ICU there is no other culture, and the driver would end in a stack trace.
        if (CultureInfo.GetCultures(CultureTypes.SpecificCultures).All(culture => culture.Equals(CultureInfo.InvariantCulture)))
        {
            throw new FilmgateException(
                "SQL Server's driver cannot run with invariant globalisation. Install ICU (the package libicu, or icu-libs on Alpine), "
                + "and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT.");
        }

        var connection = new SqlConnectionStringBuilder(given);
        if (isWindows && BrokeredSignIns.Contains(connection.Authentication.ToString()))
        {
            throw new FilmgateException(
                $"Authentication={connection.Authentication} needs the Windows account broker, which Filmgate may not include. "
                + "Use Active Directory Managed Identity, Service Principal or Default, or Integrated Security=true in a domain.");
        }

        // After one failure the pool would refuse every caller for up to a minute, without asking the server.
        if (!connection.ShouldSerialize("Pool Blocking Period"))
        {
            connection.PoolBlockingPeriod = PoolBlockingPeriod.NeverBlock;
        }

        // BriefRetry does this. The driver's own retry doubles the time that it takes to learn of an outage.
        if (!connection.ShouldSerialize("Connect Retry Count"))
        {
            connection.ConnectRetryCount = 0;
        }

        return connection.ConnectionString;
    }

    private static bool IsAboutCertificate(Exception cause) => cause switch
    {
        AuthenticationException => cause.Message.Contains("certificate", StringComparison.OrdinalIgnoreCase),
        Win32Exception windows => CertificateErrors.Contains(unchecked((uint)windows.NativeErrorCode)),
        _ => false,
    };
}
