using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>An element of a profile for which a record has no fit value.</summary>
public sealed record Shortfall(string Column, bool IsError, string Message);

/// <summary>
/// Judges a record against a profile's first table. The record need not be spelt as a sheet would be, as long as a writer can
/// spell it so: a whole date gives a year, and a second title can be left out.
/// </summary>
internal static class Conformance
{
    public static IEnumerable<Shortfall> Check(Profile profile, Entity work) => profile.Main.Columns
        .Where(column => column.Obligation is not Obligation.Optional && Lacks(column, work))
        .Select(column => new Shortfall(column.Name, column.IsMandatory, Message(column, work)));

    /// <summary>This is asked for every record that is written, so it stops at the first fit value and words no complaint.</summary>
    public static bool Lacks(ProfileColumn column, Entity work) =>
        work.Kind is EntityKind.Work
        && !(column.IsLookUp && column.Path.Entities(work).Any())
        && First(column, work, value => column.MayShow(value) && Fits(column, value)) is null;

    private static string Message(ProfileColumn column, Entity work) => First(column, work, column.MayShow) switch
    {
        null => column.MissingValue(),
        var unfit when !column.TermList.IsEmpty => column.NotATerm(unfit.Text),
        var unfit => $"{column.Name} cannot be read from {Wording.Quote(unfit.Text)}.",
    };

    private static FoundValue? First(ProfileColumn column, Entity work, Func<FoundValue, bool> isWanted)
    {
        foreach (var path in column.Sources)
        {
            var search = new PathSearch(path, work, isWanted);
            if ((search.AtItsPlace() ?? search.OnAnyLevel()) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    private static bool Fits(ProfileColumn column, FoundValue value)
    {
        if (!column.TermList.IsEmpty && !column.Open && !column.OpenTerms)
        {
            bool IsTerm(string? text) => text is not null && column.TermList.Find(text) is not null;

            return IsTerm(value.Text) || IsTerm(value.Statement?.Label) || IsTerm(value.Statement?.Code);
        }

        return (column.Format, value.Statement) switch
        {
            (ValueFormat.Year or ValueFormat.Day, { Field: Field.Date } date) => YearSpan.FromEdtf(date.Code) is not null,
            (ValueFormat.Duration or ValueFormat.Minutes, { Field: Field.Duration } duration) => duration.Code is not null,
            _ => true,
        };
    }
}
