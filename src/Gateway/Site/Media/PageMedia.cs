using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The pictures and files that one page loads. Each address passes here, so the page's policy allows those and no more.</summary>
internal sealed class PageMedia(HttpContext http)
{
    public const string ManifestType = "application/ld+json;profile=\"http://iiif.io/api/presentation/3/context.json\"";

    private readonly MediaAddresses addresses = http.RequestServices.GetRequiredService<MediaAddresses>();
    private readonly string siteUrl = http.RequestServices.GetRequiredService<Identity>().SiteUrl(http.Request);
    private readonly string origin = $"{http.Request.Scheme}://{http.Request.Host.ToUriComponent()}";

    /// <summary>Whether the page needs the styles and the script.</summary>
    public bool IsUsed { get; set; }

    /// <summary>The first picture on the page, which stands for it where it is shared.</summary>
    public string? FirstImage { get; private set; }

    /// <summary>The address of the IIIF manifest of what the page plays.</summary>
    public string? Manifest { get; set; }

    public static PageMedia Of(HttpContext http)
    {
        var media = http.Features.Get<PageMedia>() ?? new PageMedia(http);
        http.Features.Set(media);
        return media;
    }

    /// <summary>Offers a picture to stand for the page. The first that may be shown is kept.</summary>
    public void ShareAs(string? address) => FirstImage ??= Absolute(address);

    /// <summary>What to put in an img; null for an address that may not be shown.</summary>
    public string? Image(string? address, FileSize size)
    {
        ShareAs(address);
        return Load(address, ContentPolicy.Images, size);
    }

    /// <summary>What to put in the source of a video or audio element.</summary>
    public string? Recording(Uri url) => Load(url.AbsoluteUri, ContentPolicy.Media, FileSize.Whole);

    /// <summary>What to put in a track. The script fetches what the browser would not take, and hands it over as a blob.</summary>
    public string? Captions(CaptionFile captions)
    {
        var source = Recording(captions.Url);
        var url = MediaAddresses.AsSecureAs(origin, captions.Url);
        var policy = ContentPolicy.Of(http);
        if (!IsOwn(url))
        {
            policy.Allow(ContentPolicy.Fetches, new Uri(MediaAddresses.InAscii(url)).GetLeftPart(UriPartial.Authority));
        }

        if (!IsOwn(url) || captions.IsSubRip)
        {
            policy.Allow(ContentPolicy.Media, "blob:");
        }

        return source;
    }

    /// <summary>The address of a host's player, for the frame that a click makes.</summary>
    public string Frame(HostedVideo video, double start)
    {
        ContentPolicy.Of(http).Allow(ContentPolicy.Frames, video.Origin);
        return video.PlayerAt(start);
    }

    /// <summary>The address for other sites; null if it may not be shown.</summary>
    public string? Absolute(string? address, FileSize size = FileSize.Medium) => addresses.Absolute(address, siteUrl, size);

    /// <summary>What to put in a link. Staff may reach the site by another host than the public does, so an upload's has none.</summary>
    public string? Link(string address, FileSize size = FileSize.Whole) => FileLinks.IsAddress(address)
        ? http.Request.PathBase.ToUriComponent() + FileLinks.Sized(address, size)
        : WebAddresses.Parse(address)?.AbsoluteUri;

    private string? Load(string? address, string directive, FileSize size)
    {
        if (address is null || Absolute(address) is not { } absolute)
        {
            return null;
        }

        if (FileLinks.IsAddress(address))
        {
            return Link(address, size);
        }

        // The scheme and not the host: a policy holds for redirects too, and Dropbox, DSpace and the like hand over to other hosts.
        var url = MediaAddresses.AsSecureAs(origin, new Uri(absolute));
        ContentPolicy.Of(http).Allow(directive, IsOwn(url) ? ContentPolicy.Self : $"{url.Scheme}:");
        return url.AbsoluteUri;
    }

    private bool IsOwn(Uri url) => MediaAddresses.IsOnSite(url, origin);
}
