namespace Filmgate.Gateway;

/// <summary>All that decides, with an item's sequence, how this server writes its record.</summary>
internal sealed record RenditionKind(string BaseUrl, string Prefix, string Fingerprint, DateTime ChangedAt)
{
    public string IdentifierStart { get; init; } = "";
}

/// <summary>
/// Keeps the records that ListRecords has written, on disk and until the server stops. Nothing is ever invalidated: a record whose
/// output changes gets a new sequence, and the database says which sequences a page holds.
/// </summary>
internal sealed class RenditionCache(string folder, long mostBytes, TimeProvider clock, ILogger<RenditionCache> log) : IDisposable
{
    // The base URL may come from the request, so callers can make up any number of kinds.
    private const int MostFiles = 32;

    /// <summary>
    /// When the cache is full, a file stays this long and takes no more, so that a list larger than the cache does not push out its
    /// own start. Then it is begun again, which drops the records that have changed.
    /// </summary>
    private static readonly TimeSpan FullFileLifetime = TimeSpan.FromDays(1);

    private readonly Lock gate = new();
    private readonly Dictionary<RenditionKind, RenditionFile> files = [];
    private DateTimeOffset restsUntil;

    private bool IsFull => files.Values.Sum(file => file.Bytes) >= mostBytes;

    public bool Has(RenditionKind kind)
    {
        lock (gate)
        {
            return files.ContainsKey(kind);
        }
    }

    public bool Has(RenditionKind kind, long sequence)
    {
        lock (gate)
        {
            return files.GetValueOrDefault(kind)?.Has(sequence) == true;
        }
    }

    /// <inheritdoc cref="RenditionFile.CopyTo"/>
    public int CopyTo(XmlBuffer page, RenditionKind kind, IEnumerable<OaiKey> keys)
    {
        lock (gate)
        {
            if (!files.TryGetValue(kind, out var file))
            {
                return 0;
            }

            var start = page.Length;
            try
            {
                file.UsedAt = clock.GetUtcNow();
                return file.CopyTo(page, keys);
            }
            catch (IOException e)
            {
                page.SetLength(start);
                GiveUp(e);
                return 0;
            }
        }
    }

    public void Add(RenditionKind kind, IEnumerable<Rendition> renditions)
    {
        lock (gate)
        {
            try
            {
                FileWithRoom(kind, clock.GetUtcNow())?.Add(renditions);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                GiveUp(e);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            EmptyUntil(DateTimeOffset.MaxValue);
        }
    }

    private RenditionFile? FileWithRoom(RenditionKind kind, DateTimeOffset now)
    {
        var droppable = files.Where(pair => pair.Key != kind || now - pair.Value.MadeAt > FullFileLifetime);
        foreach (var (other, _) in droppable.OrderBy(pair => pair.Value.UsedAt).TakeWhile(_ => IsFull || files.Count > MostFiles))
        {
            Drop(other);
        }

        if (IsFull || now < restsUntil)
        {
            return null;
        }

        if (!files.TryGetValue(kind, out var file))
        {
            file = new RenditionFile(folder, now);
            files[kind] = file;
        }

        return file;
    }

    private void Drop(RenditionKind kind)
    {
        files[kind].Dispose();
        files.Remove(kind);
    }

    /// <summary>If the disk is full, the catalogue has the better claim to it.</summary>
    private void GiveUp(Exception fault)
    {
        log.LogWarning("The cache of OAI-PMH records is emptied, and stays off for an hour: {Fault}", fault.Message);
        EmptyUntil(clock.GetUtcNow().AddHours(1));
    }

    private void EmptyUntil(DateTimeOffset time)
    {
        files.Keys.ToList().ForEach(Drop);
        restsUntil = time;
    }
}
