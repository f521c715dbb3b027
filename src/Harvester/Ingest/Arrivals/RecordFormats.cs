using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>The crosswalk for a record's root element, and the namespace that the element is really in.</summary>
/// <param name="Crosswalk">Null where the root is no record, though it may wrap some. Its content may yet show it to be none.</param>
internal sealed record RecordFormat(Crosswalk? Crosswalk, string Namespace, string Fingerprint);

/// <summary>
/// Chooses the crosswalk by what a record is, since partners have their own prefixes and do not always send what was asked for.
/// </summary>
internal sealed class RecordFormats(CrosswalkSet crosswalks)
{
    // The records of a page nearly always begin alike.
    private Detection? last;

    public RecordFormat Of(byte[] xml, string prefix)
    {
        if (last is { } known && known.Prefix == prefix && xml.AsSpan().StartsWith(known.RootTag))
        {
            return known.Format;
        }

        if (!Syntax.IsMarkup(xml) && InOtherSyntax(xml, prefix) is { } other)
        {
            return new RecordFormat(other, "", other.ReaderFingerprint);
        }

        if (!new TagScanner(xml).TryReadHere(out var root) || !root.Opens)
        {
            return new RecordFormat(null, "", "");
        }

        var declaration = Encoding.UTF8.GetString(root.Name(xml)).Split(':') is [var own, _] ? $"xmlns:{own}" : "xmlns";
        var ns = root.Attribute(xml, declaration) ?? "";
        var claim = RootClaim.On(Encoding.UTF8.GetString(root.LocalName(xml)), ns, crosswalks.ByPreference).FirstOrDefault();
        var detected = claim?.Format;

        // A profile such as mexindex has the elements of its format, so only the prefix tells them apart.
        var named = crosswalks.Find(prefix);
        var crosswalk = named is { CanRead: true } && named.Namespace == detected?.Namespace ? named : detected;

        // Where the root does not settle the format, any reader may come to read it.
        var readers = claim is { Rule.Test: null } ? [crosswalk!] : crosswalks.All;
        var fingerprint = string.Concat(readers.Select(reader => reader.ReaderFingerprint));
        var format = new RecordFormat(crosswalk, ns, fingerprint);
        last = new Detection(xml[..root.End], prefix, format);
        return format;
    }

    /// <exception cref="FilmgateException">The record cannot be read.</exception>
    public (IReadOnlyList<RecordDocument> Documents, Crosswalk Crosswalk) Read(byte[] xml, RecordFormat format)
    {
        if (format.Crosswalk is { } crosswalk && crosswalk.ReadIfOwn(xml) is { } documents)
        {
            return (documents, crosswalk);
        }

        var pieces = crosswalks.Split(new MemoryStream(xml)).ToList();
        if (pieces.Count == 0)
        {
            throw new FilmgateException("The record is a collection with nothing in it.");
        }

        if (pieces.Find(piece => piece.Fault is not null) is { } refused)
        {
            throw new FilmgateException(refused.Fault!);
        }

        return ([.. pieces.SelectMany(piece => piece.Crosswalk.Read(piece.Xml))], pieces[0].Crosswalk);
    }

    private Crosswalk? InOtherSyntax(byte[] original, string prefix) =>
        crosswalks.Find(prefix) is { CanRead: true, Syntax: not null } named ? named : crosswalks.ForSyntax(original);

    private sealed record Detection(byte[] RootTag, string Prefix, RecordFormat Format);
}
