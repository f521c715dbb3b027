using System.Text;
using System.Text.Unicode;

namespace Filmgate.Gateway;

/// <summary>Standard input on Windows: UTF-8 as most programs write it, or the code page in which <c>echo</c> does.</summary>
internal sealed class PipedText(Stream input, Encoding codePage) : TextReader
{
    private readonly Queue<char> line = new();

    public override int Peek() => HasMore() ? line.Peek() : -1;

    public override int Read() => HasMore() ? line.Dequeue() : -1;

    private bool HasMore()
    {
        if (line.Count > 0)
        {
            return true;
        }

        var bytes = NextLine();
        var encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : codePage;
        foreach (var letter in encoding.GetString(bytes))
        {
            line.Enqueue(letter);
        }

        return line.Count > 0;
    }

    private byte[] NextLine()
    {
        var bytes = new List<byte>();
        while (bytes is not [.., (byte)'\n'] && input.ReadByte() is >= 0 and var next)
        {
            bytes.Add((byte)next);
        }

        return [.. bytes];
    }
}
