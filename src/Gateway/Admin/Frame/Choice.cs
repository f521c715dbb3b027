namespace Filmgate.Gateway.Admin;

/// <summary>An option of a select. It is public for <see cref="FieldTagHelper"/>, since Razor finds only public tag helpers.</summary>
public sealed record Choice(string Value, string Label);
