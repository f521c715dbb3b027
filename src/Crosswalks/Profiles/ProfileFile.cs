using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads a profile, checks that its parts fit each other and the model, and links them.</summary>
internal static partial class ProfileFile
{
    /// <exception cref="FilmgateException">Names the file and what is wrong with it.</exception>
    public static Profile Read(DataFile file, string? ownFolder, Vocabularies vocabularies, string? archive)
    {
        if (!SavedMapping.IsIn(file))
        {
            return Read(file, vocabularies, archive);
        }

        var saved = SavedMapping.Read(file);
        var target = CrosswalkFile.Find(ownFolder, $"profiles/{saved.Mapping.BasedOn}.json")
            ?? throw file.Fault($"there is no profile \"{saved.Mapping.BasedOn}\" to map to");
        return new Profile
        {
            Name = file.Name,
            File = file.Source,
            Title = saved.Title,
            Description = saved.Description,
            Mapping = saved.Mapping,
            Tables = Read(new DataFile(target), vocabularies, archive).Tables,
        };
    }

    private static Profile Read(DataFile file, Vocabularies vocabularies, string? archive)
    {
        var profile = file.Parse<Profile>();
        profile.Name = file.Name;
        profile.File = file.Source;
        try
        {
            var tables = profile.Tables;
            Require(tables.Count > 0 && tables.All(table => table?.Columns.Count > 0), "it needs a table, and each table a column");
            Require(tables.DistinctBy(table => Wording.Fold(table.Name)).Count() == tables.Count, "two tables have one name");

            // Braces in the archive's name would be taken for a quoted column.
            var archiveName = archive?.Replace('{', '(').Replace('}', ')');
            foreach (var constant in profile.Tables.SelectMany(table => table.Constants))
            {
                Require(constant is not null, "a constant is empty");
                constant!.Text = constant.Text.Replace("{$archive}", archiveName, StringComparison.Ordinal);
            }

            Link(profile, profile.Main, EntityKind.Work);
            foreach (var child in profile.Tables.Skip(1).Where(table => table.Entity is not null))
            {
                child.EntityPath = ModelPath.Parse(child.Entity!, EntityKind.Work);
                Require(child.EntityPath.EndsInEntity, $"the entity of table \"{child.Name}\" must be a path to an entity");
                Link(profile, child, child.EntityPath.EndKind);
                child.Parent = child.Columns.Find(column => column.Referenced == profile.Main);
                Require(
                    child.Parent is { IsMandatory: true },
                    $"table \"{child.Name}\" needs a mandatory column that references \"{profile.Main.Name}\"");
            }

            var loose = profile.Tables.FirstOrDefault(table => table.Headings.Count == 0);
            Require(loose is null, $"no column references table \"{loose?.Name}\", and it names no entity");
            foreach (var column in profile.Tables.SelectMany(table => table.Columns))
            {
                column.TermList = new(column.Terms, column.Vocabulary is null ? null : vocabularies.Get(column.Vocabulary));
                if (column.Path.Field is Field.Rights)
                {
                    column.Suggestions = [.. vocabularies.Get(RightsTexts.VocabularyName).Terms.Select(term => term.Label)];
                }
            }

            return profile;
        }
        catch (FilmgateException fault)
        {
            throw file.Fault(fault.Message);
        }
    }

    /// <summary>The column names that a constant's text quotes.</summary>
    [GeneratedRegex(@"\{([^{}]+)\}")]
    public static partial Regex Quoted();

