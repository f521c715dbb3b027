using System.Formats.Tar;
using System.IO.Compression;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>The files that Releases/make saved of one catalogue, and the ways to open them.</summary>
/// <param name="name">The release and the database, such as <c>0.1.0-b943621/sqlite</c>.</param>
internal sealed class ReleasedCatalogue(string name)
{
    private static readonly string Releases = Path.Combine(Surroundings.Checkout, "tests", "Filmgate.Tests", "Operations", "Releases");

    public static IEnumerable<string> Versions => Directory.GetDirectories(Releases, "*-*").Select(Path.GetFileName);

    public string Backup => PathOf("backup.zip");

    /// <summary>An editor's key.</summary>
    public string Key => File.ReadAllText(PathOf("key.txt")).Trim();

    /// <summary>The first page of ListIdentifiers, as the release served it.</summary>
    public XElement FirstPage => XElement.Load(PathOf("first-page.xml"));

    /// <summary>All of it as catalogue XML, as the release exported it.</summary>
    public XElement Export
    {
        get
        {
            using var xml = Unpack("export.xml.gz");
            return XElement.Load(xml);
        }
    }

    public async Task<TestGateway> OpenDataFolderAsync()
    {
        var gateway = new TestGateway { Database = DatabaseKind.Sqlite };
        await using var archive = Unpack("data.tar.gz");
        await TarFile.ExtractToDirectoryAsync(archive, Directory.CreateDirectory(gateway.Data).FullName, overwriteFiles: false);
        return gateway;
    }

    public async Task<TestGateway> OpenDumpAsync(TestDatabase postgres)
    {
        using var dump = new StreamReader(Unpack("dump.sql.gz"));
        await postgres.LoadDumpAsync(await dump.ReadToEndAsync());
        var gateway = new TestGateway();
        postgres.NameIn(gateway.Environment);
        return gateway;
    }

    public async Task<TestGateway> RestoreAsync(DatabaseKind kind)
    {
        var gateway = new TestGateway { Database = kind };
        await gateway.JsonAsync("restore", Backup);
        return gateway;
    }

    private string PathOf(string file) => Path.Combine(Releases, name, file);

    private GZipStream Unpack(string file) => new(File.OpenRead(PathOf(file)), CompressionMode.Decompress);
}
