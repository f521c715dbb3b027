using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Filmgate.Benchmarks;

internal sealed record Account(string Name, string Password);

/// <summary>An admin who is signed in to a server's console, and fills in its forms as a browser would.</summary>
internal sealed partial class StaffConsole : IDisposable
{
    private const string TokenField = "__RequestVerificationToken";

    private string token = "";

    private StaffConsole(Site site) =>
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(site.Url) };

    public HttpClient Http { get; }

    public static async Task<StaffConsole> SignInAsync(Site site, Account account)
    {
        var console = new StaffConsole(site);
        console.token = Hidden(await console.Http.GetStringAsync("/admin/sign-in"), TokenField);
        await console.SubmitAsync("/admin/sign-in", new() { ["Name"] = account.Name, ["Password"] = account.Password });

        // A token belongs to its user, and serves for every form.
        console.token = Hidden(await console.Http.GetStringAsync("/admin/sources/add"), TokenField);
        return console;
    }

    /// <returns>The source's id.</returns>
    public async Task<int> AddSourceAsync(string name, ReadyPages partner)
    {
        var page = await SubmitAsync("/admin/sources/add?handler=Add", new()
        {
            ["Name"] = name,
            ["Form.Url"] = partner.Url,
            ["Form.Prefix"] = partner.Prefix,
            ["Form.Schedule.Repeat"] = "never",
        });
        return int.Parse(page.Segments[^1], CultureInfo.InvariantCulture);
    }

    /// <summary>Previews a rule and saves it.</summary>
    public async Task AddRuleAsync(int sourceId, string kind, Dictionary<string, string> fields)
    {
        var path = $"/admin/sources/{sourceId}/rules/edit?kind={kind}";
        using var preview = await PostAsync(path, fields);
        var previewed = Hidden(await preview.Content.ReadAsStringAsync(), "previewed");
        await SubmitAsync($"{path}&handler=Save", new(fields) { ["previewed"] = previewed });
    }

    /// <summary>Asks the server to harvest, and does not wait for that.</summary>
    public Task StartHarvestAsync(int sourceId) => SubmitAsync($"/admin/sources/{sourceId}/control?handler=Harvest", []);

    public void Dispose() => Http.Dispose();

    private static string Hidden(string page, string name)
    {
        var field = Input().Matches(page).FirstOrDefault(input => input.Groups["name"].Value == name)
            ?? throw new InvalidOperationException($"There is no field {name} in {page}");
        return WebUtility.HtmlDecode(field.Groups["value"].Value);
    }

    [GeneratedRegex("<input[^>]* name=\"(?<name>[^\"]+)\"[^>]* value=\"(?<value>[^\"]*)\"")]
    private static partial Regex Input();

    /// <returns>The page that the form leads on to. A form that is refused leads nowhere.</returns>
    private async Task<Uri> SubmitAsync(string path, Dictionary<string, string> fields)
    {
        using var response = await PostAsync(path, fields);
        if (response.RequestMessage!.Method == HttpMethod.Post)
        {
            throw new InvalidOperationException($"The form at {path} was refused: {await response.Content.ReadAsStringAsync()}");
        }

        return response.RequestMessage.RequestUri!;
    }

    private async Task<HttpResponseMessage> PostAsync(string path, Dictionary<string, string> fields)
    {
        using var form = new FormUrlEncodedContent(fields.Append(new(TokenField, token)));
        return (await Http.PostAsync(path, form)).EnsureSuccessStatusCode();
    }
}
