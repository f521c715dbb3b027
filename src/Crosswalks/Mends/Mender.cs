using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Makes sense of what a reader's stylesheet gave, before its levels are completed and its values parsed. Each step leaves alone what
/// it is not sure of, and notes what it does.
/// </summary>
internal sealed class Mender
{
    private readonly SemicolonLists lists;
    private readonly AddressLinks addresses;
    private readonly DepositDates dates;
    private readonly WorkKinds kinds;
    private readonly OrganisationNames organisations;
    private readonly TextMends texts;

    public Mender(ValueParser values)
    {
        var clues = new LinkClues(values);
        var formats = new FormatPieces(values);
        organisations = new OrganisationNames(values.Vocabularies);
        texts = new TextMends(clues);
        lists = new SemicolonLists(values, formats, organisations);
        addresses = new AddressLinks(clues, formats);
        dates = new DepositDates(values);
        kinds = new WorkKinds(values);
    }

    public void Mend(RecordDocument document)
    {
        List<Mend> mends = [];
        var root = document.Root;

        // Text comes first, since an escape ends in a semicolon. The kind of work comes after the links, since a video decides it.
        texts.Mend(root, mends);
        lists.Split(root, mends);
        addresses.Find(root, mends);
        InnerLinks.Hide(root);
        dates.SetAside(root, mends);
        kinds.Decide(root, mends);
        organisations.Mark(root, mends);
        document.Mends = mends;
    }
}
