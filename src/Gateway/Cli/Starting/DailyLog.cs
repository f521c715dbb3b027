using System.Globalization;
using System.Text;

namespace Filmgate.Gateway;

/// <summary>A service's standard error: a file for each day, of which the newest are kept.</summary>
internal sealed class DailyLog(string folder, TimeProvider clock) : TextWriter(CultureInfo.InvariantCulture)
{
    public const int FilesKept = 30;

    public string Folder => folder;

    /// <summary>The error with which the command ended. It is remembered even if the file cannot be written.</summary>
    public string LastError { get; private set; } = "";

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value)
    {
        if (value?.StartsWith("Error: ", StringComparison.Ordinal) == true)
        {
            LastError = value;
        }

        Write(value + NewLine);
    }

    public override void Write(string? value)
    {
        try
        {
            using var file = new FileStream(TodaysFile(), FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
            file.Write(Encoding.GetBytes(value ?? ""));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A full disk or a closed folder must not fail the work that is being logged.
        }
    }

    private string TodaysFile()
    {
        var day = clock.GetUtcNow().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        var path = Path.Combine(folder, $"filmgate-{day}.log");
        if (!File.Exists(path))
        {
            OwnerOnly.CreateFolder(folder);

            // Made first, so that an old file that cannot be deleted costs one line and not all of them.
            File.AppendAllText(path, "");
            foreach (var old in Directory.GetFiles(folder, "filmgate-*.log").OrderDescending(StringComparer.Ordinal).Skip(FilesKept))
            {
                File.Delete(old);
            }
        }

        return path;
    }
}
