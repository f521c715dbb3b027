using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Looks up what the <see cref="ColumnMapping.To"/> of a mapping names.</summary>
internal sealed class MappingTargets(ProfileSet profiles)
{
    private static readonly Dictionary<string, ColumnUse> Qualifiers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["type"] = ColumnUse.Type,
        ["role"] = ColumnUse.Role,
        ["scheme"] = ColumnUse.Scheme,
        ["unit"] = ColumnUse.Unit,
        ["first name"] = ColumnUse.FirstName,
    };

    private readonly Dictionary<string, ProfileColumn> made = [];

    public HeadingLists Lists => field ??= profiles.HeadingLists;

    public ValueKinds Kinds => field ??= new(Lists);

    /// <summary>The targets to offer for a table: its own columns first.</summary>
    public IEnumerable<string> Names(ProfileTable table) => table.Columns.Select(column => column.Name)
        .Union(Lists.Fields.Where(known => IsMain(table) && known.To is not KnownField.Unknown).Select(known => known.Name))
        .Append(ColumnMapping.ToPrivate)
        .Append(ColumnMapping.ToIgnore);

    /// <exception cref="FilmgateException">The table has no such target.</exception>
    public ColumnPlan Plan(ProfileTable table, ColumnMapping mapping)
    {
        var plan = Find(table, mapping) ?? throw new FilmgateException(
            $"{Wording.Quote(mapping.Heading)} cannot be mapped to {Wording.Quote(mapping.To)}."
            + $"{Wording.Suggestion(mapping.To, Names(table))} Name a column that `filmgate profiles {table.Profile.Name}` lists, "
            + "a role, private or ignore.");
        if (mapping.Private && plan.Column is { Path: { Field: null, Attribute: not "target" } })
        {
            throw new FilmgateException($"{Wording.Quote(mapping.Heading)} cannot be private, since {plan.Column.Name} is always public.");
        }

        return plan;
    }

    public ColumnPlan? Find(ProfileTable table, ColumnMapping mapping)
    {
        var to = mapping.To.Trim();
        if (to.Equals(ColumnMapping.ToPrivate, StringComparison.OrdinalIgnoreCase))
        {
            var kept = mapping with { To = ColumnMapping.ToPrivate };
            return new(kept, ColumnUse.Private) { Withholds = mapping.Guards ? Lists.Closes : null };
        }

        if (to.Equals(ColumnMapping.ToIgnore, StringComparison.OrdinalIgnoreCase))
        {
            return new(mapping with { To = ColumnMapping.ToIgnore }, ColumnUse.Ignore);
        }

        var isPath = to.AsSpan().ContainsAny("/[@");
        if (!isPath && table.Columns.Find(column => Wording.Same(column.Name, to)) is { } own)
        {
            return ValuePlan(mapping, own);
        }

        if (to.Split(" of ", 2) is [var what, var other] && Qualifiers.TryGetValue(what, out var use))
        {
            return new(mapping, use) { Of = other.Trim() };
        }

        if (!IsMain(table))
        {
            return null;
        }

        if (isPath)
        {
            return ValuePlan(mapping, Made(to, to, repeatable: false));
        }

        return FieldCalled(to) is { } known ? FieldPlan(table, mapping, known) : AliasPlan(table, mapping);
    }

    /// <exception cref="FilmgateException">The table has no such field.</exception>
    public PlannedConstant Constant(ProfileTable table, string to, string text)
    {
        var plan = Plan(table, new ColumnMapping(text, to));
        if (plan.Column is null || plan.Column == table.KeyColumn)
        {
            throw new FilmgateException($"{Wording.Quote(to)} cannot be given one value for all rows.");
        }

        return new PlannedConstant(plan, CellText.Clean(text));
    }

    /// <summary>The column that holds a field's values; null for a field that holds none.</summary>
    public ProfileColumn? ColumnOf(ProfileTable table, KnownField known)
    {
        if (known.To is KnownField.Guard or KnownField.Unknown)
        {
            return null;
        }

        if (table.Columns.Find(column => column.Name == known.Name) is { } own)
        {
            return own;
        }

        if (known.To is not null)
        {
            return Made(known.Name, known.To, known.Repeatable);
        }

        return profiles.Get(Profile.General).Main.Columns.Find(column => column.Name == known.Name);
    }

    /// <summary>The column that says whether a record is published.</summary>
    public ProfileColumn Visibility(ProfileTable table) =>
        table.Columns.Find(column => column.Path.Attribute is "published") ?? Made("Visibility", "@published", repeatable: false);

    private static bool IsMain(ProfileTable table) => table == table.Profile.Main;

    private KnownField? FieldCalled(string name)
    {
        var meant = Lists.Field(name)?.Name
            ?? Lists.Headings.FindAnyNumber(Lexicon.WordsOf(name))
            ?? Lists.Parser.Vocabularies.Get("roles").Find(name)?.Label;
        return Lists.Field(meant ?? "");
    }

    private ColumnPlan? AliasPlan(ProfileTable table, ColumnMapping mapping) =>
        table.Headings.TryGetValue(Wording.Fold(mapping.To), out var column) ? ValuePlan(mapping, column) : null;

    private ColumnPlan? FieldPlan(ProfileTable table, ColumnMapping mapping, KnownField known)
    {
        if (known.To is KnownField.Guard)
        {
            return new(mapping with { To = known.Name }, ColumnUse.Guard) { Withholds = cell => Lists.Withholds(known.Name, cell) };
        }

        // In a profile of the archive's own, "Title" may be another heading of its "Titel".
        if (!table.Profile.TakesAnySheet && AliasPlan(table, mapping) is { } alias)
        {
            return alias;
        }

        if (ColumnOf(table, known) is not { } column)
        {
            return null;
        }

        var others = known.Otherwise.Where(_ => known.Mixed).Select(name => Lists.Field(name)!);
        return ValuePlan(mapping, column) with
        {
            Diversions = [.. others.SelectMany(other => DiversionTo(table, other))],
            SplitRole = known.Values is ValueKind.Credits ? Kinds.WithoutRole : null,
        };
    }

    private IEnumerable<Diversion> DiversionTo(ProfileTable table, KnownField other) =>
        ColumnOf(table, other) is { } column ? [new Diversion(text => Kinds.Is(other.Values, text), column)] : [];

    private ColumnPlan ValuePlan(ColumnMapping mapping, ProfileColumn column) => new(mapping with { To = column.Name }, ColumnUse.Value)
    {
        Column = column,
        Withholds = mapping.Guards ? Lists.Forbids : null,
        KindOfCredit = roles => Credits.KindOf(roles.Select(role => profiles.Values.Parse(Field.Role, role).Code)),
    };

    private ProfileColumn Made(string name, string to, bool repeatable)
    {
        if (made.TryGetValue(name, out var known))
        {
            return known;
        }

        var path = ModelPath.Parse(to, EntityKind.Work);
        if (path.EndsInEntity)
        {
            throw new FilmgateException($"\"{to}\" must end in a field.");
        }

        var format = path.Field is Field.Link ? ValueFormat.Url : ValueFormat.Text;
        made[name] = new ProfileColumn
        {
            Name = name,
            To = to,
            Repeatable = repeatable,
            Format = format,
            Open = true,
            Path = path,
            Sources = [path],
            TermList = new TermList([], vocabulary: null),
        };
        return made[name];
    }
}
