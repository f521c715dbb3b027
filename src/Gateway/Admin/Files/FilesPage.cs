using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

internal sealed class FilesPage : FileFormPage
{
    /// <summary>The address of the picture that stands for the work.</summary>
    public string? Leading => WorkStills.Of(Record.Document.Root).FirstOrDefault()?.Address;
}
