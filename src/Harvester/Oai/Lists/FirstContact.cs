namespace Filmgate.Harvester;

/// <summary>Finds out whether a repository is at an address, also one that wants POST or cannot answer Identify.</summary>
internal sealed class FirstContact(OaiClient client, PartnerHabits habits, CancellationToken cancellation)
{
    private static readonly (string, string?)[] Identify = [("verb", "Identify")];
    private static readonly (string, string?)[] ListFormats = [("verb", "ListMetadataFormats")];
    private static readonly (string, string?)[] ListIdentifiers = [("verb", "ListIdentifiers"), ("metadataPrefix", "oai_dc")];

    /// <summary>Of a partner that does not describe itself, the least is assumed: days, and no tombstones.</summary>
    /// <exception cref="PartnerException">Nothing answers in OAI-PMH.</exception>
    public async Task<OaiRepository> MakeAsync()
    {
        client.Posts = habits.WantsPost;
        try
        {
            var answer = await client.AskAsync(Identify, habits.FailsOnIdentify ? Patience.Once : Patience.Usual, cancellation);
            if (answer.Error is null)
            {
                return Found(answer, Identify);
            }

            // A partner that reads only a posted form finds no verb. An OAI-PMH error still shows a repository.
            return await InOtherWaysAsync() ?? Found(answer, Identify);
        }
        catch (PartnerException failure) when (failure.AllowsDetour || failure.Status is 403)
        {
            // Some servers forbid the method with the status that means "stay away", which allows this one question and no more.
            var found = failure.Status is 403 ? await ByOtherMethodAsync(Identify) : await InOtherWaysAsync();
            if (found is null)
            {
                throw;
            }

            return found;
        }
    }

    private async Task<OaiRepository?> InOtherWaysAsync()
    {
        if (habits.FailsOnIdentify && await TryAsync(ListFormats) is { } asBefore)
        {
            return asBefore;
        }

        var found = await ByOtherMethodAsync(Identify)
            ?? await TryAsync(ListFormats)
            ?? await ByOtherMethodAsync(ListFormats)
            ?? await TryAsync(ListIdentifiers);
        if (found is null)
        {
            return null;
        }

        // It may only have been an outage, which has just ended.
        var posts = client.Posts;
        client.Posts = false;
        if (await TryAsync(Identify) is { } plain)
        {
            return plain;
        }

        client.Posts = posts;
        return found;
    }

    private async Task<OaiRepository?> ByOtherMethodAsync((string, string?)[] request)
    {
        var posts = client.Posts;
        client.Posts = !posts;
        var found = await TryAsync(request);
        if (found is null)
        {
            client.Posts = posts;
        }

        return found;
    }

    private async Task<OaiRepository?> TryAsync((string, string?)[] request)
    {
        try
        {
            var answer = await client.AskAsync(request, Patience.Once, cancellation);
            return answer.Error is null ? Found(answer, request) : null;
        }
        catch (PartnerException failure) when (failure.AllowsDetour || failure.Status is 403)
        {
            return null;
        }
    }

    private OaiRepository Found(OaiResponse answer, (string, string?)[] request)
    {
        habits.WantsPost = client.Posts;
        habits.FailsOnIdentify = request != Identify || answer.Error is not null;
        return new OaiRepository(client, habits, answer, request);
    }
}
