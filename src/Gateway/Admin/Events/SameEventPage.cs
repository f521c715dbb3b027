using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The descriptions that the public sees as one event, and what staff have decided about them.</summary>
[Authorize(Roles.Editor)]
internal sealed class SameEventPage(EventReview review, EntityFinder finder) : AdminPage
{
    [FromRoute]
    public long Id { get; set; }

    /// <summary>The number or the address of an event to join to this one.</summary>
    [BindProperty]
    public string? Other { get; set; }

    public EventStanding Standing { get; private set; } = null!;

    public EventDescription Event => Standing.Members.Find(member => member.Id == Id)!;

    /// <summary>The events that the decisions are about.</summary>
    public Dictionary<long, FoundEntity> Decided { get; private set; } = [];

    public async Task<IActionResult> OnPostJoinAsync()
    {
        var otherId = long.TryParse(Other, CultureInfo.InvariantCulture, out var number) ? number : PageAddresses.IdIn(Other ?? "");
        if (Require(otherId is not null, nameof(Other), "Give the address of the other event's page, or its number.")
            && await TryAsync(nameof(Other), () => review.DecideAsync(Id, otherId!.Value, isSame: true, Actor, Aborted)))
        {
            return Done($"events/{Id}", "They are now shown as one event.");
        }

        return Page();
    }

    public Task<IActionResult> OnPostSplitAsync(long member) =>
        ChangeAsync(() => review.SplitAsync(member, Actor, Aborted), $"events/{Id}", "That description is now an event of its own.");

    public Task<IActionResult> OnPostUndoAsync(long first, long second) => ChangeAsync(
        () => review.UndoAsync(first, second, Aborted), $"events/{Id}", "The decision was undone. The two are left to the rules again.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await review.FindAsync(Id, Aborted) is { } standing)
        {
            Standing = standing;
            Decided = await finder.LocateAsync(standing.Decisions.SelectMany(one => new[] { one.FirstId, one.SecondId }), Aborted);
            return null;
        }

        if ((await finder.LocateAsync([Id], Aborted)).GetValueOrDefault(Id) is { Kind: EntityKind.Event } hidden)
        {
            return Refused($"records/{hidden.RecordId}", "Only published events are shown as one with others.");
        }

        return NotFound();
    }
}
