using Microsoft.OData;
using Microsoft.OData.Edm;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>The addresses of entities.</summary>
internal static class EntityLinks
{
    /// <summary>The id in a link such as <c>Agents(7)</c>; null if it is not the address of one entity of this service.</summary>
    public static long? IdOf(string link, Uri serviceRoot)
    {
        try
        {
            var address = new Uri(serviceRoot, link);
            var parser = new ODataUriParser(CatalogueEdm.Model, serviceRoot, address) { UrlKeyDelimiter = ODataUrlKeyDelimiter.Slash };
            if (!serviceRoot.IsBaseOf(address) || parser.ParsePath().ToList() is not [EntitySetSegment, KeySegment key])
            {
                return null;
            }

            return key.Keys.ToList() is [{ Value: long id }] ? id : null;
        }
        catch (Exception e) when (e is ODataException or UriFormatException)
        {
            return null;
        }
    }

    /// <summary>A row's address below the service root.</summary>
    public static string Of(object row)
    {
        var set = CatalogueEdm.SetOf(row.GetType());
        var keys = set.EntityType.Key().Select(key => (key.Name, Value: row.GetType().GetProperty(key.Name)!.GetValue(row))).ToList();
        if (keys is [var only])
        {
            return $"{set.Name}({only.Value})";
        }

        var parts = keys.Select(key => $"{key.Name}={key.Value}");
        return $"{set.Name}({string.Join(',', parts)})";
    }
}
