using Microsoft.Win32.SafeHandles;

namespace Filmgate.Gateway;

/// <summary>The written records of one <see cref="RenditionKind"/>, end to end in a file, by sequence. For one thread at a time.</summary>
internal sealed class RenditionFile : IDisposable
{
    private readonly SafeFileHandle file;
    private readonly Dictionary<long, (long Start, long End)> places = [];

    public RenditionFile(string folder, DateTimeOffset now)
    {
        // Deleted at once and used through its handle, so that even a killed server leaves nothing behind.
        var path = Path.Combine(folder, $"renditions-{Guid.NewGuid():N}");
        file = File.OpenHandle(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        MadeAt = now;
        UsedAt = now;
    }

    public DateTimeOffset MadeAt { get; }

    public DateTimeOffset UsedAt { get; set; }

    public long Bytes { get; private set; }

    public bool Has(long sequence) => places.ContainsKey(sequence);

    public void Add(IEnumerable<Rendition> renditions)
    {
        var fresh = renditions.Where(rendition => rendition.Xml.Length > 0 && !Has(rendition.Key.Sequence)).ToList();
        RandomAccess.Write(file, fresh.ConvertAll(rendition => rendition.Xml), Bytes);
        foreach (var (key, xml) in fresh)
        {
            places[key.Sequence] = (Bytes, Bytes + xml.Length);
            Bytes += xml.Length;
        }
    }

    /// <summary>Copies records from the first on, until one is missing or the page is full. Neighbours take one read.</summary>
    /// <returns>How many it copied.</returns>
    public int CopyTo(XmlBuffer page, IEnumerable<OaiKey> keys)
    {
        var count = 0;
        var start = 0L;
        var end = 0L;
        foreach (var key in keys)
        {
            if (page.Length + end - start > OaiPaging.PageBytes || !places.TryGetValue(key.Sequence, out var place))
            {
                break;
            }

            if (place.Start != end)
            {
                Read(start, end, page);
                start = place.Start;
            }

            end = place.End;
            count++;
        }

        Read(start, end, page);
        return count;
    }

    public void Dispose() => file.Dispose();

    private void Read(long start, long end, XmlBuffer page)
    {
        for (var room = page.Extend((int)(end - start)); !room.IsEmpty;)
        {
            var read = RandomAccess.Read(file, room, end - room.Length);
            if (read == 0)
            {
                throw new EndOfStreamException();
            }

            room = room[read..];
        }
    }
}
