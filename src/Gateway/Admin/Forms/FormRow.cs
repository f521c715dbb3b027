using System.IO.Hashing;
using System.Text;

namespace Filmgate.Gateway.Admin;

/// <summary>One line of a cataloguing form: a statement, a credit, a collection, or a property of the entity itself.</summary>
/// <param name="values">One for each of the group's parts. The first is the value itself; emptying it removes the row.</param>
internal sealed class FormRow(FormGroup group, string[] values, bool isPrivate)
{
    public FormGroup Group => group;

    public string[] Values { get; } = [.. values.Select((value, at) => value.ReplaceLineEndings(at == 0 ? "\n" : " ").Trim())];

    public bool IsPrivate => isPrivate;

    /// <summary>
    /// The <see cref="Fingerprint"/> of the stored thing that this row stands for; null for a new row. It finds that thing again in any
    /// later version of the record, so that all that the form does not show of it is kept.
    /// </summary>
    public string? Origin { get; set; }

    /// <summary>Said under the row, such as that a colleague has just added it.</summary>
    public string? Remark { get; set; }

    public bool HasFocus { get; set; }

    public string Fingerprint =>
        $"{XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(string.Join('\u001f', [group.Name, $"{isPrivate}", .. Values]))):x}";

    public bool IsUntouched => Origin == Fingerprint;

    public bool IsBlank => Values[0].Length == 0;

    /// <summary>It holds something, has just been emptied, or was asked for.</summary>
    public bool IsInUse => HasFocus || Values.Any(value => value.Length > 0) || (Origin is not null && !IsUntouched);

    public static FormRow Blank(FormGroup group) => new(group, [.. group.Parts.Select(_ => "")], isPrivate: false);

    public override string ToString()
    {
        string[] more = [.. Values[1..].Where(value => value.Length > 0), .. isPrivate ? ["staff only"] : Array.Empty<string>()];
        return more.Length == 0 ? Values[0] : $"{Values[0]} ({string.Join(", ", more)})";
    }
}
