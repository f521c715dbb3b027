namespace Filmgate.Catalogue;

/// <summary>One source gives "35 mm film" as the carrier; another gives "Film", and the gauge apart. They say the same.</summary>
internal static class FilmGauges
{
    private const string Film = "film";
    private const string FilmOfGauge = "film-";

    /// <summary>An entity's statements of a field, with the carrier and the gauge of a film told apart.</summary>
    public static IEnumerable<Statement> Comparable(this Entity entity, Field field) => field switch
    {
        Field.Carrier => entity.All(field).Select(carrier => HasGauge(carrier) ? carrier with { Code = Film } : carrier),
        Field.Gauge => entity.All(field).Concat(entity.All(Field.Carrier).Where(HasGauge).Select(GaugeOf)),
        _ => entity.All(field),
    };

    private static bool HasGauge(Statement carrier) => carrier.Code?.StartsWith(FilmOfGauge, StringComparison.Ordinal) is true;

    private static Statement GaugeOf(Statement carrier) => new(Field.Gauge, carrier.Text) { Code = carrier.Code![FilmOfGauge.Length..] };
}
