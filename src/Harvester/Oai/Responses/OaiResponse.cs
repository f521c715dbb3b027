namespace Filmgate.Harvester;

/// <summary>What one OAI-PMH response, or one static repository, holds.</summary>
internal sealed class OaiResponse
{
    /// <summary>The name of the element that holds the answer, such as ListRecords; null where there is none.</summary>
    public string? Verb { get; set; }

    public string? ResponseDate { get; set; }

    public string? BaseUrl { get; set; }

    public OaiError? Error { get; set; }

    /// <summary>The records, or for ListIdentifiers their bare headers.</summary>
    public List<OaiRecord> Records { get; } = [];

    /// <summary>The resumption token; null where the list ends here.</summary>
    public string? Token { get; set; }

    public long? CompleteListSize { get; set; }

    public bool IsStatic { get; set; }

    /// <summary>The document ends before its root does.</summary>
    public bool IsCutOff { get; set; }

    /// <summary>What was mended in the response as a whole. Each record has its own repairs.</summary>
    public Repairs Repairs { get; set; }

    /// <summary>The text of Identify's elements, by local name.</summary>
    public Dictionary<string, string> Identify { get; } = [];

    public List<PartnerFormat> Formats { get; } = [];

    public List<PartnerSet> Sets { get; } = [];
}

internal sealed record OaiError(string Code, string Message)
{
    public override string ToString() => Message.Length == 0 ? Code : $"{Code} ({Message})";
}

internal sealed record PartnerFormat(string Prefix, string Namespace, string Schema = "");

public sealed record PartnerSet(string Spec, string Name);
