using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Writes records as one file in a syntax other than XML.</summary>
internal sealed class SyntaxListWriter(Stream output, Syntax syntax)
{
    private bool isOpen;

    /// <exception cref="FilmgateException">The syntax cannot hold the record. Nothing is then written.</exception>
    public void Add(byte[] xml)
    {
        using var reader = SafeXml.Reader(xml);
        var record = syntax.FromXml(XElement.Load(reader));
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

    private void Write(string mark) => output.Write(Encoding.UTF8.GetBytes(mark));
}
