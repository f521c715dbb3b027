namespace Filmgate.Gateway;

/// <summary>The program's exit codes.</summary>
internal static class Exit
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;

    /// <summary>Done, but some records were rejected or invalid.</summary>
    public const int Partly = 3;
}
