using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Marks the dates on which a work was deposited or a copy encoded, so that they give it no year. They keep their text.</summary>
internal sealed partial class DepositDates(ValueParser values)
{
    /// <summary>No repository took deposits before.</summary>
    private const int FirstYear = 1995;

    private const string Deposited = "deposited";
    private const string Digitised = "digitised";

    private Vocabulary DateTypes => values.Vocabularies.TypesOf(Field.Date)!;

    public static bool IsMarked(Statement date) => date.Type is Deposited;

    public void SetAside(Entity work, List<Mend> mends)
    {
        if (work.Kind is not EntityKind.Work)
        {
            return;
        }

        ReadTypes(work, mends);
        if (work.Statements.Exists(said => IsUntyped(said) && YearOf(said) >= FirstYear))
        {
            MarkDeposits(work, mends);
            PutEarliestFirst(work, mends);
        }

        foreach (var variant in work.All(EntityKind.Variant))
        {
            var manifestations = variant.All(EntityKind.Manifestation).ToList();
            manifestations.ForEach(manifestation => ReadTypes(manifestation, mends));
            MarkEncodings(manifestations, mends);
        }
    }

    private static bool IsUntyped(Statement said) => said is { Field: Field.Date, Type: null, TypeCode: null };

    private static bool IsInstant(Statement date) => date.Text.Length >= 19 && Instant().IsMatch(date.Text);

    /// <summary>Digital Commons and others write a day as its midnight, in their time zone.</summary>
    private static bool IsMidnightSomewhere(Statement instant) => instant.Text.AsSpan(14, 5) is "00:00" or "30:00";

    private static bool IsDspaceHandle(Statement said) => said.Field is Field.Identifier
        && (said.Text.Contains("/handle/", StringComparison.Ordinal) || said.Text.Contains("handle.net/", StringComparison.Ordinal));

    private static void Mark(Entity entity, Statement date, Statement marked, List<Mend> mends)
    {
        entity.Statements[entity.Statements.FindIndex(other => ReferenceEquals(other, date))] = marked;
        mends.Add(Mend.Taken(MendKind.DepositDate, date, marked.TypeCode ?? Deposited));
    }

    private int? YearOf(Statement date)
    {
        // Most dates start with their year, and parsing is left to the rest.
        var startsWithYear = date.Text is [_, _, _, _] or [_, _, _, _, '-', _, _, '-', ..];
        return (startsWithYear ? YearSpan.FromEdtf(date.Text) : YearSpan.FromEdtf(values.Parse(Field.Date, date.Text).Code))?.From;
    }

    /// <summary>A type such as "Received by vendor" is no term, but it holds one.</summary>
    private void ReadTypes(Entity entity, List<Mend> mends)
    {
        for (var i = 0; i < entity.Statements.Count; i++)
        {
            if (entity.Statements[i] is { Field: Field.Date, TypeCode: null, Type: { } type } date && DateTypes.Find(type) is null
                && DateTypes.Mentions(type) is [var first, ..] terms && terms.All(term => Headings.IsOfHandling(term.Code)))
            {
                Mark(entity, date, date with { TypeCode = first.Code }, mends);
            }
        }
    }

    /// <summary>In simple Dublin Core, only a time of day tells DSpace's dates of accession from the date of the work.</summary>
    private void MarkDeposits(Entity work, List<Mend> mends)
    {
        var untyped = work.Statements.FindAll(IsUntyped);
        var instants = untyped.FindAll(date => IsInstant(date) && YearOf(date) >= FirstYear);
        if (instants.Count == 0)
        {
            return;
        }

        var others = work.Statements.FindAll(said => said.Field is Field.Date && !instants.Contains(said) && YearOf(said) is not null);
        var isFromRepository = untyped.Count > 1 || others.Count > 0 || work.Statements.Exists(IsDspaceHandle);
        bool IsDeposit(Statement instant) => IsMidnightSomewhere(instant)
            ? instants.Count(other => other.Text == instant.Text) > 1 || others.Exists(other => YearOf(other) < YearOf(instant))
            : isFromRepository;

        var deposits = instants.FindAll(IsDeposit);

        // The day of deposit is often given again without its time. If it is the only other date, it may be the work's too.
        var sameDay = others.FindAll(other => IsUntyped(other) && deposits.Exists(deposit => deposit.Text[..10] == other.Text));
        if (sameDay.Count < others.Count)
        {
            deposits.AddRange(sameDay);
        }

        deposits.ForEach(date => Mark(work, date, date with { Type = Deposited }, mends));
    }

    /// <summary>CONTENTdm gives the dates of the original and of the scan alike, in either order. The first gives the year.</summary>
    private void PutEarliestFirst(Entity work, List<Mend> mends)
    {
        if (work.Statements.FindAll(said => IsUntyped(said) && YearOf(said) is not null) is not [var first, _, ..] dates)
        {
            return;
        }

        var earliest = dates.MinBy(YearOf)!;
        if (YearOf(first) >= FirstYear && YearOf(earliest) < YearOf(first) - 1)
        {
            work.Statements.Remove(earliest);
            work.Statements.Insert(work.Statements.IndexOf(first), earliest);
            mends.Add(Mend.Taken(MendKind.DepositDate, first, $"later than {earliest.Text}"));
        }
    }

    /// <summary>The day on which a file was made dates the work only if the file is the original.</summary>
    private void MarkEncodings(List<Entity> manifestations, List<Mend> mends)
    {
        foreach (var file in manifestations.Where(manifestation => manifestation.Statements.Exists(IsOfMaking) && IsFile(manifestation)))
        {
            var generations = file.AndDescendants().SelectMany(level => level.All(Field.Generation));
            var words = generations.SelectMany(generation => values.Vocabularies.Get("generations").Mentions(generation.Text)).ToList();
            var isCopy = words.Exists(word => word.Code is "copy") || manifestations.Exists(IsPhysical);
            if (isCopy && !words.Exists(word => word.Code is "original"))
            {
                file.Statements.FindAll(IsOfMaking).ForEach(date => Mark(file, date, date with { TypeCode = Digitised }, mends));
            }
        }
    }

    private bool IsOfMaking(Statement said) => said is { Field: Field.Date, TypeCode: null }
        && (said.Type is null || DateTypes.Find(said.Type) is { Code: "created" })
        && YearOf(said) >= FirstYear;

    private bool IsFile(Entity manifestation) => manifestation.All(Field.Carrier)
        .Any(carrier => carrier.Type is "digital" || values.Parse(Field.Carrier, carrier.Text).Code is "lto" or "hard-drive");

    private bool IsPhysical(Entity manifestation) =>
        !IsFile(manifestation) && manifestation.All(Field.Carrier).Any(carrier => carrier.Type is "physical");

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]+)?(?:Z|[+-][0-9:]{4,5})?$")]
    private static partial Regex Instant();
}
