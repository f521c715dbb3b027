using System.CommandLine;
using System.Text;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>Where a command's document goes: to the file that <c>--out</c> names, else into its JSON, else to standard output.</summary>
internal sealed class DocumentOutput : IDisposable
{
    private readonly OutputFile? file;
    private readonly MemoryStream? held;

    public DocumentOutput(Invocation run, string? path)
    {
        if (!string.IsNullOrEmpty(path))
        {
            file = new OutputFile(path);
        }
        else if (run.WantsJson)
        {
            held = new MemoryStream();
        }

        Stream = file?.Stream ?? held ?? run.Terminal.Output;
    }

    public Stream Stream { get; }

    /// <summary>The document, if it is to go into the JSON.</summary>
    public string? Held => held is null ? null : Encoding.UTF8.GetString(held.ToArray()).TrimStart('\uFEFF');

    public static Option<string> NewOption() =>
        new("--out") { Description = "Write to this file instead of standard output.", HelpName = "FILE" };

    public void Complete() => file?.Complete();

    public void Dispose()
    {
        file?.Dispose();
        held?.Dispose();
    }
}
