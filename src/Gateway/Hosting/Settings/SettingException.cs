using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A setting that cannot be used.</summary>
/// <param name="problem">Goes on from the setting's name, as in "must be a colour".</param>
internal sealed class SettingException(string key, string problem) : FilmgateException($"The setting {Settings.Names(key)} {problem}.")
{
    public string Problem { get; } = problem;
}
