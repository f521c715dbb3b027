using System.Xml.Linq;

namespace Filmgate.Crosswalks;

/// <summary>Gathers each object of some JSON files with those beneath it, such as a work with its manifestations and items.</summary>
/// <param name="idPaths">Where an object states its own names, as in has_identifier/id.</param>
/// <param name="parentPaths">Where it states the names of its parents.</param>
internal sealed class JsonFamilies(IReadOnlyList<string> idPaths, IReadOnlyList<string> parentPaths)
{
    private readonly List<Member> members = [];
    private readonly Dictionary<(string File, string Id), Member> inFile = [];
    private readonly Dictionary<string, Member> byId = [];
    private readonly HashSet<string> inSeveralFiles = [];

    /// <summary>Adds the objects of one file. If enumerating them fails, none is added.</summary>
    public void Add(IEnumerable<(JsonPlace Place, XElement Entry)> objects)
    {
        var added = objects.Select(one => new Member(one.Place, ValuesAt(one.Entry, idPaths), ValuesAt(one.Entry, parentPaths))).ToList();
        members.AddRange(added);
        foreach (var member in added)
        {
            foreach (var id in member.Ids)
            {
                if (inFile.TryAdd((member.Place.File, id), member) && !byId.TryAdd(id, member))
                {
                    inSeveralFiles.Add(id);
                }
            }
        }
    }

    /// <summary>Each family with its head first. An object with two parents is in both their families.</summary>
    public IEnumerable<List<JsonPlace>> All()
    {
        var children = members.SelectMany(member => ParentsOf(member).Select(parent => (Parent: parent, Child: member)))
            .ToLookup(link => link.Parent, link => link.Child);
        var given = new HashSet<Member>();

        // Objects that are each other's parents have no head, so they come last, under the first of them.
        foreach (var head in members.OrderBy(member => ParentsOf(member).Any()).Where(member => !given.Contains(member)))
        {
            List<Member> family = [head];
            HashSet<Member> met = [head];
            for (var index = 0; index < family.Count; index++)
            {
                family.AddRange(children[family[index]].Where(met.Add));
            }

            given.UnionWith(family);
            yield return family.ConvertAll(member => member.Place);
        }
    }

    private static string[] ValuesAt(XElement entry, IReadOnlyList<string> paths) =>
        [.. paths.SelectMany(path => ElementsAt(entry, path)).Select(element => element.Value.Trim()).Where(value => value.Length > 0)];

    private static IEnumerable<XElement> ElementsAt(XElement entry, string path)
    {
        IEnumerable<XElement> found = [entry];
        foreach (var step in path.Split('/'))
        {
            found = found.Elements().Where(element => element.Name.LocalName == step);
        }

        return found;
    }

    private IEnumerable<Member> ParentsOf(Member member) =>
        member.ParentIds.Select(id => Named(id, member)).OfType<Member>().Where(parent => parent != member);

    /// <summary>An id need only be unique in its file, so another file counts only where nothing else could be meant.</summary>
    private Member? Named(string id, Member child)
    {
        if (inFile.TryGetValue((child.Place.File, id), out var parent))
        {
            return parent;
        }

        return child.Ids.Append(id).Any(inSeveralFiles.Contains) ? null : byId.GetValueOrDefault(id);
    }

    private sealed record Member(JsonPlace Place, string[] Ids, string[] ParentIds);
}
