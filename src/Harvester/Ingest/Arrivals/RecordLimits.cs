namespace Filmgate.Harvester;

/// <summary>The limits on one record, which keep a stylesheet from running out of stack or memory.</summary>
internal static class RecordLimits
{
    public static string TooDeep(HarvestSettings settings) =>
        $"The record is nested more than {settings.MaxNesting} elements deep (setting Harvest:MaxNesting).";

    public static string TooLarge(HarvestSettings settings) =>
        $"The record is larger than the limit of {settings.MaxRecordMegabytes} MB (setting Harvest:MaxRecordMegabytes).";

    /// <summary>Which limit a well-formed record breaks, if any.</summary>
    public static string? Exceeded(byte[] xml, HarvestSettings settings)
    {
        var scanner = new TagScanner(xml);
        var depth = 0;
        while (scanner.Next(out var tag))
        {
            if (tag.Kind == TagKind.End)
            {
                depth--;
            }
            else if (tag.Kind == TagKind.Start && ++depth > settings.MaxNesting)
            {
                return TooDeep(settings);
            }
        }

        return xml.Length > settings.MaxRecordBytes ? TooLarge(settings) : null;
    }
}
