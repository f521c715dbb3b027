using System.IO.Hashing;
using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Writes records as one file in a syntax other than XML.</summary>
internal sealed class SyntaxListWriter(Stream output, Syntax syntax)
{
    private readonly HashSet<UInt128> written = [];
    private bool isOpen;

    /// <exception cref="FilmgateException">The syntax cannot hold the record. Nothing is then written.</exception>
    public void Add(byte[] xml)
    {
        using var reader = SafeXml.Reader(xml);
        var root = XElement.Load(reader);
        root.Elements().Where(IsWrittenAlready).Remove();
        var record = syntax.FromXml(root);
        if (record.Length == 0)
        {
            return;
        }

        Write(isOpen ? syntax.Marks.Separator : syntax.Marks.Opening);
        isOpen = true;
        output.Write(record);
    }

    public void Finish()
    {
        if (!isOpen)
        {
            Write(syntax.Marks.Opening);
        }

        Write(syntax.Marks.Closing);
        output.Flush();
    }

    /// <summary>An entry that several records share says once="true". Only those are remembered.</summary>
    private bool IsWrittenAlready(XElement entry)
    {
        if (entry.Attribute("once") is null)
        {
            return false;
        }

        // Each record lists the parents of a shared entry with itself first.
        var members = entry.Elements().Select(member => member.ToString(SaveOptions.DisableFormatting)).Order(StringComparer.Ordinal);
        return !written.Add(XxHash128.HashToUInt128(Encoding.UTF8.GetBytes(string.Concat(members))));
    }

    private void Write(string mark) => output.Write(Encoding.UTF8.GetBytes(mark));
}
