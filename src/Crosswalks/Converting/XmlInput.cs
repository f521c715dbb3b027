using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads the records of one XML file for conversion. All of them are previewed before the first is read.</summary>
/// <param name="profile">A record that does not meet it gets a fault.</param>
internal sealed class XmlInput(Profile? profile)
{
    private readonly SharedDescriptions shared = new();
    private readonly HashSet<string> films = [];
    private readonly HashSet<string> namedByFilms = [];

    /// <summary>Notes the people and collections that are described apart from their films.</summary>
    public void Preview(InputRecord input)
    {
        if (input.Source is not { Crosswalk.DescribesAgents: true })
        {
            return;
        }

        foreach (var document in Parse(input, place: "").Documents)
        {
            shared.Add(document);
            if (document.Root is { Kind: EntityKind.Work, Key: { } key } film)
            {
                films.Add(key);
                namedByFilms.UnionWith(Stills.NamedBy(film));
            }
        }
    }

    /// <param name="index">Its place in the file, from 0.</param>
    public ReadRecord Read(InputRecord input, int index)
    {
        var record = Parse(input, $"record {index + 1} (line {input.Line})");
        foreach (var document in record.Documents)
        {
            shared.JoinTo(document);
        }

        var isJoined = record.Documents is [var only] && IsJoinedStill(only.Root);
        return record with { Fault = record.Fault ?? profile?.Objection(record.Documents), IsJoinedStill = isJoined };
    }

    private bool IsJoinedStill(Entity root) =>
        Stills.IsOne(root) && (namedByFilms.Contains(root.Key!) || Stills.FilmsOf(root).Any(films.Contains));

    private static ReadRecord Parse(InputRecord input, string place)
    {
        var unread = new ReadRecord(place, [], input.Source, input.Identifier, input.Fault);
        try
        {
            return unread with { Documents = input.Source?.Crosswalk.Read(input.Source.Xml) ?? [] };
        }
        catch (FilmgateException error)
        {
            return unread with { Fault = error.Message };
        }
    }
}
