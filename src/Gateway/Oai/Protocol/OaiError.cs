namespace Filmgate.Gateway;

/// <summary>An error condition of the protocol, with text for a person.</summary>
internal sealed record OaiError(string Code, string Message)
{
    /// <summary>After these the request element may carry no attributes.</summary>
    public bool IsAboutTheRequest => Code is "badVerb" or "badArgument";

    public static OaiError BadVerb(string message) => new("badVerb", message);

    public static OaiError BadArgument(string message) => new("badArgument", message);

    public static OaiError BadToken() =>
        new("badResumptionToken", "This repository did not issue that resumptionToken for this verb. Start the list again.");

    public static OaiError NoSuchItem(string identifier) =>
        new("idDoesNotExist", $"There is no item {Quote(identifier)} in this repository.");

    public static OaiError CannotDisseminate(string message) => new("cannotDisseminateFormat", message);

    public static OaiError NoRecordsMatch() => new("noRecordsMatch", "No record matches these arguments.");

    public static OaiError NoSetHierarchy() => new("noSetHierarchy", "This repository has no sets.");

    /// <summary>A caller's text for a message, cut short.</summary>
    public static string Quote(string text) => $"\"{string.Concat(text.EnumerateRunes().Take(120))}\"";
}
