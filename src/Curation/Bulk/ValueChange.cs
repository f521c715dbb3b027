using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>Sets, adds, removes or replaces a value in a work. What was private stays so, and nothing is added twice.</summary>
internal sealed class ValueChange
{
    private readonly BulkRequest request;
    private readonly ValueName name;
    private readonly BulkValues values;
    private readonly List<string> texts;
    private readonly Regex words;

    /// <param name="request">Has passed <see cref="BulkCheck"/>.</param>
    public ValueChange(BulkRequest request, ValueParser parser)
    {
        this.request = request;
        name = request.Field!;
        values = BulkValues.Of(name, parser);
        texts = request.Value.Length == 0 ? [] : values.Split(request.Value);
        words = WholeWords(request.Find);
    }

    /// <exception cref="FilmgateException">The work has nowhere to put the value.</exception>
    public void ApplyTo(Entity work)
    {
        switch (request.Action)
        {
            case BulkAction.Set:
                Receivers(work).Union(Holders(work)).ToList().ForEach(Set);
                break;
            case BulkAction.Add:
                Receivers(work).ForEach(Add);
                break;
            case BulkAction.Remove when request.Find.Length == 0:
                Holders(work).ForEach(entity => values.On(entity).ForEach(value => value.Remove()));
                break;
            case BulkAction.Remove:
                Searched(work).ForEach(entity => values.On(entity).FindAll(IsSought).ForEach(value => value.Remove()));
                break;
            default:
                Searched(work).ForEach(Replace);
                break;
        }
    }

    /// <summary>"Vault 1" is not found in "Vault 12".</summary>
    private static Regex WholeWords(string text)
    {
        const string Edge = @"(?:(?<![\p{L}\p{M}\p{N}])|(?![\p{L}\p{M}\p{N}]))";
        return new Regex(Edge + Regex.Escape(text) + Edge, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    private bool IsSought(HeldValue value) => value.Is(request.Find);

    /// <summary>Where a new value goes.</summary>
    private List<Entity> Receivers(Entity work)
    {
        // A detail belongs on no level by nature, so it joins those of its heading.
        if (request.Level is null && name.Field is Field.Detail && Holders(work) is [_, ..] holders)
        {
            return holders;
        }

        var level = request.Level ?? FieldLevels.HomeOf(name);
        var found = work.AllOrNew(level);
        if (found.Count > 0)
        {
            return found;
        }

        if (Holders(work) is [_, ..] elsewhere)
        {
            return elsewhere;
        }

        throw new FilmgateException($"It has no {level.XmlName()} that could take the {name.Label}. Add one, or choose another level.");
    }

    /// <summary>Where the values stand that a new one would contradict.</summary>
    private List<Entity> Holders(Entity work)
    {
        var level = request.Level ?? FieldLevels.HomeOf(name);
        var isAnyLevel = request.Level is null && FieldLevels.MeansTheSameOnAll(name);
        var levels = work.OwnEntities().FindAll(entity => entity.Kind == level || (isAnyLevel && entity.IsLevel()));
        return levels.FindAll(entity => values.On(entity).Count > 0);
    }

    private List<Entity> Searched(Entity work) => work.OwnEntities().FindAll(entity => entity.Kind == (request.Level ?? entity.Kind));

    /// <summary>A public value does not erase a private one beside it. Where all are private, so is the new one.</summary>
    private void Set(Entity entity)
    {
        var present = values.On(entity);
        var isPrivate = request.IsPrivate || (present.Count > 0 && present.TrueForAll(value => value.IsPrivate));
        var unwanted = present.FindAll(value => (isPrivate || !value.IsPrivate) && !IsAsWanted(value, isPrivate));
        unwanted.ForEach(value => value.Remove());
        AddMissing(entity, isPrivate);
    }

    private bool IsAsWanted(HeldValue value, bool isPrivate) => value.IsPrivate == isPrivate && texts.Contains(value.Text);

    private void Add(Entity entity) => AddMissing(entity, request.IsPrivate);

    /// <summary>A value that is there but hidden is not missing: adding it would bring it out.</summary>
    private void AddMissing(Entity entity, bool isPrivate)
    {
        foreach (var text in texts.Where(text => !values.On(entity).Exists(value => value.Is(text))))
        {
            values.Add(entity, text, isPrivate);
        }
    }

    private void Replace(Entity entity)
    {
        foreach (var value in values.On(entity))
        {
            var text = Replaced(value);
            if (text == value.Text)
            {
                continue;
            }

            if (text.Length == 0 || values.Repeats(entity, value, text))
            {
                value.Remove();
            }
            else
            {
                value.Retype(text);
            }
        }
    }

    private string Replaced(HeldValue value)
    {
        if (!request.FindsWords)
        {
            return IsSought(value) ? request.Value : value.Text;
        }

        return words.IsMatch(value.Text) ? words.Replace(value.Text, _ => request.Value).Trim() : value.Text;
    }
}
