using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>One catalogue for the tests of how queries are read.</summary>
public sealed class QueryShelf : IAsyncLifetime
{
    internal static readonly string[] Works =
    [
        Work("Hamlet", 1948, "Laurence Olivier", "<genre>Drama</genre>"), Work("Hamlet", 1921, "Svend Gade", "<genre>Drama</genre>"),
        Work("Vertigo", 1958), Work("Citizen Kane", 1941), Work("Dead or Alive", 1999), Work("Ready or Not", 2019), Work("M*A*S*H", 1970),
        Work("Nosferatu", 1922, more: "<genre>Horror</genre>"), Work("Vampyr", 1932, more: "<genre>Horror</genre>"),
        Work("Psycho", 1960, more: "<genre>Horror</genre>"), Work("Marsh", 1935, more: "<genre>Musical</genre>"),
        Work("Persona", 1966, "Ingmar Bergman"), Work("Shame", 1968, "Ingmar Bergman"), Work("Fever", 1970, "Eva Bergmann"),
        Work("Talk", 2001, more: Text("On whether Psycho or Vertigo is better, and on a musical of the 1930s. I liked rocky coast 2.")),
        Work("Tower"), Work("Lantern", more: Text("Two towers of the city.")), Work("Cat"), Work("Bats"), Work("Three Women"),
        Work("The Wolves"), Work("Running Wild"), Work("The Animals"), Work("The Care of the Planet"), Work("Spy"),
        Work("Comic", director: "Robin Williams"), Work("Die alten Häuser"), Work("Brücken"), Work("Les chevaux blancs"),
        Work("Gatti neri"), Work("Las canciones"), Work("Flickorna"), Work("Hunde", more: "<language code='dan'>dansk</language>"),
        "<work><title lang='nl-BE'>Molens</title></work>", Work("Sex Education"), Work("Sex dagar på landet"),
        Work("Harbour Patrol"), Work("Harbour Patrol II"), Work("Night Ferry 3"), Work("Rocky II"), Work("Apollo I"), Work("42nd Street"),
        Work("Zwölf Stühle"), Work("Twenty-One Days"), Work("The Second Voyage"),
        Work("Grüße aus Köln", director: "Müller, Anke"), Work("Am Deich", director: "Mueller, Bodo"), Work("Pot"), Work("Aarhus havn"),
        Work("Tromsø"), Work("龍門舊夢"), Work("战国"), Work("桜の駅"), Work("ゴジラ"), Work("となり"), Work("ｶﾞﾒﾗ"),
        Work("Зеркало", director: "Андрей Тарковский"), Work("Stalker", director: "Andrei Tarkovsky"), Work("Броненосец Потёмкин"),
        Work("Годы войны"), Work("Красная площадь"), Work("Къщата на ъгъла"), Work("Прегледъ"), Work("Тіні забутих предків"),
        Work("Скупљачи перја"), Work("Ο Θίασος"), Work("Ευδοκία"), Work("Οι κυνηγοί"), Work("Μπουμπουλίνα"),
    ];

    internal TestGateway Gateway { get; } = new();

    public async Task InitializeAsync()
    {
        await Gateway.ServeAsync();
        var withdrawn = Documents.Upsert("gone", Work("Gone", director: "Bergmeister"));
        await Gateway.WriteAsync("one", [withdrawn, .. Works.Select((work, i) => Documents.Upsert($"{i}", work))]);
        await Gateway.SettleAsync();
        await Gateway.DeleteAsync("gone", "one");
        await Gateway.SettleAsync();
    }

    public async Task DisposeAsync() => await Gateway.DisposeAsync();

    internal static string TitlesOf(SearchResults results) => string.Join('|', results.Hits.Select(hit => hit.Title));

    internal Task<SearchResults> SearchAsync(string text, SearchOrder order = SearchOrder.Relevance) =>
        Gateway.Get<WorkSearch>().SearchAsync(new SearchRequest(text) { Order = order }, default);

    private static string Text(string description) => $"<description>{description}</description>";
}
