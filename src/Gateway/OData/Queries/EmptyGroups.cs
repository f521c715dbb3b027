using Microsoft.AspNetCore.OData.Query.Wrapper;
using Microsoft.OData.Edm;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>
/// A group by a property behind a link that leads nowhere has null for that property, which the writer refuses if the model says that it
/// is never null. It is the link that is null.
/// </summary>
internal static class EmptyGroups
{
    public static void Close(IQueryable page, ODataPath path)
    {
        if (path.LastSegment.EdmType?.AsElementType() is not IEdmStructuredType type)
        {
            return;
        }

        foreach (var group in Enumerable.OfType<DynamicTypeWrapper>(page))
        {
            Close(group, type);
        }
    }

    /// <returns>Whether the group's entity is missing.</returns>
    private static bool Close(DynamicTypeWrapper group, IEdmStructuredType type)
    {
        var isMissing = false;
        foreach (var (name, value) in group.Values.ToList())
        {
            var declared = type.FindProperty(name)?.Type;
            if (value is DynamicTypeWrapper linked && declared?.Definition is IEdmStructuredType target && Close(linked, target))
            {
                group.Values[name] = null;
            }

            isMissing |= group.Values[name] is null && declared is { IsNullable: false };
        }

        return isMissing;
    }
}
