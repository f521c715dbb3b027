using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Curation;

/// <summary>Refuses a request that no record could take, before any is read.</summary>
internal static class BulkCheck
{
    /// <exception cref="FieldException">Names the property of the request that is wrong.</exception>
    public static void Ensure(BulkRequest request)
    {
        if (!request.ChangesValue)
        {
            return;
        }

        var name = request.Field ?? throw new FieldException(nameof(request.Field), "Choose a field.");
        EnsureText(nameof(request.Value), request.Value);
        EnsureText(nameof(request.Find), request.Find);
        EnsureText(nameof(name.Sort), name.Sort ?? "");
        var writes = request.Action is BulkAction.Set or BulkAction.Add;
        var mayBeEmpty = request.Action is BulkAction.Remove || (request.Action is BulkAction.Replace && request.FindsWords);
        Require(request.Action is not BulkAction.Replace || request.Find.Length > 0, nameof(request.Find), "Type what is to be replaced.");
        Require(mayBeEmpty || request.Value.Length > 0, nameof(request.Value), "Type the new value.");
        Require(
            name.Sort is not null || name.Field is not Field.Detail || !writes,
            nameof(name.Sort),
            "Say what this detail is about, such as the heading of its column.");
        Require(
            name.Sort is not null || name.Name is not ValueName.Credit || request.Action is not BulkAction.Set,
            nameof(name.Sort),
            "Give the role whose credits are to be replaced, such as Director.");
        Require(
            name.Field is not null || request.Value.Length <= EntityRow.MaxKeyLength,
            nameof(request.Value),
            $"A name can have at most {EntityRow.MaxKeyLength} characters.");
        Require(
            name.Field is not Field.Link || mayBeEmpty || IsWebAddress(request.Value),
            nameof(request.Value),
            "A link must be a whole web address that starts with https:// or http://.");
        Require(name.Name is not ValueName.Type || !request.IsPrivate, nameof(request.IsPrivate), "A kind cannot be for staff only.");
        Require(
            name.Name is not ValueName.Collection || (request.Level ?? EntityKind.Work).MayHold(EntityKind.Collection),
            nameof(request.Level),
            "Only a work, a variant, a manifestation or an item can be in a collection.");
    }

    private static bool IsWebAddress(string text) => Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https";

    private static void EnsureText(string field, string text)
    {
        foreach (var letter in text.EnumerateRunes().Where(letter => letter.IsBmp && !XmlConvert.IsXmlChar((char)letter.Value)))
        {
            throw new FieldException(field, $"This holds the invisible character U+{letter.Value:X4}, which a record cannot carry.");
        }
    }

    private static void Require(bool holds, string field, string otherwise)
    {
        if (!holds)
        {
            throw new FieldException(field, otherwise);
        }
    }
}