    private static void Link(Profile profile, ProfileTable table, EntityKind scope)
    {
        Require(SheetName().IsMatch(table.Name), $"\"{table.Name}\" cannot name a sheet: use up to 31 letters, digits and spaces");
        Require(!table.Columns.Contains(null!), $"table \"{table.Name}\" has an empty column");
        table.Profile = profile;
        var key = table.Key ?? "Identifier";
        if (table.Key is null && !profile.IsLinked && !table.Columns.Exists(column => column.Name == key))
        {
            const string Help = "Your own code for the work. With one, the title can be changed without making a second record.";
            table.Columns.Insert(0, new() { Name = key, Aliases = ["ID"], To = "identifier", Help = Help });
        }

        table.KeyColumn = table.Columns.Find(column => column.Name == key)!;
        Require(
            table.KeyColumn is { Repeatable: false },
            $"the key of table \"{table.Name}\" must name one of its columns that does not repeat");
        Require(
            !profile.IsLinked || table.KeyColumn.IsMandatory,
            $"the key of table \"{table.Name}\" must be mandatory");
        foreach (var column in table.Columns)
        {
            Require(
                table.Headings.TryAdd(Wording.Fold(column.Name), column),
                $"table \"{table.Name}\" has two columns named \"{column.Name}\"");
        }

        foreach (var column in table.Columns)
        {
            try
            {
                Link(profile, table, column, scope);
            }
            catch (FilmgateException fault)
            {
                throw new FilmgateException($"column \"{column.Name}\": {fault.Message}");
            }
        }

        var lookedUp = table.Columns.Where(column => column.IsLookUp).SelectMany(column => column.Referenced!.Columns);
        var names = table.Columns.Concat(lookedUp).Select(column => column.Name);
        var unknown = table.Constants.SelectMany(constant => Quoted().Matches(constant.Text)).Select(quoted => quoted.Groups[1].Value)
            .Concat(table.Identity).Except(names).FirstOrDefault();
        Require(unknown is null, $"table \"{table.Name}\" has no column \"{unknown}\"");
        foreach (var constant in table.Constants)
        {
            constant.Path = ValuePath(constant.To, scope);
        }
    }

    private static void Link(Profile profile, ProfileTable table, ProfileColumn column, EntityKind scope)
    {
        Require(!column.Aliases.Concat(column.Terms).Concat(column.Types).Contains(null), "a list holds null");
        foreach (var alias in column.Aliases)
        {
            table.Headings.TryAdd(Wording.Fold(alias), column);
        }

        column.Referenced = profile.Tables.FirstOrDefault(other => other.Name == column.References);
        Require(column.References is null || column.Referenced is not null, $"there is no table \"{column.References}\"");
        var holdsValue = column.Referenced is null || column.Referenced == profile.Main;
        column.Path = holdsValue ? ValuePath(column.To, scope) : ModelPath.Parse(column.To, scope);
        column.FurtherTargets = [.. column.AlsoTo.Select(path => ValuePath(path, scope))];
        var sources = column.AlsoFrom.Select(path => ValuePath(path, scope));
        column.Sources = [.. column.IsLookUp ? sources : sources.Prepend(column.Path)];
        var targets = column.FurtherTargets.Append(column.Path);
        Require(
            !column.Private || column.IsLookUp || targets.All(path => path.Field is not null || path.Attribute is "target"),
            "a private value must go to a field, since keys and types are public");
        if (column.Referenced is not { } referenced || referenced == profile.Main)
        {
            return;
        }

        Require(
            column.IsLookUp && !column.Repeatable && referenced.Entity is null,
            "it must hold one key, and lead to the entity that the referenced row describes");
        Require(
            referenced.Columns.TrueForAll(other => other?.References is null),
            $"table \"{referenced.Name}\" is looked up, so it cannot reference another");
        if (referenced.Headings.Count == 0)
        {
            Link(profile, referenced, column.Path.EndKind);
        }
    }

    private static ModelPath ValuePath(string? text, EntityKind scope)
    {
        var path = ModelPath.Parse(text ?? "", scope);
        Require(!path.EndsInEntity, $"\"{text}\" must end in a field");
        return path;
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new FilmgateException(otherwise);
        }
    }

    [GeneratedRegex(@"^[\w][\w \-]{0,30}$")]
    private static partial Regex SheetName();
}
