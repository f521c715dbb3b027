using System.Globalization;
using System.Text;

namespace Filmgate.Harvester;

/// <summary>
/// Reads the envelope of a response. It goes by local names, so any prefix will do, and passes over whatever it does not know, such as
/// a PHP warning between two records.
/// </summary>
internal sealed class ResponseReader(ReadOnlyMemory<byte> page, HarvestSettings settings)
{
    private readonly OaiResponse response = new() { IsCutOff = true };
    private readonly RecordReader records = new(settings);
    private NamespaceScope rootScope = NamespaceScope.Empty;
    private NamespaceScope listScope = NamespaceScope.Empty;
    private string? prefix;
    private Repairs repairs;
    private int line = 1;
    private int linesCountedTo;

    /// <summary>Null where the body is no OAI-PMH response at all.</summary>
    public static OaiResponse? Read(ReadOnlyMemory<byte> body, HarvestSettings settings, string? httpCharset = null)
    {
        var repairs = Repairs.None;
        var response = new ResponseReader(Transcoding.ToUtf8(body, httpCharset, ref repairs), settings).Read();
        response?.Repairs |= repairs;
        return response;
    }

    private static bool IsRoot(ReadOnlySpan<byte> xml, Tag tag) => tag.Opens && (tag.Is(xml, "OAI-PMH"u8)
        || (tag.Is(xml, "Repository"u8) && xml[tag.Start..tag.End].IndexOf("OAI/2.0/static-repository"u8) >= 0));

    private OaiResponse? Read()
    {
        var xml = page.Span;
        var scanner = new TagScanner(xml);
        var found = false;
        var hasNotices = false;
        var from = 0;

        // More than one root is what a file of responses saved one after another holds.
        while (scanner.Next(out var tag))
        {
            var isRoot = IsRoot(xml, tag);
            hasNotices |= !IsBlank(xml[from..tag.Start]) || (tag.Opens && !isRoot);
            if (isRoot)
            {
                found = true;
                ReadRoot(ref scanner, tag);
            }

            from = scanner.Position;
        }

        hasNotices |= !IsBlank(xml[from..]);
        response.Repairs = hasNotices ? repairs | Repairs.ServerNotices : repairs;
        return found ? response : null;
    }

    private void ReadRoot(ref TagScanner scanner, Tag root)
    {
        var xml = scanner.Xml;
        response.IsStatic = root.Is(xml, "Repository"u8);
        response.IsCutOff = root.Kind == TagKind.Start;
        rootScope = NamespaceScope.Empty.Enter(xml, root);
        listScope = rootScope;
        while (response.IsCutOff && scanner.Next(out var tag))
        {
            if (tag.Kind == TagKind.End && tag.Name(xml).SequenceEqual(root.Name(xml)))
            {
                response.IsCutOff = false;
            }
            else if (tag.Opens && (tag.Is(xml, "record"u8) || (tag.Is(xml, "header"u8) && response.Verb != "ListIdentifiers")))
            {
                var record = records.Read(page, tag, listScope);
                line += xml[linesCountedTo..tag.Start].Count((byte)'\n');
                linesCountedTo = tag.Start;
                record.Line = line;
                record.Prefix = prefix;
                response.Records.Add(record);
                scanner.Position = tag.Start + record.Received.Length;
            }
            else if (tag.Opens)
            {
                ReadElement(ref scanner, tag);
            }
        }
    }

    private void ReadElement(ref TagScanner scanner, Tag tag)
    {
        var xml = scanner.Xml;
        switch (Encoding.UTF8.GetString(tag.LocalName(xml)))
        {
            case ("Identify" or "ListMetadataFormats" or "ListSets" or "ListIdentifiers" or "ListRecords" or "GetRecord") and var verb:
                response.Verb = verb;
                listScope = rootScope.Enter(xml, tag);
                prefix = tag.Attribute(xml, "metadataPrefix") ?? prefix;
                break;
            case "responseDate":
                response.ResponseDate = ElementText.Read(ref scanner, tag, ref repairs);
                break;
            case "request":
                prefix = tag.Attribute(xml, "metadataPrefix");
                response.BaseUrl = ElementText.Read(ref scanner, tag, ref repairs);
                break;
            case "error":
                var code = Excerpt.Of(tag.Attribute(xml, "code") ?? "error", 40);
                var message = Excerpt.Of(ElementText.Read(ref scanner, tag, ref repairs));
                if (response.Error is null or { Code: "noRecordsMatch" })
                {
                    response.Error = new OaiError(code, message);
                }

                break;
            case "resumptionToken":
                response.CompleteListSize =
                    long.TryParse(tag.Attribute(xml, "completeListSize"), NumberStyles.None, null, out var size) ? size : null;
                response.Token = ElementText.Read(ref scanner, tag, ref repairs) is { Length: > 0 } token ? token : null;
                break;
            case "header":
                response.Records.Add(new OaiRecord());
                RecordReader.ReadHeader(ref scanner, tag, response.Records[^1]);
                break;
            case "metadataPrefix" when response.Verb == "ListMetadataFormats":
                response.Formats.Add(new PartnerFormat(ElementText.Read(ref scanner, tag, ref repairs), ""));
                break;
            case "metadataNamespace" when response.Formats.Count > 0:
                response.Formats[^1] = response.Formats[^1] with { Namespace = ElementText.Read(ref scanner, tag, ref repairs) };
                break;
            case "schema" when response.Formats.Count > 0:
                response.Formats[^1] = response.Formats[^1] with { Schema = ElementText.Read(ref scanner, tag, ref repairs) };
                break;
            case "setSpec" when response.Verb == "ListSets":
                response.Sets.Add(new PartnerSet(ElementText.Read(ref scanner, tag, ref repairs), ""));
                break;
            case "setName" when response.Sets.Count > 0:
                response.Sets[^1] = response.Sets[^1] with { Name = ElementText.Read(ref scanner, tag, ref repairs) };
                break;
            case var name when response.Verb == "Identify":
                response.Identify.TryAdd(name, ElementText.Read(ref scanner, tag, ref repairs));
                break;
        }
    }

    private static bool IsBlank(ReadOnlySpan<byte> text) => !text.ContainsAnyExcept(" \t\r\n"u8);
}
