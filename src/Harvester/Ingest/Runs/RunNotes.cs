using System.Text.Json;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>What a run has to say beside its counts. All stages of a run write here at once.</summary>
internal sealed class RunNotes
{
    private const int MaxWarnings = 50;

    private readonly Lock gate = new();
    private readonly List<string> warnings = [];
    private readonly Dictionary<string, int> repairs = [];

    public void Warn(string warning)
    {
        warning = Excerpt.Of(warning, 1000);
        lock (gate)
        {
            if (warnings.Count < MaxWarnings && !warnings.Contains(warning))
            {
                warnings.Add(warning);
            }
        }
    }

    public void Count(Repairs made)
    {
        foreach (var kind in made.Describe())
        {
            Count(kind);
        }
    }

    public void Count(PlannedChange change)
    {
        Count(change.Repairs);
        foreach (var kind in Mend.KindsOf(change.Mends))
        {
            Count(kind);
        }
    }

    public void Count(string repair)
    {
        lock (gate)
        {
            repairs[repair] = repairs.GetValueOrDefault(repair) + 1;
        }
    }

    public void CopyTo(RunRow run)
    {
        lock (gate)
        {
            run.Warnings = string.Join('\n', warnings);
            run.Repairs = JsonSerializer.Serialize(repairs);
        }
    }
}
