using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Lays together what the records say of the agents of one group, as the one agent that its page is about.</summary>
internal static class AgentSubject
{
    /// <param name="members">Each as its own record describes it, or else by the name in its row.</param>
    /// <param name="mentions">Those in the works on this page.</param>
    /// <param name="person">What all the group's records say, if that is up to date.</param>
    public static PlacedEntity Of(long id, IEnumerable<PlacedEntity> members, IEnumerable<PlacedEntity> mentions, Person? person)
    {
        // The name in a row may be that of a mention which has been withdrawn since, so it is the last resort.
        var hasRecord = members.OrderBy(member => member.Entity.Id).ToLookup(member => member.WorkId != 0, member => member.Entity);
        var said = hasRecord[true].Concat(mentions.Select(mention => mention.Entity)).OrderBy(agent => agent.Id).ToList();
        if (said.Count == 0)
        {
            said.AddRange(hasRecord[false]);
        }

        var subject = new Entity(EntityKind.Agent)
        {
            Id = id,
            Type = said.Concat(hasRecord[false]).Select(agent => agent.Type).FirstOrDefault(type => type is not null),
        };
        var statements = said.SelectMany(agent => agent.Statements).Where(statement => !IsAuthority(statement));
        var names = (person?.Names ?? []).Select(name => new Statement(Field.Name, name));
        var leading = person is { Names.Count: > 1 } ? new Statement(Field.Name, person.Name) : null;
        var all = statements.Concat(names).Prepend(leading).OfType<Statement>().Concat(Authorities(said, person));
        subject.Statements.AddRange(all.DistinctBy(statement => (statement.Field, statement.Text)));

        // Every mention may repeat the same events and relations, so of each agent those of the first that has any are taken.
        var telling = said.Where(agent => agent.Children.Count > 0).DistinctBy(agent => agent.Id);
        subject.Children.AddRange(telling.SelectMany(agent => agent.Children));
        return new PlacedEntity(subject, null, 0);
    }

    private static bool IsAuthority(Statement statement) =>
        statement.Field is Field.Identifier or Field.Link && Authority.Of(statement).Any();

    /// <summary>Each once, however the records spell it.</summary>
    private static IEnumerable<Statement> Authorities(List<Entity> said, Person? person) => said.SelectMany(Authority.Of)
        .Concat((person?.Identifiers ?? []).Select(address => Authority.Parse(address)).OfType<Authority>())
        .Select(authority => authority.AsStatement());
}
