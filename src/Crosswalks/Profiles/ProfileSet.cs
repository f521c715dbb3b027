using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The profiles that an installation knows. Those that ask for it each form the OAI-PMH set of the records that meet them.
/// </summary>
/// <param name="ownFolder">The crosswalks folder of the data directory. It need not exist.</param>
/// <param name="archive">The archive's name, if it has given one.</param>
public sealed class ProfileSet(string? ownFolder, CrosswalkSet crosswalks, string? archive = null)
    : DataFolder<Profile>(ownFolder, crosswalks, "profile", file => ProfileFile.Read(file, crosswalks.Values.Vocabularies, archive)),
        IRecordSetRule
{
    public IEnumerable<RecordSet> Declared => Published
        .Select(profile => new RecordSet(SpecOf(profile), $"Records that meet the {profile.Title} profile"))
        .Prepend(new("profile", "Profiles"));

    private IEnumerable<Profile> Published => All.Where(profile => profile.Set);

    public IEnumerable<string> SpecsOf(RecordDocument publicView) => Published.Where(profile => profile.IsMetBy(publicView)).Select(SpecOf);

    private static string SpecOf(Profile profile) => $"profile:{profile.Name}";
}
