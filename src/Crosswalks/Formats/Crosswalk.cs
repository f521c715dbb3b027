using System.Xml;
using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One metadata format: how to read it into the model and write it from catalogue XML. Safe to use from many threads.</summary>
public sealed class Crosswalk
{
    private readonly Stylesheet? reader;
    private readonly Stylesheet? writer;
    private readonly CrosswalkFile? schemaFile;
    private readonly CrosswalkFile? structureFile;
    private readonly ValueParser values;
    private readonly Mender mender;
    private readonly Lazy<string> readerFingerprint;
    private readonly Lazy<string> writerFingerprint;
    private readonly NeedList? needs;
    private readonly Lazy<bool> usesProvider;
    private readonly Lazy<bool> usesPartner;
    private ProviderNames names;

    /// <param name="ownFolder">Where files that replace the built-in ones are looked for.</param>
    internal Crosswalk(string prefix, string? ownFolder, ValueParser values, ArchiveSettings archive)
    {
        CrosswalkFile? Find(string name) => CrosswalkFile.Find(ownFolder, $"{prefix}/{name}");

        Stylesheet? FindStylesheet(string name) => Find(name) is { } file ? new Stylesheet(file, ownFolder, values) : null;

        var manifestFile = Find(Manifest.FileName)!;
        this.values = values;
        mender = new Mender(values);
        Prefix = prefix;
        IsOwn = ownFolder is not null;
        Manifest = Manifest.Read(manifestFile);
        Syntax = Syntax.Of(Manifest, manifestFile);
        reader = FindStylesheet("read.xsl");
        writer = FindStylesheet("write.xsl");
        needs = Find(NeedList.FileName) is { } needsFile ? new NeedList(needsFile, ownFolder, values) : null;
        if (needs is not null && (needs.TestsOutput || needs.All.Any(need => need.IsAdvised || need.Tier is not null)))
        {
            throw needs.Stylesheet.Sources[0].Mistake(0, "Only an aggregator's needs can be advised, have a tier or test the output.");
        }

        names = new ProviderNames(archive.Name, Provider: "");
        usesProvider = new(() => WritingSheets.Any(sheet => sheet.Mentions("$provider")));
        usesPartner = new(() => writer?.Mentions("$partner") is true);
        structureFile = Find(Structure.FileName);
        if (Manifest.HasOwnSchema)
        {
            schemaFile = Find(Manifest.Schema) ?? throw manifestFile.Mistake(0, $"The schema {Manifest.Schema} is not in the folder.");
        }

        readerFingerprint = new(() => Fingerprint.Of(
            [.. reader?.Sources ?? [], .. values.Vocabularies.Files(_ => true)],
            string.Join(' ', Manifest.Records.Select(rule => rule.Root)) + Syntax?.Version));
        writerFingerprint = new(() => FingerprintOfWriting(archive));
    }

    /// <summary>The name of its folder, and its metadataPrefix in OAI-PMH.</summary>
    public string Prefix { get; }

    public string Name => Manifest.Name.Length > 0 ? Manifest.Name : Prefix;

    public string Namespace => Manifest.Namespace;

    /// <summary>How much of the model the format can carry, from 0 to 100. A harvest prefers the richest.</summary>
    public int Richness => Manifest.Richness;

    public bool CanRead => reader is not null || IsHub;

    public bool CanWrite => writer is not null || IsHub;

    /// <summary>Whether the format marks what is private, so that an export may hold it.</summary>
    public bool KeepsPrivate => Manifest.KeepsPrivate;

    /// <summary>Whether the format has records for agents and collections. One that has not can still pass them off as works.</summary>
    public bool DescribesAgents => Manifest.DescribesAgents;

    /// <summary>Whether it comes from the archive's own crosswalks folder, in whole or in part.</summary>
    public bool IsOwn { get; }

    /// <summary>The schema that Filmgate serves for this format, if the format has none published elsewhere.</summary>
    public byte[]? Schema => schemaFile?.Content;

    /// <summary>The address of the schema, if others publish it.</summary>
    public string? PublishedSchemaUrl => Manifest.Schema.Contains(':', StringComparison.Ordinal) ? Manifest.Schema : null;

    /// <summary>The names that the manifest gives to the roots of records and collections.</summary>
    public IEnumerable<string> RootNames =>
        Manifest.Records.Select(rule => rule.Root.LocalName).Append(Manifest.Collection).OfType<string>().Distinct();

    /// <summary>Changes whenever the same bytes might be read differently.</summary>
    public string ReaderFingerprint => readerFingerprint.Value;

    /// <summary>Changes whenever the same record might be written differently, or be offered where it was not.</summary>
    public string WriterFingerprint =>
        names.Provider.Length == 0 ? writerFingerprint.Value : Fingerprint.Of([], $"{writerFingerprint.Value} {names.Provider}");

    internal Manifest Manifest { get; }

    /// <summary>What its files are in, instead of XML or besides it.</summary>
    internal Syntax? Syntax { get; }

