using System.Globalization;

namespace Filmgate.Gateway;

/// <summary>An sRGB colour.</summary>
internal readonly record struct Rgb(byte Red, byte Green, byte Blue)
{
    public static Rgb Black => new(0, 0, 0);

    public static Rgb White => new(255, 255, 255);

    /// <summary>Relative luminance, as WCAG defines it.</summary>
    private double Luminance => (0.2126 * Linear(Red)) + (0.7152 * Linear(Green)) + (0.0722 * Linear(Blue));

    /// <summary>Reads #rgb or #rrggbb; the # may be left out.</summary>
    public static Rgb? Parse(string text)
    {
        var digits = text.TrimStart('#');
        if (digits.Length == 3)
        {
            digits = string.Concat(digits.Select(digit => $"{digit}{digit}"));
        }

        if (digits.Length != 6 || !int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value))
        {
            return null;
        }

        return new Rgb((byte)(value >> 16), (byte)(value >> 8), (byte)value);
    }

    public double ContrastWith(Rgb other) => (Math.Max(Luminance, other.Luminance) + 0.05) / (Math.Min(Luminance, other.Luminance) + 0.05);

    /// <summary>The nearest shade or tint of this colour that has the given contrast with a background.</summary>
    public Rgb ReadableOn(Rgb background, double contrast)
    {
        // Adding white makes a colour dull, so it is first turned up as far as it goes.
        Rgb[] limits = background.ContrastWith(Black) > background.ContrastWith(White) ? [Black] : [Brightest(), White];
        var colour = this;
        foreach (var limit in limits)
        {
            var start = colour;
            for (var percent = 1; percent <= 100 && colour.ContrastWith(background) < contrast; percent++)
            {
                colour = start.Mixed(limit, percent / 100.0);
            }
        }

        return colour;
    }

    public Rgb Mixed(Rgb other, double share) =>
        new(Mix(Red, other.Red, share), Mix(Green, other.Green, share), Mix(Blue, other.Blue, share));

    public override string ToString() => $"#{Red:x2}{Green:x2}{Blue:x2}";

    private static byte Mix(byte from, byte to, double share) => (byte)Math.Round(from + ((to - from) * share));

    private static double Linear(byte channel) =>
        channel <= 10 ? channel / 255.0 / 12.92 : Math.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4);

    private Rgb Brightest()
    {
        var most = Math.Max(Red, Math.Max(Green, Blue));
        if (most == 0)
        {
            return White;
        }

        return new((byte)(Red * 255 / most), (byte)(Green * 255 / most), (byte)(Blue * 255 / most));
    }
}
