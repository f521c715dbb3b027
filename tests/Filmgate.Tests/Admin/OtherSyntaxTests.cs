namespace Filmgate.Tests.Admin;

/// <summary>Files that are not XML, out of the console and in again.</summary>
public sealed class OtherSyntaxTests : CurationRig
{
    [Theory]
    [InlineData("marc21/.mrc", "films.mrc")]
    [InlineData("avefi", "films.json")]
    public async Task A_download_can_be_uploaded_again(string format, string name)
    {
        using var client = await SignInAsync();
        await Gateway.PutAsync("1", "<work><title>Smultronstället</title><variant><manifestation><item/></manifestation></variant></work>");

        var file = Gateway.Folder.Write(name, await client.DownloadAsync($"downloads?handler=Export&format={format}"));
        var check = await client.AwaitAsync(await client.UploadAsync(await client.GetAsync("import"), file));

        Assert.Contains("Smultronstället", File.ReadAllText(file));
        Assert.DoesNotContain("<?xml", File.ReadAllText(file));
        check.Says("1 record can be imported");
    }
}
