using Filmgate.Catalogue;
using Microsoft.AspNetCore.OData.Formatter;
using Microsoft.AspNetCore.OData.Formatter.Serialization;
using Microsoft.OData;
using Microsoft.OData.Edm;

namespace Filmgate.Gateway;

/// <summary>Writes @odata.etag, and the whole address of an uploaded file.</summary>
internal sealed class RowSerializer(IODataSerializerProvider serializers) : ODataResourceSerializer(serializers)
{
    public override string? CreateETag(ResourceContext resourceContext) =>
        resourceContext.Request.HttpContext.RequestServices.GetRequiredService<EntityTags>() is { IsEmpty: false } tags
            ? tags.Of(resourceContext.ResourceInstance)
            : null;

    public override ODataProperty? CreateStructuralProperty(IEdmStructuralProperty structuralProperty, ResourceContext resourceContext)
    {
        var property = base.CreateStructuralProperty(structuralProperty, resourceContext);
        if (property is { Name: nameof(LinkRow.Text), Value: string text } && FileLinks.IsAddress(text))
        {
            var request = resourceContext.Request;
            property.Value = request.HttpContext.RequestServices.GetRequiredService<Identity>().SiteUrl(request) + text;
        }

        return property;
    }
}
