using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.WebUtilities;

namespace Filmgate.Gateway;

/// <summary>
/// A video at Vimeo, YouTube or the Internet Archive. Its addresses are made here from an identifier that was checked, so nothing else of
/// a record's text reaches the frame.
/// </summary>
/// <param name="Page">The host's own page for it.</param>
/// <param name="Player">The host's player for other sites, in the form that tracks least.</param>
internal sealed partial record HostedVideo(string Host, string Page, string Player)
{
    private const string Vimeo = "Vimeo";
    private const string YouTube = "YouTube";
    private const string InternetArchive = "Internet Archive";
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The second at which the record's link starts.</summary>
    public double Start { get; private init; }

    public string Origin => new Uri(Player).GetLeftPart(UriPartial.Authority);

    public static HostedVideo? Of(Uri url)
    {
        var video = url.IdnHost switch
        {
            "youtu.be" or "www.youtu.be" => AtYouTube(url.AbsolutePath.Trim('/')),
            "youtube.com" or "www.youtube.com" or "m.youtube.com" or "music.youtube.com" => AtYouTube(url),
            "youtube-nocookie.com" or "www.youtube-nocookie.com" => AtYouTube(url),
            "vimeo.com" or "www.vimeo.com" or "player.vimeo.com" or "vimeopro.com" => AtVimeo(url),
            "archive.org" or "www.archive.org" => AtInternetArchive(url),
            _ => null,
        };
        if (video is null)
        {
            return null;
        }

        var start = Argument(url.Query, "t") ?? Argument(url.Query, "start") ?? Argument(url.Fragment, "t");
        return video with { Start = TimeCodes.Parse(start) ?? 0 };
    }

    public string PageAt(double seconds) => At(Page, seconds, Host is YouTube ? "t" : "start");

    public string PlayerAt(double seconds) => At(Player, seconds, "start");

    private static string? Argument(string arguments, string name) =>
        QueryHelpers.ParseQuery(arguments.TrimStart('#')).GetValueOrDefault(name).FirstOrDefault();

    private static HostedVideo? AtYouTube(Uri url)
    {
        var id = url.AbsolutePath.Trim('/').Split('/') switch
        {
            ["watch"] => Argument(url.Query, "v"),
            ["embed" or "shorts" or "live" or "v" or "watch", var named] => named.Split('&')[0],
            _ => null,
        };
        return AtYouTube(id ?? "");
    }

    private static HostedVideo? AtYouTube(string id)
    {
        // These two stand for a playlist and a channel, and happen to have the length of an identifier.
        if (!YouTubeId().IsMatch(id) || id is "videoseries" or "live_stream")
        {
            return null;
        }

        return new(YouTube, $"https://www.youtube.com/watch?v={id}", $"https://www.youtube-nocookie.com/embed/{id}?autoplay=1&rel=0");
    }

    private static HostedVideo? AtVimeo(Uri url)
    {
        var path = url.AbsolutePath is "/moogaloop.swf" ? $"/{Argument(url.Query, "clip_id")}" : url.AbsolutePath;
        if (VimeoPath().Match(path) is not { Success: true } match)
        {
            return null;
        }

        var id = match.Groups["id"].Value;
        var video = new HostedVideo(Vimeo, $"https://vimeo.com/{id}", $"https://player.vimeo.com/video/{id}?autoplay=1&dnt=1");

        // An unlisted video opens only with its key.
        var key = Argument(url.Query, "h") ?? match.Groups["key"].Value;
        return VimeoKey().IsMatch(key) ? video with { Page = $"{video.Page}/{key}", Player = $"{video.Player}&h={key}" } : video;
    }

    private static HostedVideo? AtInternetArchive(Uri url)
    {
        if (ArchivePath().Match(url.AbsolutePath) is not { Success: true } match)
        {
            return null;
        }

        var item = match.Groups["id"].Value + match.Groups["file"].Value;
        return new(InternetArchive, $"https://archive.org/details/{item}", $"https://archive.org/embed/{item}?autoplay=1");
    }

    private string At(string address, double seconds, string parameter)
    {
        if (seconds < 1)
        {
            return address;
        }

        var whole = ((long)seconds).ToString(CultureInfo.InvariantCulture);
        return Host is Vimeo ? $"{address}#t={whole}s" : QueryHelpers.AddQueryString(address, parameter, whole);
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_-]{11}\z")]
    private static partial Regex YouTubeId();

    // After /showcase/ or /album/ a lone number is that of the list.
    [GeneratedRegex(
        @"\A(/(channels|ondemand)/[^/]+|(/[^/]+){0,2}/videos?|/m)?/(?<id>[1-9][0-9]{0,11})(/(?<key>[^/]+))?/?\z", Options)]
    private static partial Regex VimeoPath();

    [GeneratedRegex(@"\A[0-9a-f]{6,20}\z")]
    private static partial Regex VimeoKey();

    // What follows the item is one of its files, or else a place in it that the player does not take.
    [GeneratedRegex(
        @"\A/(details|embed)/(?<id>[A-Za-z0-9][A-Za-z0-9._-]{0,99})((?<file>/[A-Za-z0-9%+_./()-]+\.[A-Za-z0-9]{2,4})|/.*)?\z", Options)]
    private static partial Regex ArchivePath();
}
