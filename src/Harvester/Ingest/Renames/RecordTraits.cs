using System.IO.Hashing;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>How surely two records with different identifiers are one. A later member is surer.</summary>
internal enum Resemblance
{
    None,

    /// <summary>Some values were changed or added, and more than a title ties the two together.</summary>
    Revised,

    /// <summary>They differ only in web addresses and in repeats of their own identifiers.</summary>
    Moved,
    Identical,
}

/// <summary>What a record says, reduced to what can show that it has come again under another identifier.</summary>
internal sealed class RecordTraits
{
    private readonly HashSet<ulong> values = [];
    private readonly HashSet<ulong> addresses = [];
    private readonly HashSet<ulong> identifiers = [];
    private readonly YearSpan? years;

    /// <param name="documents">One for each work that the record describes.</param>
    public RecordTraits(string identifier, IReadOnlyList<RecordDocument> documents)
    {
        Name = RecordName.Of(identifier);
        years = documents[0].Root.Years();
        foreach (var entity in documents.SelectMany(document => document.Root.AndDescendants()))
        {
            entity.Statements.ForEach(said => Note(said.Field, said.Text, identifier));
            if (entity.Target is { } target)
            {
                // Relations name other records, which are being renamed too.
                Note(Field.Link, target, identifier);
            }
        }
    }

    public RecordName Name { get; }

    public Resemblance ResemblanceTo(RecordTraits other)
    {
        var own = WithoutAddresses(other);
        var theirs = other.WithoutAddresses(this);
        var isTied = Name.Number == other.Name.Number || (identifiers.Count > 0 && identifiers.SetEquals(other.identifiers));
        if (values.SetEquals(other.values) && (own.Count > 0 || isTied))
        {
            return Resemblance.Identical;
        }

        if (own.SetEquals(theirs) && own.Count >= (isTied ? 1 : 2))
        {
            return Resemblance.Moved;
        }

        // A remake has the title of its original, and all that a partner says of every record.
        if (years is not null && other.years is not null && years != other.years)
        {
            return Resemblance.None;
        }

        var common = own.Count(theirs.Contains);
        var sharesHalf = common > 0 && common * 2 >= Math.Max(own.Count, theirs.Count);

        // Addresses count here: a text and its translation may differ in nothing but theirs and a language.
        var onlyAdds = common >= 3 && (values.IsSubsetOf(other.values) || other.values.IsSubsetOf(values));
        return sharesHalf && (isTied || onlyAdds) ? Resemblance.Revised : Resemblance.None;
    }

    private HashSet<ulong> WithoutAddresses(RecordTraits other) =>
        [.. values.Where(value => !addresses.Contains(value) && !other.addresses.Contains(value))];

    private void Note(Field field, string text, string identifier)
    {
        var words = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        var hash = XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(words), (long)field);
        values.Add(hash);
        if (field is Field.Identifier)
        {
            identifiers.Add(hash);
        }

        var isWebAddress = words.Contains("://", StringComparison.Ordinal) && !words.Contains(' ', StringComparison.Ordinal);
        var isOwnName = field is Field.Identifier && (words == Name.Number || words == identifier);
        if (field is Field.Link || isWebAddress || isOwnName)
        {
            addresses.Add(hash);
        }
    }
}
