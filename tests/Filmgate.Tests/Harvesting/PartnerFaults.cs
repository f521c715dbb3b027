using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Harvesting;

/// <summary>How a fault shows.</summary>
public enum Symptom
{
    ServerError,
    BadArgument,
    BadToken,
    CannotDisseminate,
    TooLarge,
    HtmlPage,
    CutOff,
    Dropped,
    Silence,
}

/// <summary>The test partner's switches for lasting faults: which requests fail, and how that shows.</summary>
internal sealed class PartnerFaults
{
    private int shown;

    public Symptom Symptom { get; init; }

    /// <summary>How many requests have failed.</summary>
    public int Shown => shown;

    /// <summary>Any response that holds the metadata of one of these records fails.</summary>
    public string[] Poisoned { get; init; } = [];

    /// <summary>So does one that holds only its header.</summary>
    public bool PoisonsHeaders { get; init; }

    /// <summary>ListRecords passes over these without a word.</summary>
    public string[] Omitted { get; init; } = [];

    public string[] BrokenVerbs { get; init; } = [];

    public string BrokenPrefix { get; init; }

    public bool FailsOnTokens { get; init; }

    public bool FailsOnDates { get; init; }

    public bool IgnoresDates { get; init; }

    public bool StopsBeforeUntil { get; init; }

    /// <summary>A list with more entries fails.</summary>
    public int? LargestList { get; init; }

    /// <summary>A list fails unless it has both dates, at most so far apart.</summary>
    public TimeSpan? LongestSpan { get; init; }

    /// <summary>A list ends after so many entries as if that were all, though it announces its true size.</summary>
    public int? Cap { get; init; }

    /// <summary>The status with which GET is answered; 200 brings badVerb, as from a script that reads only posted forms.</summary>
    public int? StatusOfGet { get; init; }

    /// <summary>The value that the header X-Key must have. The refusal repeats what it was sent.</summary>
    public string Key { get; init; }

    public async Task<bool> TurnsAwayAsync(HttpContext context, TestPartner partner)
    {
        if (StatusOfGet is { } status && HttpMethods.IsGet(context.Request.Method))
        {
            Interlocked.Increment(ref shown);
            context.Response.StatusCode = status;
            await context.Response.WriteAsync(status == 200 ? partner.Envelope(TestPartner.Error("badVerb")) : "Use POST");
            return true;
        }

        if (Key is not null && context.Request.Headers["X-Key"] != Key)
        {
            context.Response.StatusCode = 400;
            await context.Response.WriteAsync($"Unknown key {context.Request.Headers["X-Key"]}");
            return true;
        }

        return false;
    }

    /// <param name="answer">What a sound partner would send.</param>
    public bool Spoils(Dictionary<string, string> query, string answer)
    {
        var verb = query.GetValueOrDefault("verb");
        var holdsPoison = Array.Exists(Poisoned, id => answer.Contains($"<identifier>{id}<", StringComparison.Ordinal));
        var size = Regex.Match(answer, "completeListSize=\"([0-9]+)\"");
        return BrokenVerbs.Contains(verb)
            || (BrokenPrefix is not null && query.GetValueOrDefault("metadataPrefix") == BrokenPrefix)
            || (holdsPoison && (PoisonsHeaders || verb != "ListIdentifiers"))
            || (FailsOnTokens && query.ContainsKey("resumptionToken"))
            || (FailsOnDates && (query.ContainsKey("from") || query.ContainsKey("until")))
            || (size.Success && int.Parse(size.Groups[1].Value, CultureInfo.InvariantCulture) > LargestList)
            || (verb is "ListRecords" or "ListIdentifiers" && !query.ContainsKey("resumptionToken") && SpanOf(query) > LongestSpan);
    }

    public async Task ShowAsync(HttpContext context, TestPartner partner, string answer)
    {
        Interlocked.Increment(ref shown);
        context.Response.StatusCode = Symptom switch { Symptom.ServerError => 500, Symptom.TooLarge => 413, _ => 200 };
        context.Response.ContentLength = Symptom == Symptom.Dropped ? answer.Length : null;
        await context.Response.WriteAsync(Symptom switch
        {
            Symptom.BadArgument => partner.Envelope(TestPartner.Error("badArgument")),
            Symptom.BadToken => partner.Envelope(TestPartner.Error("badResumptionToken")),
            Symptom.CannotDisseminate => partner.Envelope(TestPartner.Error("cannotDisseminateFormat")),
            Symptom.CutOff or Symptom.Dropped or Symptom.Silence => answer[..(answer.Length / 2)],
            _ => "<html><body>Something went wrong</body></html>",
        });
        await Task.Delay(Symptom == Symptom.Silence ? Timeout.Infinite : 0, context.RequestAborted);
    }

    private static TimeSpan SpanOf(Dictionary<string, string> query)
    {
        if (!query.TryGetValue("from", out var from) || !query.TryGetValue("until", out var until))
        {
            return TimeSpan.MaxValue;
        }

        return DateTime.Parse(until[..10], CultureInfo.InvariantCulture) - DateTime.Parse(from[..10], CultureInfo.InvariantCulture);
    }
}
