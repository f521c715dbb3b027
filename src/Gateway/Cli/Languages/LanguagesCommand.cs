using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary><c>languages</c>: those of the public site, mistakes in the archive's own files, and a file to translate.</summary>
internal static class LanguagesCommand
{
    private const int MostUnknownShown = 10;

    public static Command Create(Cli cli) => cli.Does(
        new Command("languages", "List the languages of the public site, and check your own translations.") { Template(cli) },
        (run, _) => Task.FromResult(List(run)));

    private static Command Template(Cli cli)
    {
        var language = new Argument<string>("LANGUAGE") { Description = "Its code, such as pl or pt-BR." };
        var output = new Option<string>("--out") { Description = "The file to write (default: LANGUAGE.po).", HelpName = "FILE" };
        return cli.Does(
            new Command("template", "Write a PO file with every phrase of the site, and the translations so far.") { language, output },
            (run, cancellation) =>
                WriteTemplateAsync(run, run.Arguments.GetRequiredValue(language), run.Arguments.GetValue(output), cancellation));
    }

    private static LanguageSet Load(Invocation run) =>
        new(SiteLanguages.FilesIn(run.Settings), () => run.Crosswalks().Values.Vocabularies);

    private static int List(Invocation run)
    {
        var languages = Load(run);
        var phrases = BuiltInLanguages.AllPhrases().Select(entry => entry.Key).ToHashSet();
        var problems = languages.Problems.ConvertAll(problem => problem.ToString());
        problems.ForEach(problem => run.Say($"Error: {problem}"));
        foreach (var file in languages.Own.Values)
        {
            WarnOfUnknown(run, file, phrases);
        }

        var listed = languages.All.Select(language => new
        {
            language.Tag,
            language.Name,
            Translated = IsEnglish(language) ? phrases.Count : phrases.Count(language.Phrasebook.All.ContainsKey),
            Own = languages.Own.GetValueOrDefault(language.Tag)?.Translations.Count ?? 0,
        }).ToList();
        run.Report(
            new { Languages = listed, Phrases = phrases.Count, Problems = problems },
            listed.Select(row => $"{row.Tag,-7} {row.Name,-20} {row.Translated} of {phrases.Count} phrases, {row.Own} from your own file"));
        return problems.Count > 0 ? Exit.Partly : Exit.Done;
    }

    private static bool IsEnglish(SiteLanguage language) => ReaderLanguages.Primary(language.Tag) is SiteLanguage.EnglishTag;

    /// <summary>The English was mistyped, or has changed since. An archive may translate any label, so those are never unknown.</summary>
    private static void WarnOfUnknown(Invocation run, LanguageFile file, HashSet<PhraseKey> phrases)
    {
        var unknown = file.Entries.FindAll(entry => file.Translations.ContainsKey(entry.Key)
            && !phrases.Contains(entry.Key) && entry.Key != LanguageSet.OwnName && !LabelContexts.All.Contains(entry.Key.Context));
        foreach (var entry in unknown.Take(MostUnknownShown))
        {
            run.Say($"Warning: {file.Location}, line {entry.Line}: The site has no phrase \"{Phrases.Shorten(entry.Key.English, 60)}\".");
        }

        if (unknown.Count > MostUnknownShown)
        {
            run.Say($"Warning: {file.Location}: Nor has it {Phrases.Count(unknown.Count - MostUnknownShown, "more phrase")} of this file.");
        }
    }

    private static async Task<int> WriteTemplateAsync(Invocation run, string language, string? output, CancellationToken cancellation)
    {
        var tag = LanguageTags.Parse(language)
            ?? throw new FilmgateException($"\"{language}\" is not the code of a language. Give one such as pl or pt-BR.");
        var culture = LanguageTags.CultureOf(tag)
            ?? throw new FilmgateException($"This system has no language {tag}. Languages other than English need ICU (libicu).");
        var file = Path.GetFullPath(string.IsNullOrEmpty(output) ? $"{tag}.po" : output);
        if (File.Exists(file) && new FileInfo(file).Length > 0)
        {
            throw new FilmgateException($"{file} is there already. Move it, or name another file with --out.");
        }

        var languages = Load(run);
        languages.Problems.ForEach(problem => run.Say($"Warning: {problem}"));
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        await File.WriteAllTextAsync(file, PoTemplate.Write(languages, tag, culture), cancellation);
        var home = Path.Combine(run.Settings.LanguagesFolder(), $"{tag}.po");
        run.Report(new { Language = tag, File = file }, $"Wrote {file}. The site uses what is translated in {home}.");
        return Exit.Done;
    }
}
