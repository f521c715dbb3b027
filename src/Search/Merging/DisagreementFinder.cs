using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Finds where the sources of a merged work differ. One that says less than another does not differ from it.</summary>
internal static class DisagreementFinder
{
    private static readonly (Field Field, string Topic)[] Topics =
    [
        (Field.Country, "Country"), (Field.Form, "Form"), (Field.Duration, "Duration"), (Field.Length, "Length"),
        (Field.Colour, "Colour"), (Field.Sound, "Sound"), (Field.AspectRatio, "Aspect ratio"),
    ];

    public static List<Disagreement> Find(MergedWork work)
    {
        var root = work.Document.Root;
        var found = new List<Disagreement>();
        void Check<T>(
            Entity entity, string topic, IEnumerable<(string Source, List<T> Values)> said, Func<T, T, bool> agree, Func<T, string> show)
        {
            var sides = said.Where(side => side.Values.Count > 0).ToList();
            bool Within(List<T> few, List<T> many) => few.TrueForAll(one => many.Exists(other => agree(one, other)));
            if (sides.Exists(one => sides.Exists(other => !Within(one.Values, other.Values) && !Within(other.Values, one.Values))))
            {
                var claims = sides.GroupBy(side => string.Join("; ", side.Values.Select(show).Distinct()), side => side.Source);
                found.Add(new Disagreement(entity, topic, [.. claims.Select(claim => new Claim(claim.Key, [.. claim.Distinct()]))]));
            }
        }

        IEnumerable<(string, List<T>)> ByMember<T>(Func<Entity, IEnumerable<T?>> values) =>
            work.Members.Select(member => (member.Source, values(member.Document.Root).OfType<T>().ToList()));

        var titles = ByMember<Statement>(member => [member.PreferredTitle() ?? Leading.TitleOf(member)]);
        Check(root, "Title", titles, Sameness.SameTitle, title => title.Text);
        Check(root, "Year", ByMember(member => new[] { member.Years()?.ToString() }), (a, b) => a == b, years => years);
        Check(root, "Director", ByMember(Directors), (a, b) => new PersonName(a).Matches(new PersonName(b)), name => name);
        foreach (var (field, topic) in Topics)
        {
            // A source that knows one version only speaks for the whole work, on whichever level it puts what it says.
            var ofWhole = ByMember(member => OnlyVersion(member).SelectMany(level => level.All(field)));
            Check(root, topic, ofWhole, Sameness.Agree, value => value.Display);
            if (found.Exists(known => known.Entity == root && known.Topic == topic))
            {
                continue;
            }

            foreach (var entity in root.AndDescendants().Skip(1).Where(entity => work.SourcesOf(entity).Count > 1))
            {
                var said = work.Sources.Select(
                    source => (source, entity.All(field).Where(value => work.SourcesOf(value).Contains(source)).ToList()));
                Check(entity, topic, said, Sameness.Agree, value => value.Display);
            }
        }

        return found;
    }

    private static IEnumerable<string?> Directors(Entity work) =>
        work.All(EntityKind.Variant).Prepend(work).SelectMany(level => level.All(EntityKind.Credit)).Where(Credits.IsDirector)
            .Select(Credits.AgentName);

    private static IEnumerable<Entity> OnlyVersion(Entity level) =>
        level.Children.FindAll(child => child.Kind is EntityKind.Variant or EntityKind.Manifestation) is [var only]
            ? OnlyVersion(only).Prepend(level)
            : [level];
}
