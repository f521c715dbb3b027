using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>A record of the input, read into the model.</summary>
/// <param name="Place">Where it is in its file, in words.</param>
/// <param name="Source">What the loss report compares the output with. Without it, the documents themselves are the source.</param>
internal sealed record ReadRecord(
    string Place, IReadOnlyList<RecordDocument> Documents, SplitRecord? Source = null, string? Identifier = null, string? Fault = null)
{
    /// <param name="index">Its place in the file, from 0.</param>
    public static ReadRecord Of(FileRecord input, int index)
    {
        var source = input.Fault is null ? input.Split() : null;
        var unread = new ReadRecord($"record {index + 1} (line {input.Line})", [], source, input.Identifier, input.Fault);
        try
        {
            return source is null ? unread : unread with { Documents = source.Crosswalk.Read(source.Xml) };
        }
        catch (FilmgateException error)
        {
            return unread with { Fault = error.Message };
        }
    }
}
