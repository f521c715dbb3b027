namespace Filmgate.Catalogue;

/// <summary>The part of a <see cref="DocumentMerge"/> that concerns the statements of one entity.</summary>
internal sealed class StatementMerge(Entity before, Entity after, Entity current, Decisions decisions)
{
    /// <summary>Fields whose values add up. In any other, two values of one type and language are rivals for the same place.</summary>
    private static readonly HashSet<Field> Lists =
    [
        Field.Identifier, Field.Subject, Field.Genre, Field.Form, Field.Country, Field.Language, Field.Coverage, Field.Audience, Field.Link,
        Field.Role, Field.Note, Field.PreservationNote, Field.Ownership, Field.EnteredBy,
    ];

    /// <summary>The ways to tell which new statement has taken the place of an old one, surest first.</summary>
    private static readonly Func<Statement, Statement, bool>[] Successions =
    [
        (old, fresh) => old.Field == fresh.Field && old.Text == fresh.Text,
        HaveOnePlace,
        (old, fresh) => old.Field == fresh.Field && old.Field is not Field.Detail,
    ];

    /// <returns>The fields in which a change was not applied, because the current document has changed the same value.</returns>
    public List<Field> Apply()
    {
        if (Likeness.AreSame(before.Statements, current.Statements, Likeness.IsTypedAs) && !decisions.Concern(current))
        {
            current.Statements.Clear();
            current.Statements.AddRange(after.Statements);
            return [];
        }

        var conflicts = new List<Field>();
        foreach (var (old, fresh) in Changes())
        {
            var isApplied = old is null ? TryAdd(fresh!) : TryReplace(old, fresh);
            if (!isApplied)
            {
                conflicts.Add((old ?? fresh)!.Field);
            }
        }

        return conflicts;
    }

    private static bool HaveOnePlace(Statement one, Statement other) =>
        one.Field == other.Field && (one.TypeCode ?? one.Type) == (other.TypeCode ?? other.Type) && one.Language == other.Language;

    /// <summary>The new statement, with whatever the current one has beyond the old. An export may have left that out.</summary>
    private static Statement Updated(Statement mine, Statement old, Statement fresh)
    {
        var keepsType = old.Type == fresh.Type && old.Type != mine.Type;
        return fresh with
        {
            Type = keepsType ? mine.Type : fresh.Type,
            TypeCode = keepsType ? mine.TypeCode : fresh.TypeCode,
            Language = old.Language == fresh.Language ? mine.Language : fresh.Language,
            Scheme = old.Scheme == fresh.Scheme ? mine.Scheme : fresh.Scheme,
            IsPrivate = old.IsPrivate == fresh.IsPrivate ? mine.IsPrivate : fresh.IsPrivate,
            Qualifiers = old.Qualifiers.SequenceEqual(fresh.Qualifiers) ? mine.Qualifiers : fresh.Qualifiers,
        };
    }

    private List<(Statement? Old, Statement? Fresh)> Changes()
    {
        var gone = before.Statements.Without(after.Statements, Likeness.IsSameAs);
        var come = after.Statements.Without(before.Statements, Likeness.IsSameAs);
        var changes = new List<(Statement?, Statement?)>();
        foreach (var succeeds in Successions)
        {
            foreach (var old in gone.ToList())
            {
                if (come.Find(fresh => succeeds(old, fresh)) is { } successor)
                {
                    changes.Add((old, successor));
                    gone.Remove(old);
                    come.Remove(successor);
                }
            }
        }

        gone.ForEach(old => changes.Add((old, null)));
        come.ForEach(fresh => changes.Add((null, fresh)));
        return changes;
    }

    /// <param name="fresh">Null to remove the statement.</param>
    private bool TryReplace(Statement old, Statement? fresh)
    {
        var at = IndexOf(old);
        if (fresh is not null && fresh.IsTypedAs(old))
        {
            // Only what was parsed from it has changed, and about that there is nothing to disagree.
            if (at >= 0 && current.Statements[at].IsSameAs(old))
            {
                current.Statements[at] = fresh;
            }

            return true;
        }

        if (at < 0)
        {
            return fresh is null || IndexOf(fresh) >= 0;
        }

        if (decisions.Cover(current, old))
        {
            return false;
        }

        if (fresh is null || (fresh.Text != old.Text && IsAddedAlready(fresh)))
        {
            current.Statements.RemoveAt(at);
            return true;
        }

        if (decisions.Cover(current, fresh))
        {
            return false;
        }

        current.Statements[at] = Updated(current.Statements[at], old, fresh);
        return true;
    }

    private bool TryAdd(Statement fresh)
    {
        if (IsAddedAlready(fresh))
        {
            return true;
        }

        if (decisions.Cover(current, fresh) || current.Statements.Exists(mine => IsRival(mine, fresh)))
        {
            return false;
        }

        var last = current.Statements.FindLastIndex(mine => mine.Field == fresh.Field);
        current.Statements.Insert(last < 0 ? current.Statements.Count : last + 1, fresh);
        return true;
    }

    private bool IsAddedAlready(Statement fresh) => current.Statements.Exists(mine =>
        mine.Field == fresh.Field && mine.Text == fresh.Text && (HaveOnePlace(mine, fresh) || decisions.Cover(current, mine)));

    private bool IsRival(Statement mine, Statement fresh) =>
        !Lists.Contains(fresh.Field)
        && HaveOnePlace(mine, fresh)
        && !after.Statements.Exists(said => said.Field == mine.Field && said.Text == mine.Text)
        && !before.Statements.Exists(said => HaveOnePlace(said, fresh));

    private int IndexOf(Statement said)
    {
        var same = current.Statements.FindIndex(said.IsSameAs);
        return same >= 0 ? same : current.Statements.FindIndex(mine => mine.Field == said.Field && mine.Text == said.Text);
    }
}
