namespace Filmgate.Catalogue;

/// <summary>Reads a copy of a file from any place in it. It holds one piece, and no connection while a slow caller takes that.</summary>
internal sealed class PieceStream(long length, Func<int, CancellationToken, Task<byte[]>> fetch) : Stream
{
    private byte[] held = [];
    private int heldNumber = -1;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (Position >= length)
        {
            return 0;
        }

        var number = (int)(Position / FilePieceRow.FullLength);
        if (number != heldNumber)
        {
            held = await fetch(number, cancellationToken);
            heldNumber = number;
        }

        var start = (int)(Position % FilePieceRow.FullLength);
        var count = Math.Min(buffer.Length, held.Length - start);
        held.AsMemory(start, count).CopyTo(buffer);
        Position += count;
        return count;
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException("Read it asynchronously.");

    public override long Seek(long offset, SeekOrigin origin)
    {
        Position = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            _ => length + offset,
        };
        return Position;
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
