using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The profiles that an installation knows. Those that ask for it each form the OAI-PMH set of the records that meet them.
/// </summary>
/// <param name="ownFolder">The crosswalks folder of the data directory. It need not exist.</param>
/// <param name="archive">The archive's name, if it is not the one that the crosswalks know.</param>
public sealed class ProfileSet(string? ownFolder, CrosswalkSet crosswalks, string? archive = null)
    : DataFolder<Profile>(
        ownFolder,
        crosswalks,
        "profile",
        file => ProfileFile.Read(file, ownFolder, crosswalks.Values.Vocabularies, archive ?? crosswalks.Archive.Name)),
        IRecordSetRule
{
    // Raise it with any change to how a record is judged against a profile.
    internal const string CodeVersion = "1";

    public IEnumerable<RecordSet> Declared => Published
        .Select(profile => new RecordSet(SpecOf(profile.Name), $"Records that meet the {profile.Title} profile"))
        .Prepend(new("profile", "Profiles"));

    string IRecordSetRule.Version
    {
        get
        {
            var profiles = Published.ToList();
            var vocabularies = profiles.SelectMany(profile => profile.Main.Columns).Select(column => column.Vocabulary).ToHashSet();
            var files = profiles.Select(profile => profile.File).Concat(Values.Vocabularies.Files(vocabularies.Contains));
            var names = string.Join(' ', profiles.Select(profile => profile.Name));
            return Fingerprint.Of(files, $"{CodeVersion}; {names}; {string.Join(' ', BrokenNames)}");
        }
    }

    IEnumerable<string> IRecordSetRule.Undecided => BrokenNames.Select(SpecOf);

    /// <exception cref="FilmgateException">One of the archive's lists has a mistake.</exception>
    internal HeadingLists HeadingLists
    {
        get
        {
            var values = Values;
            if (field?.Parser != values)
            {
                field = new HeadingLists(OwnFolder, values);
            }

            return field;
        }
    }

    private IEnumerable<Profile> Published => All.Where(profile => profile.Set);

    public IEnumerable<string> SpecsOf(RecordDocument publicView) =>
        Published.Where(profile => profile.IsMetBy(publicView)).Select(profile => SpecOf(profile.Name));

    private static string SpecOf(string name) => $"profile:{name}";
}
