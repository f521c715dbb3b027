using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Alerts;

/// <summary>An HTTP server on loopback that keeps the JSON which it accepts.</summary>
internal sealed class TestWebhook : IAsyncDisposable
{
    public const string Key = "hook-key";

    private WebApplication app;

    public string Url => $"{app.Urls.Single()}/hooks/{Key}";

    public int Status { get; set; } = StatusCodes.Status204NoContent;

    public ConcurrentQueue<JsonElement> Calls { get; } = [];

    public static async Task<TestWebhook> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var webhook = new TestWebhook { app = builder.Build() };
        webhook.app.Run(webhook.AnswerAsync);
        await webhook.app.StartAsync();
        return webhook;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task AnswerAsync(HttpContext context)
    {
        context.Response.StatusCode = Status;
        if (Status < StatusCodes.Status300MultipleChoices)
        {
            Calls.Enqueue(await JsonSerializer.DeserializeAsync<JsonElement>(context.Request.Body));
        }
    }
}
