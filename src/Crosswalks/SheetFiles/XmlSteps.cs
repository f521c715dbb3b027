using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>Walks XML that is too large to hold as a tree.</summary>
internal static class XmlSteps
{
    /// <summary>Stops at each element within the current one, at any depth. The caller may read that element to its end.</summary>
    public static IEnumerable<XmlReader> Within(this XmlReader reader)
    {
        var depth = reader.Depth;
        var isEmpty = reader.IsEmptyElement;
        while (!isEmpty && reader.Read() && reader.Depth > depth)
        {
            if (reader.NodeType is XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    /// <summary>As <see cref="Within"/>, for the children alone.</summary>
    public static IEnumerable<XmlReader> Children(this XmlReader reader)
    {
        var depth = reader.Depth;
        return reader.Within().Where(inner => inner.Depth == depth + 1);
    }

    /// <summary>Reads the current element to its end.</summary>
    public static void PassOver(this XmlReader reader)
    {
        using var element = reader.ReadSubtree();
        element.Read();
    }

    /// <summary>Reads the current element to its end, and gives all its text.</summary>
    public static string WholeText(this XmlReader reader)
    {
        var pieces = new List<string>();
        using var element = reader.ReadSubtree();
        while (element.Read())
        {
            if (element.NodeType is not (XmlNodeType.Element or XmlNodeType.Comment))
            {
                pieces.Add(element.Value);
            }
        }

        return CellText.Clean(string.Concat(pieces));
    }
}