    /// <summary>False where the XML of its stylesheets is only a step on the way to another syntax.</summary>
    internal bool IsXml => Syntax is null or { HasXmlTwin: true };

    internal bool IsRdf => Namespace == "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    internal string MediaType => IsXml ? "application/xml" : Syntax!.MediaType;

    /// <summary>With its dot.</summary>
    internal string FileExtension => IsXml ? ".xml" : Syntax!.Extensions[0];

    internal IEnumerable<Stylesheet> Stylesheets => WritingSheets.Prepend(reader).OfType<Stylesheet>();

    /// <summary>What a record must have to be valid in it. With none, every record is.</summary>
    internal IReadOnlyList<Need> Needs => needs?.All ?? [];

    /// <summary>OAI-PMH carries only XML.</summary>
    internal bool IsForFilesOnly => Manifest.FilesOnly || !IsXml;

    internal bool IsOverOai => CanWrite && !IsForFilesOnly;

    /// <summary>Whether a feed's provider makes a difference to it.</summary>
    internal bool UsesProvider => usesProvider.Value;

    private IEnumerable<Stylesheet> WritingSheets => new[] { writer, needs?.Stylesheet }.OfType<Stylesheet>();

    private bool IsHub => Prefix == CrosswalkSet.CataloguePrefix;

    public string SchemaUrl(string siteUrl) => PublishedSchemaUrl ?? $"{siteUrl.TrimEnd('/')}/schemas/{Prefix}.xsd";

    /// <summary>What one record of the format describes, mended and parsed: one document, or several if it bundles them.</summary>
    /// <exception cref="FilmgateException">The bytes are not XML, not this format, or describe nothing.</exception>
    public IReadOnlyList<RecordDocument> Read(byte[] xml)
    {
        if (ReadIfOwn(xml) is { } documents)
        {
            return documents;
        }

        var root = RecordIn(SourceTree.Of(AsXml(xml)));
        throw new FilmgateException(Refusals.NotARecord(root.Name, root.NamespaceURI, Prefix));
    }

    /// <summary>As <see cref="Read"/>, but null where the root has the name of a record and the content of something else.</summary>
    internal IReadOnlyList<RecordDocument>? ReadIfOwn(byte[] xml)
    {
        EnsureCanRead();
        List<RecordDocument>? documents;
        try
        {
            documents = reader is null ? [CatalogueXml.Read(xml)] : ReadThrough(reader, AsXml(xml));
        }
        catch (XmlException error)
        {
            throw new FilmgateException($"The record is not well-formed XML: {error.Message}", error);
        }

        foreach (var document in documents ?? [])
        {
            if (IsHub)
            {
                values.Enrich(document);
                continue;
            }

            values.Interpret(document);
            Credits.TypeByRoles(document.Root);
        }

        return documents;
    }

    /// <summary>
    /// Writes one record as UTF-8 with no declaration. Its root declares its namespaces and schema. A failure writes nothing.
    /// </summary>
    /// <exception cref="FilmgateException">The format cannot be written, or this record cannot be valid in it.</exception>
    public void Write(byte[] catalogueXml, Stream output, string siteUrl)
    {
        if (!CanWrite)
        {
            throw new FilmgateException($"The format {Prefix} can be read but not written.");
        }

        if (writer is null)
        {
            RootTag.CopyWithSchema(FileAddresses.Absolute(catalogueXml, siteUrl), output, this, siteUrl);
            return;
        }

        var record = TreeToWrite(catalogueXml, siteUrl);
        if (Lacks(record, siteUrl) is [_, ..] lacks)
        {
            throw new UnmetNeedsException(Prefix, lacks);
        }

        RootTag.CopyWithSchema(writer.Write(record, siteUrl, names), output, this, siteUrl);
    }

    /// <inheritdoc cref="Write(byte[], Stream, string)"/>
    public byte[] Write(byte[] catalogueXml, string siteUrl)
    {
        using var output = new MemoryStream();
        Write(catalogueXml, output, siteUrl);
        return output.ToArray();
    }

    /// <summary>A record as writers and needs are given it.</summary>
    internal static XPathNavigator TreeToWrite(byte[] catalogueXml, string siteUrl) =>
        SourceTree.Of(FileAddresses.Absolute(catalogueXml, siteUrl));

    /// <summary>What the writer makes of a record whether or not that is valid, to be measured and never handed out.</summary>
    internal byte[] Draft(byte[] catalogueXml, string siteUrl) =>
        writer is null ? catalogueXml : writer.Write(TreeToWrite(catalogueXml, siteUrl), siteUrl, names).ToArray();

    /// <summary>The needs that a record does not meet. It is offered in the format if there are none.</summary>
    internal IReadOnlyList<Need> Lacks(byte[] catalogueXml, string siteUrl) =>
        needs is null ? [] : Lacks(TreeToWrite(catalogueXml, siteUrl), siteUrl);

    /// <inheritdoc cref="Lacks(byte[], string)"/>
    internal IReadOnlyList<Need> Lacks(XPathNavigator record, string siteUrl) => needs?.UnmetBy(record, siteUrl, names) ?? [];

