using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

internal enum Verb
{
    Identify,
    ListMetadataFormats,
    ListSets,
    GetRecord,
    ListIdentifiers,
    ListRecords,
}

/// <summary>A request's arguments, checked against its verb. Names are compared exactly, and every fault is collected.</summary>
internal sealed partial class OaiRequest
{
    private const string TokenName = "resumptionToken";

    private static readonly Dictionary<string, (Verb Verb, string[] Required, string[] Optional)> Verbs = new()
    {
        [nameof(Verb.Identify)] = (Verb.Identify, [], []),
        [nameof(Verb.ListMetadataFormats)] = (Verb.ListMetadataFormats, [], ["identifier"]),
        [nameof(Verb.ListSets)] = (Verb.ListSets, [], [TokenName]),
        [nameof(Verb.GetRecord)] = (Verb.GetRecord, ["identifier", "metadataPrefix"], []),
        [nameof(Verb.ListIdentifiers)] = (Verb.ListIdentifiers, ["metadataPrefix"], ["from", "until", "set", TokenName]),
        [nameof(Verb.ListRecords)] = (Verb.ListRecords, ["metadataPrefix"], ["from", "until", "set", TokenName]),
    };

    private readonly ILookup<string, string> values;

    public OaiRequest(IReadOnlyList<KeyValuePair<string, string>> arguments)
    {
        Arguments = arguments;
        values = arguments.ToLookup(argument => argument.Key, argument => argument.Value, StringComparer.Ordinal);
        if (values["verb"].ToList() is not [var name] || !Verbs.TryGetValue(name, out var rules))
        {
            Errors.Add(OaiError.BadVerb($"Give the argument verb once, as one of {string.Join(", ", Verbs.Keys)}."));
            return;
        }

        Verb = rules.Verb;
        CheckNames(rules.Required, rules.Optional);
        CheckValues();
    }

    public IReadOnlyList<KeyValuePair<string, string>> Arguments { get; }

    public List<OaiError> Errors { get; } = [];

    public Verb Verb { get; }

    public string? Identifier => Value("identifier");

    public string? Prefix => Value("metadataPrefix");

    public string? Set => Value("set");

    public string? Token => Value(TokenName);

    public Datestamp? From { get; private set; }

    public Datestamp? Until { get; private set; }

    private string? Value(string name) => values[name].FirstOrDefault();

    private void CheckNames(string[] required, string[] optional)
    {
        foreach (var argument in values.Where(argument => argument.Key != "verb").Take(20))
        {
            if (!required.Contains(argument.Key) && !optional.Contains(argument.Key))
            {
                Bad($"{Verb} has no argument {OaiError.Quote(argument.Key)}.");
            }
            else if (argument.Count() > 1)
            {
                Bad($"The argument {argument.Key} is given more than once.");
            }
        }

        if (Token is null || !optional.Contains(TokenName))
        {
            Errors.AddRange(required.Where(name => Value(name) is null)
                .Select(name => OaiError.BadArgument($"{Verb} needs the argument {name}.")));
        }
        else if (values.Count > 2)
        {
            Bad("A resumptionToken must come with the verb alone.");
        }
    }

    private void CheckValues()
    {
        if (Identifier is "")
        {
            Bad("The identifier is empty.");
        }

        if (Prefix is not null && (Prefix.Contains(':') || !SetSpec().IsMatch(Prefix)))
        {
            Bad($"{OaiError.Quote(Prefix)} is not a legal metadataPrefix.");
        }

        if (Set is not null && !SetSpec().IsMatch(Set))
        {
            Bad($"{OaiError.Quote(Set)} is not a legal setSpec.");
        }

        From = Date("from");
        Until = Date("until");
        if (From is { } from && Until is { } until)
        {
            if (from.IsDay != until.IsDay)
            {
                Bad("The arguments from and until must have the same granularity.");
            }
            else if (from.First > until.First)
            {
                Bad("The argument from is later than until.");
            }
        }
    }

    private Datestamp? Date(string name)
    {
        if (Value(name) is not { } text)
        {
            return null;
        }

        var date = Datestamp.Parse(text);
        if (date is null)
        {
            Bad($"The argument {name} must be a UTC date as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ, not {OaiError.Quote(text)}.");
        }

        return date;
    }

    private void Bad(string message) => Errors.Add(OaiError.BadArgument(message));

    [GeneratedRegex(@"\A[A-Za-z0-9\-_.!~*'()]+(:[A-Za-z0-9\-_.!~*'()]+)*\z")]
    private static partial Regex SetSpec();
}
