using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One way through a file, which takes out its records. All else is a wrapper, and is looked into.</summary>
/// <param name="Formats">Those to look for, richest first.</param>
/// <param name="Hub">Stands as the format of what is refused.</param>
internal sealed record RecordWalk(IReadOnlyList<Crosswalk> Formats, Crosswalk Hub)
{
    // Each element in doubt is copied to be tested, so those inside each other are copied again and again.
    private const int MostNestedCopies = 5;

    /// <summary>Is shown the wrappers, to tell what they hold beside the records.</summary>
    public XmlWalk? Wrappers { get; init; }

    /// <summary>Is shown the wrappers, to find loose records among them.</summary>
    public LooseRecords? LooseSearch { get; init; }

    /// <summary>What such a search has found.</summary>
    public LooseRoots? Loose { get; init; }

    private int NestedCopies { get; init; }

    private bool IsInAnnex { get; init; }

    /// <summary>In a package that has a readable description, any other is only part of the wrapper.</summary>
    private bool NamesLookAlikes { get; init; } = true;

    /// <summary>The records, the look-alikes with their faults, and as strays the elements that failed a test and hold no record.</summary>
    /// <exception cref="XmlException">While enumerating: the XML is not well-formed.</exception>
    public IEnumerable<SplitRecord> Through(XmlCursor cursor)
    {
        var reader = cursor.Reader;
        OpenCollection? collection = null;
        while (!reader.EOF)
        {
            if (reader.Depth <= collection?.Depth)
            {
                collection = null;
            }

            if (reader.NodeType is not XmlNodeType.Element)
            {
                Wrappers?.Pass(reader);
                reader.Read();
                continue;
            }

            // The root of a copy has been judged already, and so has all of an annex.
            var isJudged = IsInAnnex || (NestedCopies > 0 && reader.Depth == 0);
            if (!isJudged && TakeRecords(cursor, collection) is { } records)
            {
                foreach (var record in records)
                {
                    yield return record;
                }

                continue;
            }

            collection = Enter(cursor) ?? collection;
        }
    }

    /// <returns>Null, with the reader where it was, for a wrapper.</returns>
    private IEnumerable<SplitRecord>? TakeRecords(XmlCursor cursor, OpenCollection? collection)
    {
        var place = cursor.Place;
        if (Loose is { } loose && loose.Places.Contains(place))
        {
            return [TakeOut(cursor, loose.Format, collection: null)];
        }

        var claims = RootClaim.On(place.Name, place.Namespace, Formats);
        if (claims is [{ Rule.Test: null } sure, ..])
        {
            return [TakeOut(cursor, sure.Format, collection)];
        }

        var isInDoubt = claims.Count > 0 || OtherXml.LookAlikes.Named(place.Name, place.Namespace).Any()
            || OtherXml.Packages.Named(place.Name, place.Namespace).Any();
        if (isInDoubt && NestedCopies < MostNestedCopies)
        {
            return Judge(RecordCopy.Of(cursor, wrapper: null), place, claims, collection);
        }

        if (OtherXml.Annexes.Named(place.Name, place.Namespace).Any() && NestedCopies < MostNestedCopies)
        {
            return (this with { IsInAnnex = true }).Inside(RecordCopy.Of(cursor, wrapper: null), place);
        }

        // A stray element of a collection is given as a record too, so that it is refused aloud and not passed over.
        if (collection is not null && CollectionFormat(place) is null)
        {
            return [TakeOut(cursor, collection.Crosswalk, collection)];
        }

        return null;
    }

    private SplitRecord TakeOut(XmlCursor cursor, Crosswalk format, OpenCollection? collection)
    {
        var place = cursor.Place;
        Wrappers?.Skip(place.Name);
        var keepsWrapper = format == collection?.Crosswalk && collection.Attributes.Count > 0;
        return RecordCopy.Of(cursor, keepsWrapper ? collection : null).As(format) with { Place = place };
    }

    private IEnumerable<SplitRecord> Judge(ElementCopy copy, ElementPlace place, List<RootClaim> claims, OpenCollection? collection)
    {
        var element = SourceTree.RootOf(copy.Xml);
        var claimant = claims.Find(claim => claim.Rule.Passes(element))?.Format;
        var lookAlike = OtherXml.LookAlikes.Named(place.Name, place.Namespace).FirstOrDefault(rule => rule.Passes(element));
        if (claimant is null && lookAlike is not null && NamesLookAlikes && !RecordsIn(copy, place).Any())
        {
            Wrappers?.Skip(place.Name);
            return [copy.As(Hub) with { Place = place, Fault = Refusals.LookAlike(element.Name, lookAlike) }];
        }

        if ((claimant ?? collection?.Crosswalk) is { } format)
        {
            using var reader = SafeXml.Reader(copy.Xml);
            return [TakeOut(XmlCursor.InCopy(reader, copy, place.Depth), format, collection)];
        }

        return OtherXml.Packages.Named(place.Name, place.Namespace).Any() ? InPackage(copy, place) : InsideOrStray(copy, place, claims);
    }

    private IEnumerable<SplitRecord> InPackage(ElementCopy copy, ElementPlace place)
    {
        var richest = RecordsIn(copy, place).MaxBy(record => record.Crosswalk.Richness);
        if (richest is null)
        {
            return Inside(copy, place);
        }

        return (this with { Formats = [richest.Crosswalk], NamesLookAlikes = false }).Inside(copy, place);
    }

    /// <summary>A look ahead, of which nobody is told.</summary>
    private IEnumerable<SplitRecord> RecordsIn(ElementCopy copy, ElementPlace place) =>
        (this with { Wrappers = null, LooseSearch = null }).Inside(copy, place).Where(record => record.Fault is null);

    private IEnumerable<SplitRecord> InsideOrStray(ElementCopy copy, ElementPlace place, List<RootClaim> claims)
    {
        var isEmpty = true;
        foreach (var record in Inside(copy, place))
        {
            isEmpty = false;
            yield return record;
        }

        if (isEmpty && claims is [var claim, ..])
        {
            var fault = Refusals.NotARecord(place.Name, place.Namespace, claim.Format.Prefix);
            yield return copy.As(Hub) with { Place = place, Fault = fault, IsStray = true };
        }
    }

    private IEnumerable<SplitRecord> Inside(ElementCopy copy, ElementPlace place)
    {
        using var reader = SafeXml.Reader(copy.Xml);
        foreach (var record in (this with { NestedCopies = NestedCopies + 1 }).Through(XmlCursor.InCopy(reader, copy, place.Depth)))
        {
            yield return record;
        }
    }

    /// <returns>The collection that the element opens, if it does.</returns>
    private OpenCollection? Enter(XmlCursor cursor)
    {
        var line = cursor.TakeLine();
        var collection = CollectionFormat(cursor.Place) is { } format ? OpenCollection.Of(cursor.Reader, line, format) : null;
        LooseSearch?.Pass(cursor.Place);

        // A collection's own attributes go with each of its records.
        Wrappers?.Enter(cursor.Reader, line, isKept: attribute => collection is not null && attribute.NamespaceURI.Length == 0);
        cursor.Reader.Read();
        return collection;
    }

    private Crosswalk? CollectionFormat(ElementPlace place) =>
        Formats.FirstOrDefault(format => format.Manifest.IsCollection(place.Name, place.Namespace));
}
