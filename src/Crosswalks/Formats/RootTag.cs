using System.Security;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Gives a written record the xsi:schemaLocation that OAI-PMH asks for, so that no stylesheet has to.</summary>
internal static class RootTag
{
    public static void CopyWithSchema(ReadOnlySpan<byte> record, Stream output, Crosswalk crosswalk, string siteUrl)
    {
        record = record.Trim(" \t\r\n"u8);
        if (record is not [(byte)'<', not ((byte)'!' or (byte)'?'), ..])
        {
            throw new FilmgateException(
                $"The write.xsl of {crosswalk.Prefix} must start with one root element, and did not for this record.");
        }

        // An XmlWriter escapes > inside attribute values, so the first one closes the tag.
        var end = record.IndexOf((byte)'>');
        var tag = record[..end].TrimEnd("/ "u8);
        output.Write(tag);
        if (crosswalk.IsOwn && tag.IndexOf(" xmlns="u8) < 0)
        {
            // Elements in no namespace would otherwise fall into that of the envelope.
            output.Write(" xmlns=\"\""u8);
        }

        if (tag.IndexOf(" xmlns:xsi="u8) < 0)
        {
            output.Write(" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""u8);
        }

        if (tag.IndexOf(":schemaLocation="u8) < 0)
        {
            output.Write(" xsi:schemaLocation=\""u8);
            output.Write(Encoding.UTF8.GetBytes(SecurityElement.Escape(crosswalk.SchemaLocation(siteUrl))));
            output.WriteByte((byte)'"');
        }

        output.Write(record[tag.Length..]);
    }
}
