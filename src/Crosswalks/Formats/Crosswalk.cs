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

    /// <param name="ownFolder">Where files that replace the built-in ones are looked for.</param>
    internal Crosswalk(string prefix, string? ownFolder, ValueParser values)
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
        structureFile = Find(Structure.FileName);
        if (Manifest.HasOwnSchema)
        {
            schemaFile = Find(Manifest.Schema) ?? throw manifestFile.Mistake(0, $"The schema {Manifest.Schema} is not in the folder.");
        }

        readerFingerprint = new(() => Fingerprint.Of(
            [.. reader?.Sources ?? [], .. values.Vocabularies.Files(_ => true)], string.Join(' ', Manifest.Records) + Syntax?.Version));
        writerFingerprint = new(() => Fingerprint.Of(
            [.. writer?.Sources ?? [], .. values.Vocabularies.Files(name => writer?.MayUse(name) is true)],
            $"{Namespace} {Manifest.Schema}"));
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
        Manifest.Records.Select(name => name[(name.LastIndexOfAny([':', '}']) + 1)..])
            .Append(Manifest.Collection).OfType<string>().Distinct();

    /// <summary>Changes whenever the same bytes might be read differently.</summary>
    public string ReaderFingerprint => readerFingerprint.Value;

    /// <summary>Changes whenever the same record might be written differently.</summary>
    public string WriterFingerprint => writerFingerprint.Value;

    internal Manifest Manifest { get; }

    /// <summary>What its files are in, instead of XML or besides it.</summary>
    internal Syntax? Syntax { get; }

    /// <summary>False where the XML of its stylesheets is only a step on the way to another syntax.</summary>
    internal bool IsXml => Syntax is null or { HasXmlTwin: true };

    internal string MediaType => IsXml ? "application/xml" : Syntax!.MediaType;

    /// <summary>With its dot.</summary>
    internal string FileExtension => IsXml ? ".xml" : Syntax!.Extensions[0];

    internal IEnumerable<Stylesheet> Stylesheets => new[] { reader, writer }.OfType<Stylesheet>();

    private bool IsHub => Prefix == CrosswalkSet.CataloguePrefix;

    public string SchemaUrl(string siteUrl) => PublishedSchemaUrl ?? $"{siteUrl.TrimEnd('/')}/schemas/{Prefix}.xsd";

    /// <summary>What one record of the format describes, mended and parsed: one document, or several if it bundles them.</summary>
    /// <exception cref="FilmgateException">The bytes are not XML, not this format, or describe nothing.</exception>
    public IReadOnlyList<RecordDocument> Read(byte[] xml)
    {
        EnsureCanRead();
        List<RecordDocument> documents;
        try
        {
            documents = reader is null ? [CatalogueXml.Read(xml)] : ReadThrough(reader, AsXml(xml));
        }
        catch (XmlException error)
        {
            throw new FilmgateException($"The record is not well-formed XML: {error.Message}", error);
        }

        foreach (var document in documents)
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
    /// <exception cref="FilmgateException">The format cannot be written, or its stylesheet failed on this record.</exception>
    public void Write(byte[] catalogueXml, Stream output, string siteUrl)
    {
        if (!CanWrite)
        {
            throw new FilmgateException($"The format {Prefix} can be read but not written.");
        }

        var written = writer is null ? catalogueXml : writer.Write(SourceTree.Of(catalogueXml), siteUrl);
        RootTag.CopyWithSchema(written, output, this, siteUrl);
    }

    /// <inheritdoc cref="Write(byte[], Stream, string)"/>
    public byte[] Write(byte[] catalogueXml, string siteUrl)
    {
        using var output = new MemoryStream();
        Write(catalogueXml, output, siteUrl);
        return output.ToArray();
    }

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

    private List<RecordDocument> ReadThrough(Stylesheet stylesheet, byte[] xml)
    {
        var source = SourceTree.Of(xml, Manifest);
        var builder = new RecordBuilder(stylesheet.Location);
        stylesheet.Run(source, builder);
        if (builder.Documents.Count == 0)
        {
            throw new FilmgateException(WhyNothingWasRead(source));
        }

        builder.Documents.ForEach(mender.Mend);
        builder.Documents.ForEach(Levels.CompleteLevels);
        return builder.Documents;
    }

    private string WhyNothingWasRead(XPathNavigator source)
    {
        source.MoveToChild(XPathNodeType.Element);
        if (source.LocalName == Manifest.Collection)
        {
            source.MoveToChild(XPathNodeType.Element);
        }

        if (Manifest.Fit(source.LocalName, source.NamespaceURI) is RootFit.None)
        {
            return $"<{source.Name}> (namespace \"{source.NamespaceURI}\") is not a record in the format {Prefix}.";
        }

        return $"The {Name} record is empty: <{source.Name}> holds no value that can be catalogued.";
    }
}
