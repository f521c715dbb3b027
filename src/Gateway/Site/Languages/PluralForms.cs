using System.Globalization;
using System.Text.RegularExpressions;
using NGettext.Plural;

namespace Filmgate.Gateway;

/// <summary>How many forms a language has of a phrase with a number in it, and which of them each number takes.</summary>
/// <param name="Header">The rule as a PO file's header gives it; null for the usual one of the language.</param>
internal sealed partial record PluralForms(int Count, Func<long, int> FormOf, string? Header)
{
    public static PluralForms UsualFor(CultureInfo culture)
    {
        var rule = new DefaultPluralRuleGenerator().CreateRule(culture);
        return new(rule.NumPlurals, rule.Evaluate, null);
    }

    /// <summary>Null if it is no rule, or chooses a form that it does not have.</summary>
    public static PluralForms? Parse(string header)
    {
        if (!SafeRule().IsMatch(header))
        {
            return null;
        }

        try
        {
            var generator = new AstPluralRuleGenerator();
            generator.SetPluralRuleText(header);
            var rule = generator.CreateRule(CultureInfo.InvariantCulture);
            var fits = Enumerable.Range(0, 200).Select(number => rule.Evaluate(number)).All(form => form >= 0 && form < rule.NumPlurals);
            return fits ? new(rule.NumPlurals, rule.Evaluate, header) : null;
        }
        catch (Exception)
        {
            // The library has no exception of its own, and throws whatever its parser stumbles on.
            return null;
        }
    }

    /// <summary>The first few numbers that take a form.</summary>
    public IEnumerable<int> Examples(int form) => Enumerable.Range(0, 200).Where(number => FormOf(number) == form).Take(4);

    // Short, so that no nesting exhausts the stack, and dividing only by constants, so that no number on a page divides by zero.
    [GeneratedRegex(@"^nplurals\s*=\s*[1-9]\s*;\s*plural\s*=(?:[n0-9\s()?:=!<>&|+*-]|[%/]\s*[1-9]){1,500};?$")]
    private static partial Regex SafeRule();
}
