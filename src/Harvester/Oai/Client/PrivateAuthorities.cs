using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Certificate authorities that are trusted for one source, besides the system's. They are kept as PEM.</summary>
internal static class PrivateAuthorities
{
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    /// <summary>The text of a certificate file, which may be PEM or DER.</summary>
    public static string TextOf(byte[] file)
    {
        if (file is [0x30, >= 0x81 and <= 0x83, ..])
        {
            return PemEncoding.WriteString("CERTIFICATE", file);
        }

        using var reader = new StreamReader(new MemoryStream(file), Encoding.UTF8);
        return reader.ReadToEnd();
    }

    /// <summary>Only the certificates, so that a private key in the same file is not stored. Null for an empty text.</summary>
    /// <exception cref="FilmgateException">It holds no certificate.</exception>
    public static string? Tidy(string pem)
    {
        if (string.IsNullOrWhiteSpace(pem))
        {
            return null;
        }

        return Read(pem).ExportCertificatePems();
    }

    public static List<string> NamesIn(string? pem)
    {
        if (pem is null)
        {
            return [];
        }

        return [.. Read(pem).Select(certificate => Excerpt.Of(certificate.GetNameInfo(X509NameType.SimpleName, forIssuer: false)))];
    }

    /// <summary>Only the chain is judged anew. The certificate must still be in date and name the host.</summary>
    public static RemoteCertificateValidationCallback Validator(string pem)
    {
        var authorities = Read(pem);
        return (_, certificate, presented, errors) =>
        {
            if (errors != SslPolicyErrors.RemoteCertificateChainErrors || certificate is not X509Certificate2 server)
            {
                return errors == SslPolicyErrors.None;
            }

            using var chain = new X509Chain();
            chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
            chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
            chain.ChainPolicy.CustomTrustStore.AddRange(authorities);
            chain.ChainPolicy.ExtraStore.AddRange(presented?.ChainPolicy.ExtraStore ?? []);
            chain.ChainPolicy.ApplicationPolicy.Add(new Oid(ServerAuthentication));
            return chain.Build(server);
        };
    }

    private static X509Certificate2Collection Read(string pem)
    {
        X509Certificate2Collection certificates = [];
        try
        {
            certificates.ImportFromPem(pem);
        }
        catch (CryptographicException failure)
        {
            throw new FilmgateException("The authority's certificate is damaged. Ask the partner for it again.", failure);
        }

        if (certificates.Count == 0)
        {
            throw new FilmgateException("No certificate was found. As text, one begins with -----BEGIN CERTIFICATE-----.");
        }

        return certificates;
    }
}
