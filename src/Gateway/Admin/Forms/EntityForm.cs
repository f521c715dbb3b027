using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>The rows of one entity's form, on their way from the catalogue to the browser and back.</summary>
internal sealed class EntityForm
{
    private EntityForm(EntityKind kind)
    {
        Layout = FormLayout.Of(kind);
        Groups = [.. Layout.Groups];
    }

    public FormLayout Layout { get; }

    public List<(FormGroup Group, bool IsUsual)> Groups { get; }

    public List<FormRow> Rows { get; } = [];

    public static EntityForm Of(Entity entity)
    {
        var form = new EntityForm(entity.Kind);
        form.Rows.AddRange(form.StoredIn(entity).Select(stored => stored.Row));
        return form;
    }

    public static EntityForm Posted(EntityKind kind, IFormCollection posted)
    {
        var form = new EntityForm(kind);
        foreach (var (group, _) in form.Groups)
        {
            for (var at = 0; posted.TryGetValue($"{group.Name}-{at}-origin", out var origin); at++)
            {
                var name = $"{group.Name}-{at}";
                string[] values = [.. group.Parts.Select((_, part) => posted[$"{name}-{part}"].ToString())];
                var isPrivate = posted.ContainsKey($"{name}-private");
                form.Rows.Add(new FormRow(group, values, isPrivate) { Origin = origin == "" ? null : origin.ToString() });
            }
        }

        return form;
    }

    public List<FormRow> RowsOf(FormGroup group) => Rows.FindAll(row => row.Group.Name == group.Name);

    /// <summary>The name of the row's controls, without their part.</summary>
    public string NameOf(FormRow row) => $"{row.Group.Name}-{RowsOf(row.Group).IndexOf(row)}";

    /// <summary>The groups of the page: under true those that stand open, and under false those among "More fields".</summary>
    public ILookup<bool, FormGroup> ShownGroups() => Groups
        .Where(entry => Layout.Offers(entry.Group) || RowsOf(entry.Group).Exists(row => !row.IsBlank || !entry.Group.IsSingle))
        .ToLookup(entry => entry.IsUsual || RowsOf(entry.Group).Exists(row => row.IsInUse), entry => entry.Group);

    /// <summary>Gives each empty field a row to type in, and one more to the field for which another was asked.</summary>
    public void AddBlankRows(string? another)
    {
        foreach (var (group, _) in Groups.Where(entry => Layout.Offers(entry.Group) || RowsOf(entry.Group).Count > 0))
        {
            var isAskedFor = group.Name == another && !group.IsSingle;
            if (isAskedFor || RowsOf(group).Count == 0)
            {
                Rows.Add(FormRow.Blank(group));
                Rows[^1].HasFocus = isAskedFor;
            }
        }
    }

    public IEnumerable<(string Control, string Message)> Mistakes()
    {
        foreach (var row in Rows.Where(row => !row.IsUntouched))
        {
            if (MistakeIn(row) is { } mistake)
            {
                yield return ($"{NameOf(row)}-0", mistake);
            }
        }

        var filled = Rows.Where(row => !row.IsBlank).Select(row => row.Group.Name).ToHashSet();
        foreach (var (groups, otherwise) in Layout.Requirements.Where(required => !filled.Overlaps(required.Groups)))
        {
            yield return ($"{groups[0]}-0-0", otherwise);
        }
    }

    /// <summary>Makes the changes that the rows show, and no others.</summary>
    public void ApplyTo(Entity entity)
    {
        foreach (var (row, old) in Pair(entity, out _).Where(pair => !pair.Row.IsUntouched))
        {
            row.Group.Write(entity, old, row);
        }
    }

    /// <summary>
    /// Brings the rows up to a version that someone else has saved since. Their additions and removals are taken over, what was typed
    /// here stays, and a value that both changed is there twice, for the person to choose.
    /// </summary>
    public void MergeWith(Entity theirs)
    {
        var gone = Pair(theirs, out var added).Where(pair => pair is { Old: null, Row.Origin: not null }).Select(pair => pair.Row).ToList();
        Rows.RemoveAll(row => gone.Contains(row) && (row.IsUntouched || (row.IsBlank && !row.Group.IsSingle)));
        gone.ForEach(row => row.Origin = null);
        foreach (var row in added.Select(stored => stored.Row).Where(row => Layout.Offers(row.Group) || !row.IsBlank))
        {
            var unpaired = RowsOf(row.Group).FindAll(mine => mine.Origin is null);
            if (unpaired.Find(mine => row.Group.IsSingle || mine.Fingerprint == row.Fingerprint) is { } twin)
            {
                twin.Origin = row.Origin;
                twin.Remark = twin.Fingerprint == row.Fingerprint ? null : $"Your colleague saved “{row}” here.";
            }
            else
            {
                row.Remark = "Saved by your colleague.";
                Rows.Add(row);
            }
        }
    }

    private static string? MistakeIn(FormRow row)
    {
        var letters = row.Values.SelectMany(value => value);
        if (letters.Where(letter => !XmlConvert.IsXmlChar(letter) && !char.IsSurrogate(letter)).ToList() is [var unfit, ..])
        {
            return $"{row.Group.Label} holds an invisible character (U+{(int)unfit:X4}) that cannot be published. Type it afresh.";
        }

        return row.Group.Mistake(row);
    }

    private List<StoredValue> StoredIn(Entity entity) => [.. Groups.SelectMany(entry => entry.Group.Read(entity))];

    /// <param name="unclaimed">What the entity holds that no row stands for.</param>
    private List<(FormRow Row, StoredValue? Old)> Pair(Entity entity, out List<StoredValue> unclaimed)
    {
        var free = StoredIn(entity);
        unclaimed = free;
        return Rows.ConvertAll(row =>
        {
            var old = free.Find(stored => stored.Row.Origin == row.Origin && stored.Row.Group.Name == row.Group.Name);
            free.Remove(old!);
            return (row, old);
        });
    }
}
