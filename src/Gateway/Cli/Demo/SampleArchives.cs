namespace Filmgate.Gateway;

/// <summary>What the demo's archives say of themselves, for as long as nothing else is set.</summary>
internal static class SampleArchives
{
    private static readonly (string Source, string Part, string Text)[] Said =
    [
        ("local", "Description", "A made-up archive of feature films, artists' film and video, interviews and theatre."),
        ("local", "Viewing", "Anyone may watch in our reading room, from Tuesday to Friday. Write a week ahead: prints need time to thaw."),
        ("local", "Address", "1 Example Quay\nSampletown"),
        ("local", "Email", "viewing@archive.example.org"),
        ("local", "Website", "https://archive.example.org"),
        ("sample-cinematheque", "Description", "A made-up cinematheque with prints of European features."),
        ("sample-cinematheque", "Viewing", "Researchers can book a viewing table. Prints are lent to other archives only."),
        ("sample-cinematheque", "Email", "prints@cinematheque.example.org"),
        ("sample-film-library", "Email", "desk@film-library.example.org"),
        ("sample-university-library", "Email", "media@university.example.org"),
    ];

    public static void Assume(Settings settings)
    {
        foreach (var (source, part, text) in Said)
        {
            settings.Assume($"{KnownSettings.ArchivePrefix}{source}:{part}", text);
        }
    }
}
