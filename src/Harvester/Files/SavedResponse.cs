using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>An OAI-PMH response or a static repository in a file. It is mended exactly as it would have been in a harvest.</summary>
internal static class SavedResponse
{
    private const int SniffedBytes = 64 * 1024;

    /// <summary>Reads the records, each with its metadata standing alone, or with its deletion or fault.</summary>
    /// <param name="file">It must be able to seek. Where it is not a response, it is left at its start.</param>
    /// <returns>Null where the file is not a response.</returns>
    /// <exception cref="FilmgateException">It is a response, but cut off, too large, an error, or of a verb without records.</exception>
    public static OaiResponse? Read(Stream file, CrosswalkSet crosswalks, HarvestSettings settings)
    {
        var bytes = new byte[Math.Min(file.Length, SniffedBytes)];
        file.ReadExactly(bytes);
        file.Position = 0;
        if (ResponseReader.Read(bytes, settings) is null)
        {
            return null;
        }

        if (file.Length > settings.MaxResponseBytes)
        {
            throw new FilmgateException(
                $"The response is larger than the limit of {settings.MaxResponseMegabytes} MB (setting Harvest:MaxResponseMegabytes).");
        }

        bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return ResponseReader.Read(bytes, settings) switch
        {
            null or { IsCutOff: true } => throw new FilmgateException("The OAI-PMH response is cut off before its end."),
            { Records.Count: 0, Error: { Code: not "noRecordsMatch" } error } =>
                throw new FilmgateException($"The OAI-PMH response holds no records, only the error {error}."),
            { Verb: not (null or "ListRecords" or "GetRecord") and var verb } => throw new FilmgateException(
                $"The OAI-PMH response holds no records: it answers {verb}, not ListRecords or GetRecord."),
            { IsStatic: true } repository => InRichestFormat(repository, new RecordFormats(crosswalks)),
            var response => response,
        };
    }

    /// <summary>A static repository lists each record once for each format.</summary>
    private static OaiResponse InRichestFormat(OaiResponse repository, RecordFormats formats)
    {
        int Richness(OaiRecord record) => formats.Of(record.Metadata ?? [], record.Prefix ?? "").Crosswalk?.Richness ?? -1;

        var chosen = repository.Records.GroupBy(record => record.Identifier).Select(versions => versions.MaxBy(Richness)).ToHashSet();
        repository.Records.RemoveAll(record => record.Identifier.Length > 0 && !chosen.Contains(record));
        repository.BaseUrl = repository.Identify.GetValueOrDefault("baseURL");
        return repository;
    }
}
