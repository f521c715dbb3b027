using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The sweep after a pass. Where the lists may have had gaps, GetRecord is asked about each record first.</summary>
internal sealed class OaiSweep(Intake intake, RunJournal run, OaiRepository repository, PartnerRow partner)
{
    private bool answersGetRecord = true;

    /// <returns>How many deletions are held back.</returns>
    public async Task<int> RunAsync(ListCheckpoint pass, HarvestMode mode, CancellationToken cancellation)
    {
        var sweep = new Sweep(intake, run, partner)
        {
            IsConfirmed = mode == HarvestMode.ConfirmSweep,
            IsGoneAsync = identifier => IsGoneAsync(pass, identifier, cancellation),
        };
        var result = await sweep.RunAsync(pass.FirstRun, cancellation);
        if (result.Unverified > 0)
        {
            run.Notes.Warn(
                $"{result.Unverified} records were missing from a list that may not have been whole, and GetRecord did not tell whether "
                + $"they are gone. They are kept. To delete them anyway, run: filmgate harvest {partner.Source.Name} --confirm-sweep");
        }

        return result.HeldBack;
    }

    private async Task<bool?> IsGoneAsync(ListCheckpoint pass, string identifier, CancellationToken cancellation)
    {
        if (!pass.HasGaps)
        {
            return true;
        }

        if (!answersGetRecord)
        {
            return null;
        }

        var answer = await repository.TryAskAsync(
            [("verb", "GetRecord"), ("identifier", RecordParts.WholeOf(identifier)), ("metadataPrefix", partner.Prefix)], cancellation);
        answersGetRecord = answer is { Error: null or { Code: not "badVerb" } };
        switch (answer)
        {
            case { Records: [{ IsDeleted: false }] }:
                run.Notes.Warn("Some records were missing from the partner's list though it still has them. They are kept.");
                return false;
            case { Records: [{ IsDeleted: true }] }:
            case { Error.Code: "idDoesNotExist" or "cannotDisseminateFormat" or "noRecordsMatch" }:
                return true;
            default:
                return null;
        }
    }
}
