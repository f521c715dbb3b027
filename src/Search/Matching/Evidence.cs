using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// What a record says that can tell one work from another. It is stored, so that comparing needs no documents. What an older version
/// stored must stay readable, since it is used until it has been made again.
/// </summary>
internal sealed class Evidence
{
    private const int MostTitles = 12;
    private const int MostPeople = 20;
    private const int MostTerms = 100;

    [JsonPropertyName("k")]
    public string? Kind { get; set; }

    [JsonPropertyName("t")]
    public List<string>? Titles { get; set; }

    [JsonPropertyName("s")]
    public List<string>? Series { get; set; }

    /// <summary>Titles and numbers that are marked as an episode's.</summary>
    [JsonPropertyName("e")]
    public List<string>? Episodes { get; set; }

    /// <summary>EDTF: the work's own date, else its years.</summary>
    [JsonPropertyName("y")]
    public string? Date { get; set; }

    [JsonPropertyName("d")]
    public List<string>? Directors { get; set; }

    /// <summary>Creators whose role is not given: they may have directed, written or produced.</summary>
    [JsonPropertyName("c")]
    public List<string>? Creators { get; set; }

    [JsonPropertyName("p")]
    public List<string>? Others { get; set; }

    [JsonPropertyName("l")]
    public List<int>? Seconds { get; set; }

    [JsonPropertyName("i")]
    public List<string>? Identifiers { get; set; }

    /// <summary>Its subjects and places as sorted hashes of four bytes, which is all that it takes to count the shared ones.</summary>
    [JsonPropertyName("u")]
    public byte[]? Terms { get; set; }

    public static Evidence Of(Entity work)
    {
        var evidence = new Evidence { Kind = work.Type is "moving image" ? null : work.Type };
        if (work.Years() is { } years)
        {
            var day = work.Statements.Find(date =>
                date.Field is Field.Date && IsDayOrMonth(date.Code) && YearSpan.FromEdtf(date.Code) == years);
            evidence.Date = day?.Code ?? string.Create(CultureInfo.InvariantCulture, $"{years.From:0000}/{years.To:0000}");
        }

        evidence.Gather(work);
        evidence.Terms = TermsOf(work);
        return evidence;
    }

    public static bool IsDayOrMonth(string? edtf) =>
        edtf is [_, _, _, _, '-', '0' or '1', >= '0' and <= '9'] or [_, _, _, _, '-', _, _, '-', _, >= '0' and <= '9'];

    public static Evidence Read(byte[] stored) => JsonSerializer.Deserialize(stored, EvidenceJson.Default.Evidence)!;

    public byte[] Write() => JsonSerializer.SerializeToUtf8Bytes(this, EvidenceJson.Default.Evidence);

    private static byte[]? TermsOf(Entity work)
    {
        List<int>? hashes = null;
        foreach (var statement in work.Statements)
        {
            if (statement.Field is Field.Subject or Field.Coverage)
            {
                var hash = XxHash32.HashToUInt32(MemoryMarshal.AsBytes(statement.Text.ToUpperInvariant().AsSpan()));
                hashes = With(hashes, (int)hash, MostTerms);
            }
        }

        if (hashes is null)
        {
            return null;
        }

        hashes.Sort();
        return MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(hashes)).ToArray();
    }

    private static List<T> With<T>(List<T>? list, T value, int most)
    {
        list ??= [];
        if (list.Count < most && !list.Contains(value))
        {
            list.Add(value);
        }

        return list;
    }

    private void Gather(Entity level)
    {
        foreach (var statement in level.Statements)
        {
            if (statement.Field is Field.Title && level.Kind is not EntityKind.Item)
            {
                AddTitle(statement);
            }
            else if (statement.Field is Field.Identifier && AuthorityIdentifier.Of(statement) is { } identifier)
            {
                Identifiers = With(Identifiers, identifier, MostTitles);
            }
            else if (statement.Field is Field.Duration
                && double.TryParse(statement.Code, CultureInfo.InvariantCulture, out var seconds) && seconds is >= 1 and < int.MaxValue)
            {
                Seconds = With(Seconds, (int)seconds, MostTitles);
            }
        }

        foreach (var child in level.Children)
        {
            if (child.Kind is EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item)
            {
                Gather(child);
            }
            else if (child.Kind is EntityKind.Credit && child.Type is not "publisher" && child.AgentName() is { } name)
            {
                AddPerson(child, Words.Cut(name));
            }
        }
    }

    private void AddTitle(Statement title)
    {
        var text = Words.Cut(title.Text);
        if (title.TypeCode is "series")
        {
            Series = With(Series, text, MostTitles);
            return;
        }

        if (title.TypeCode is "episode" || title.Type?.Contains("episode", StringComparison.OrdinalIgnoreCase) == true)
        {
            Episodes = With(Episodes, text, MostTitles);
        }

        if (title.TypeCode is "subtitle" && Titles is [var main, ..])
        {
            text = $"{main}: {text}";
        }

        Titles = With(Titles, text, MostTitles);
    }

    private void AddPerson(Entity credit, string name)
    {
        if (credit.IsDirector())
        {
            Directors = With(Directors, name, MostPeople);
        }
        else if (credit.Type is "creator" && credit.All(Field.Role).All(role => role.Display.ToUpperInvariant() is "CREATOR" or "ARTIST"))
        {
            Creators = With(Creators, name, MostPeople);
        }
        else
        {
            Others = With(Others, name, MostPeople);
        }
    }
}

[JsonSourceGenerationOptions(DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Evidence))]
internal sealed partial class EvidenceJson : JsonSerializerContext;
