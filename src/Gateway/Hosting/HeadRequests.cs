namespace Filmgate.Gateway;

internal static class HeadRequests
{
    /// <summary>Routes HEAD as GET, so that whatever can be fetched can be asked about. The web server leaves out the body.</summary>
    public static void UseRoutingWithHead(this WebApplication app)
    {
        var wasHead = new object();
        app.Use((http, next) =>
        {
            if (HttpMethods.IsHead(http.Request.Method))
            {
                http.Items[wasHead] = true;
                http.Request.Method = HttpMethods.Get;
            }

            return next(http);
        });
        app.UseRouting();
        app.Use((http, next) =>
        {
            if (http.Items.Remove(wasHead))
            {
                http.Request.Method = HttpMethods.Head;
            }

            return next(http);
        });
    }
}
