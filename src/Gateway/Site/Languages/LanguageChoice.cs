using Filmgate.Catalogue;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace Filmgate.Gateway;

/// <summary>The language that a request asks for: by its address, else by the visitor's last choice, else by the browser's list.</summary>
internal sealed class LanguageChoice
{
    public const string Parameter = "lang";
    public const string Cookie = "filmgate-language";

    private const int MostWishes = 12;

    private readonly HttpRequest request;
    private readonly Dictionary<string, StringValues> query;

    public LanguageChoice(HttpRequest request, LanguageSet languages)
    {
        this.request = request;
        query = QueryHelpers.ParseQuery(Retried(request)?.OriginalQueryString ?? request.QueryString.Value);
        Offered = languages.All;
        Named = Find(languages, query.GetValueOrDefault(Parameter).LastOrDefault());
        var wishes = BrowsersWishes(request);
        if ((Named ?? Find(languages, request.Cookies[Cookie])) is { } chosen)
        {
            Language = chosen;
            Reader = new ReaderLanguages([chosen.Tag]) { Wider = new(wishes.Prepend(chosen.Tag)) };
            return;
        }

        // A Bulgarian who gets the site in English still gets Bulgarian titles.
        var met = wishes.FindIndex(tag => languages.Find(tag) is not null);
        Language = met < 0 ? Offered[0] : languages.Find(wishes[met])!;
        Reader = new ReaderLanguages(met < 0 ? wishes : wishes.Take(met + 1)) { Wider = new(wishes) };
    }

    public IReadOnlyList<SiteLanguage> Offered { get; }

    /// <summary>The language that the address names, if it names one that is offered.</summary>
    public SiteLanguage? Named { get; }

    public SiteLanguage Language { get; }

    public ReaderLanguages Reader { get; }

    /// <summary>The path that the visitor asked for, which an error page has replaced with its own.</summary>
    public static PathString AskedPath(HttpRequest request)
    {
        var original = Retried(request)?.OriginalPath ?? request.HttpContext.Features.Get<IExceptionHandlerPathFeature>()?.Path;
        return original is null ? request.Path : new PathString(original);
    }

    /// <summary>The address of a page in one language.</summary>
    public static string AddressIn(SiteLanguage language, string address) =>
        QueryHelpers.AddQueryString(address, Parameter, language.Tag);

    /// <summary>What was asked for, from "~/", in another language.</summary>
    public string SwitchTo(SiteLanguage language)
    {
        var kept = query.Where(parameter => !parameter.Key.Equals(Parameter, StringComparison.OrdinalIgnoreCase));

        // A second slash would make the rest of a mistyped path the name of a host.
        var path = AskedPath(request).ToUriComponent().TrimStart('/');
        return AddressIn(language, $"~/{path}{QueryString.Create(kept)}");
    }

    private static IStatusCodeReExecuteFeature? Retried(HttpRequest request) =>
        request.HttpContext.Features.Get<IStatusCodeReExecuteFeature>();

    private static SiteLanguage? Find(LanguageSet languages, string? text) =>
        LanguageTags.Parse(text) is { } tag ? languages.Find(tag) : null;

    private static List<string> BrowsersWishes(HttpRequest request) =>
    [
        .. request.GetTypedHeaders().AcceptLanguage
            .Where(wish => wish.Quality is not 0)
            .OrderByDescending(wish => wish.Quality ?? 1)
            .Select(wish => LanguageTags.Parse(wish.Value.Value))
            .OfType<string>()
            .Take(MostWishes),
    ];
}
