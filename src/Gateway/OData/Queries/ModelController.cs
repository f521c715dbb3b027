using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OData.Routing.Controllers;
using Microsoft.OData;
using Microsoft.OData.Edm;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>Routes the service document and $metadata. The library's own routes would need the model when the server starts.</summary>
internal sealed class ModelController : MetadataController
{
    [HttpGet("odata")]
    public ODataServiceDocument ListSets()
    {
        ODataRequests.Begin(Request).Path = new ODataPath();
        return GetServiceDocument();
    }

    [HttpGet("odata/$metadata")]
    public IEdmModel Describe()
    {
        ODataRequests.Begin(Request).Path = new ODataPath(MetadataSegment.Instance);
        return GetMetadata();
    }
}
