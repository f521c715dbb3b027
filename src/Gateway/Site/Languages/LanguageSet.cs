using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>The built-in languages and the archive's own, as its folder stood at one moment.</summary>
internal sealed class LanguageSet
{
    private const int MostProblemsOfOneFile = 20;
    private const int MostMegabytes = 5;

    private readonly Dictionary<string, LanguageFile> own = [];
    private readonly Func<Vocabularies> vocabularies;

    /// <param name="files">The archive's own.</param>
    public LanguageSet(IEnumerable<FileInfo> files, Func<Vocabularies> vocabularies)
    {
        this.vocabularies = vocabularies;
        foreach (var file in files)
        {
            AddOwn(file);
        }

        var translated = own.Where(file => file.Value.Translations.Count > 0).Select(file => file.Key);
        var tags = BuiltInLanguages.Tags.Union(translated).Order(StringComparer.Ordinal).Prepend(SiteLanguage.EnglishTag).Distinct();
        All = [.. tags.Select(Make).OfType<SiteLanguage>()];
    }

    /// <summary>The phrase by which a file names its language, for one that the platform does not know or calls something else.</summary>
    public static PhraseKey OwnName { get; } = new("the name of your language, as its speakers call it", "English");

    /// <summary>Those that visitors are offered, English first.</summary>
    public IReadOnlyList<SiteLanguage> All { get; }

    public IReadOnlyDictionary<string, LanguageFile> Own => own;

    public List<CrosswalkProblem> Problems { get; } = [];

    /// <summary>The language of that tag, else a broader one, else another form of the same language.</summary>
    public SiteLanguage? Find(string tag)
    {
        var same = LanguageTags.AndBroader(tag).SelectMany(broader => All.Where(language => language.Tag == broader));
        var kindred = All.Where(language => ReaderLanguages.Primary(language.Tag) == ReaderLanguages.Primary(tag));
        return same.Concat(kindred).FirstOrDefault();
    }

    /// <summary>The files that make up a language, each laid over those before it: de built in, the archive's de, its de-CH.</summary>
    public IEnumerable<LanguageFile> FilesOf(string tag, CultureInfo culture)
    {
        foreach (var broader in LanguageTags.AndBroader(tag).Reverse())
        {
            if (BuiltInLanguages.Tags.Contains(broader))
            {
                yield return BuiltInLanguages.Read(broader, culture);
            }

            if (own.TryGetValue(broader, out var file))
            {
                yield return file;
            }
        }
    }

    private SiteLanguage? Make(string tag)
    {
        if (LanguageTags.CultureOf(tag) is not { } culture)
        {
            return null;
        }

        var phrasebook = new Lazy<Phrasebook>(() => new Phrasebook(FilesOf(tag, culture).SelectMany(file => file.Translations)));
        var ownName = own.GetValueOrDefault(tag)?.Translations.GetValueOrDefault(OwnName)?.Forms[0];
        if (tag is SiteLanguage.EnglishTag)
        {
            return new SiteLanguage(tag, culture, phrasebook) { Name = ownName ?? OwnName.English };
        }

        var name = ownName ?? SiteLanguage.Capitalised(culture.NativeName, culture) ?? tag;
        return new SiteLanguage(tag, culture, phrasebook, new PlatformNames(culture, vocabularies)) { Name = name };
    }

    private void AddOwn(FileInfo file)
    {
        void Refuse(string reason) => Problems.Add(new(file.FullName, 0, reason));
        var tag = LanguageTags.Parse(Path.GetFileNameWithoutExtension(file.Name));
        if (tag is null || !file.Extension.Equals(".po", StringComparison.OrdinalIgnoreCase))
        {
            Refuse("The name must be the code of a language and .po, such as pl.po or pt-BR.po.");
            return;
        }

        if (LanguageTags.CultureOf(tag) is not { } culture)
        {
            Refuse($"This system has no language {tag}. Languages other than English need ICU (the package libicu).");
            return;
        }

        if (own.TryGetValue(tag, out var other))
        {
            Refuse($"{Path.GetFileName(other.Location)} is for the same language, and is used instead.");
            return;
        }

        try
        {
            if (file.Length > MostMegabytes * 1_000_000)
            {
                Refuse($"The file is larger than {MostMegabytes} MB.");
                return;
            }

            own[tag] = new LanguageFile(file.FullName, SharedFile.ReadAllBytes(file.FullName), culture);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Refuse(e.Message);
            return;
        }

        var problems = own[tag].Problems;
        Problems.AddRange(problems.Take(MostProblemsOfOneFile));
        if (problems.Count > MostProblemsOfOneFile)
        {
            Refuse($"It has {Phrases.Count(problems.Count - MostProblemsOfOneFile, "more mistake")}.");
        }
    }
}
