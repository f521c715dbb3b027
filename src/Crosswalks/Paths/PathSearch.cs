using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Looks along a <see cref="ModelPath"/> for the first value that is wanted. Every record that is written is searched in this way, so
/// it is made of plain loops, which allocate nothing until they come to a value.
/// </summary>
internal readonly struct PathSearch(ModelPath path, Entity scope, Func<FoundValue, bool> isWanted)
{
    private readonly List<Entity> chain = new(capacity: 8) { scope };

    public FoundValue? AtItsPlace() => Follow(0);

    /// <summary>As a flat format gathers values. It finds nothing for a path that means one level only.</summary>
    public FoundValue? OnAnyLevel() => path.StepBelowLevels is { } step ? FollowFromEachLevel(step) : null;

    private FoundValue? FollowFromEachLevel(int step)
    {
        // An item's date is that of copying.
        var level = chain[^1];
        var found = (level.Kind, path.Field) is (EntityKind.Item, Field.Date) ? null : Follow(step);
        foreach (var child in level.Children)
        {
            if (found is null && ModelPath.IsLevel(child.Kind))
            {
                chain.Add(child);
                found = FollowFromEachLevel(step);
                chain.RemoveAt(chain.Count - 1);
            }
        }

        return found;
    }

    private FoundValue? Follow(int step)
    {
        if (step == path.Steps.Count)
        {
            return AtEnd(chain[^1]);
        }

        FoundValue? found = null;
        foreach (var child in chain[^1].Children)
        {
            if (found is null && path.Steps[step].Matches(child))
            {
                chain.Add(child);
                found = Follow(step + 1);
                chain.RemoveAt(chain.Count - 1);
            }
        }

        return found;
    }

    private FoundValue? AtEnd(Entity owner)
    {
        if (path.Field is null)
        {
            var text = path.Attribute switch { "key" => owner.Key, "type" => owner.Type, "target" => owner.Target, _ => null };
            return path.EndsInEntity || !string.IsNullOrWhiteSpace(text) ? Offer(null, text ?? "") : null;
        }

        var preferred = path.Field is Field.Title ? owner.PreferredTitle() : null;
        if (preferred is not null && IsMeant(preferred) && Offer(preferred, preferred.Text) is { } title)
        {
            return title;
        }

        foreach (var said in owner.Statements)
        {
            if (!ReferenceEquals(said, preferred) && IsMeant(said) && Offer(said, said.Text) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private bool IsMeant(Statement said) =>
        said.Field == path.Field
        && !string.IsNullOrWhiteSpace(said.Text)
        && (!path.Filters.TryGetValue("type", out var type) || Wording.Same(said.Type, type) || Wording.Same(said.TypeCode, type))
        && (!path.Filters.TryGetValue("scheme", out var scheme) || Wording.Same(said.Scheme, scheme))
        && (!path.Filters.TryGetValue("lang", out var language) || Wording.Same(said.Language, language));

    private FoundValue? Offer(Statement? said, string text)
    {
        var value = new FoundValue(path, [.. chain], said, text);
        return isWanted(value) ? value : null;
    }
}