    /// <summary>Whether a record is offered in the format. One that the needs cannot be tested on could not be written either.</summary>
    internal bool Takes(byte[] catalogueXml, string siteUrl)
    {
        try
        {
            return Lacks(catalogueXml, siteUrl).Count == 0;
        }
        catch (FilmgateException)
        {
            return false;
        }
    }

    /// <summary>The format as a feed writes it.</summary>
    internal Crosswalk WithProvider(string? provider)
    {
        if (string.IsNullOrEmpty(provider) || !UsesProvider)
        {
            return this;
        }

        var copy = (Crosswalk)MemberwiseClone();
        copy.names = names with { Provider = provider };
        return copy;
    }

    /// <summary>The format as it writes one record, or the merged work of several, so that a partner's is not passed off as ours.</summary>
    /// <param name="origins">The <see cref="RecordOrigin"/> of each, as JSON.</param>
    internal Crosswalk ForOrigins(IEnumerable<string?> origins)
    {
        if (!usesPartner.Value || RecordOrigin.PartnerAmong(origins) is not { } partner)
        {
            return this;
        }

        var copy = (Crosswalk)MemberwiseClone();
        copy.names = names with { Partner = partner };
        return copy;
    }

    /// <summary>Whether a record that was read in the format is also in the form that the format is announced in.</summary>
    internal bool MayServeAsReceived(byte[] xml) =>
        Manifest.AsReceived.Count == 0 || Manifest.AsReceived.Any(rule => rule.Passes(RecordIn(SourceTree.Of(xml))));

    /// <summary>The value of xsi:schemaLocation.</summary>
    internal string SchemaLocation(string siteUrl) => $"{Namespace} {SchemaUrl(siteUrl)}";

    /// <summary>A record as its stylesheet reads it, whichever syntax it was received in.</summary>
    /// <exception cref="FilmgateException">It is damaged.</exception>
    internal byte[] AsXml(byte[] original) => Syntax is null || Syntax.IsMarkup(original) ? original : Syntax.ToXml(original);

    internal void EnsureCanRead()
    {
        if (!CanRead)
        {
            throw new FilmgateException($"The format {Prefix} can be written but not read.");
        }
    }

    /// <exception cref="CrosswalkException">The crosswalk's structure or schema has a mistake.</exception>
    internal FormatRules LoadRules()
    {
        var structure = structureFile is null ? null : new Structure(structureFile);
        var schema = schemaFile is null ? null : new SchemaCheck(schemaFile);
        return new FormatRules(Name, Namespace, structure, schema);
    }

    private string FingerprintOfWriting(ArchiveSettings archive)
    {
        var sheets = WritingSheets.ToList();
        var vocabularies = values.Vocabularies.Files(name => sheets.Exists(sheet => sheet.MayUse(name)));
        var settings = $"{Namespace} {Manifest.Schema}";
        if (archive.Name.Length > 0 && sheets.Exists(sheet => sheet.Mentions("$archiveName")))
        {
            settings += $" named {archive.Name}";
        }

        // Any format may hold the address of an uploaded file, if not that of a page or a schema.
        if (archive.SiteUrl.Length > 0)
        {
            settings += $" at {archive.SiteUrl}";
        }

        return Fingerprint.Of([.. sheets.SelectMany(sheet => sheet.Sources), .. vocabularies], settings);
    }

    /// <summary>The record's own element, which may still stand in its collection.</summary>
    private XPathNavigator RecordIn(XPathNavigator tree)
    {
        var element = tree.Clone();
        element.MoveToChild(XPathNodeType.Element);
        if (element.LocalName == Manifest.Collection)
        {
            element.MoveToChild(XPathNodeType.Element);
        }

        return element;
    }

    private List<RecordDocument>? ReadThrough(Stylesheet stylesheet, byte[] xml)
    {
        var asSent = SourceTree.Of(xml);
        if (Manifest.Disowns(RecordIn(asSent)))
        {
            return null;
        }

        var source = SourceTree.InOwnNamespace(asSent, xml, Manifest);
        var record = RecordIn(source);
        if (Manifest.LookAlikeOf(record) is { } lookAlike)
        {
            throw new FilmgateException(Refusals.LookAlike(record.Name, lookAlike));
        }

        var builder = new RecordBuilder(stylesheet.Location);
        stylesheet.Run(source, builder);
        if (builder.Documents.Count == 0)
        {
            throw new FilmgateException(WhyNothingWasRead(record));
        }

        builder.Documents.ForEach(mender.Mend);
        builder.Documents.ForEach(Levels.CompleteLevels);
        return builder.Documents;
    }

    private string WhyNothingWasRead(XPathNavigator source)
    {
        if (!Manifest.RulesFor(source.LocalName, source.NamespaceURI).Any())
        {
            return Refusals.NotARecord(source.Name, source.NamespaceURI, Prefix);
        }

        return $"The {Name} record is empty: <{source.Name}> holds no value that can be catalogued.";
    }
}
