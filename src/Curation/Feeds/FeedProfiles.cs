using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>Gives feeds the profiles that they select by.</summary>
internal sealed class FeedProfiles(ProfileSet profiles)
{
    private static readonly FeedProfile Unusable = new("unusable", IsMetBy: null);

    // Any change to the archive's files makes new profiles.
    private readonly ConditionalWeakTable<Profile, FeedProfile> known = [];

    public FeedProfile Find(string name) => ProblemWith(name) is null ? known.GetValue(profiles.Get(name), Describe) : Unusable;

    /// <summary>Why the profile cannot be used; null if it can.</summary>
    public string? ProblemWith(string name)
    {
        try
        {
            profiles.Get(name);
            return null;
        }
        catch (FilmgateException problem)
        {
            return problem.Message;
        }
    }

    private FeedProfile Describe(Profile profile)
    {
        var vocabularies = profile.Main.Columns.Select(column => column.Vocabulary).ToHashSet();
        var bases = profiles.All.Where(other => other.Name == profile.Mapping?.BasedOn).Select(other => other.File);
        var files = bases.Append(profile.File).Concat(profiles.Values.Vocabularies.Files(vocabularies.Contains));
        return new FeedProfile(Fingerprint.Of(files, ProfileSet.CodeVersion), profile.IsMetBy);
    }
}
