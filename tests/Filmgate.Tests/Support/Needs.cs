namespace Filmgate.Tests;

/// <summary>Things a test may need beyond the .NET SDK.</summary>
[Flags]
public enum Need
{
    /// <summary>The <see cref="ReferenceData"/>.</summary>
    ReferenceData = 1,
    Chromium = 2,
    OaiPmhClient = 4,
    Postgres = 8,
    Linux = 16,
    ODataClient = 32,
    Unix = 64,
    Yaz = 128,
    Bibutils = 4096,
}

/// <summary>A fact that is skipped, visibly, where what it needs is missing. With CI=true a missing program fails it instead.</summary>
public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(Need needs)
    {
        Needs = needs;
        Skip = Surroundings.ReasonToSkip(needs);
    }

    public Need Needs { get; }
}

/// <inheritdoc cref="FactNeedingAttribute"/>
public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(Need needs)
    {
        Needs = needs;
        Skip = Surroundings.ReasonToSkip(needs);
    }

    public Need Needs { get; }
}
