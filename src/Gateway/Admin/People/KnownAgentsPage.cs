using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>Says whether a name that is being typed is someone known, in the record's own source or in another.</summary>
[Authorize(Roles.Editor)]
internal sealed class KnownAgentsPage(CatalogueStore store, AgentLists lists, AgentSketches sketches) : AdminPage
{
    private const int MostOthers = 3;

    [FromQuery]
    public string? Name { get; set; }

    /// <summary>That of the record in the form.</summary>
    [FromQuery]
    public int Source { get; set; }

    public bool IsNobody { get; private set; }

    /// <summary>The agent that the credit will go to when it is saved.</summary>
    public AgentSketch? Same { get; private set; }

    public List<AgentSketch> Others { get; } = [];

    public static string Describe(AgentSketch sketch)
    {
        var example = sketch.Works is [var work, ..] ? $"such as {work}" : null;
        return Phrases.Join(", ", sketch.Person?.Life, Phrases.Count(sketch.Credits, "credit"), example)!;
    }

    public async Task OnGetAsync()
    {
        var typed = Words.Cut(Name?.Replace('\0', ' ').Trim() ?? "", EntityRow.MaxKeyLength);
        var name = new AgentName(typed, type: null);
        IsNobody = name.IsNobody;
        if (IsNobody)
        {
            return;
        }

        // Names that are not published are in no group, so the source's own are also sought as they are spelt.
        await using var db = store.Staff();
        List<string> spellings = [typed, name.Plain, Inverted(name.Plain)];
        var own = await db.Set<AgentRow>().Where(row => spellings.Contains(row.Name) && row.SourceId == Source)
            .OrderBy(row => row.IsPrivate).ThenBy(row => row.Id).Take(Paging.Size).ToListAsync(Aborted);
        var same = own.Find(agent => agent.Name == typed);
        var alike = await lists.CalledAsync(typed, MostOthers + 1, Aborted);
        var ids = own.OrderBy(agent => agent != same).Select(agent => agent.Id).Union(alike.Select(agent => agent.AgentId)).ToList();
        var groups = await db.AgentHeadsAsync(ids, Aborted);
        foreach (var id in ids.DistinctBy(id => groups[id]).Take(MostOthers + 1))
        {
            var sketch = await sketches.ReadAsync(id, Aborted);
            if (id == same?.Id)
            {
                Same = sketch;
            }
            else if (sketch is not null)
            {
                Others.Add(sketch);
            }
        }
    }

    private static string Inverted(string name) =>
        name.LastIndexOf(' ') is > 0 and var space ? $"{name[(space + 1)..]}, {name[..space]}" : name;
}
