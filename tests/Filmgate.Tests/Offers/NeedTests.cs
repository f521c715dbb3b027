using System.Text;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public sealed class NeedTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_record_is_written_only_if_it_lacks_nothing()
    {
        var cards = Load(CardFormat.Title + CardFormat.Rights, ArchiveSettings.None).Get("cards");
        var bare = Documents.Xml("<work><note>Nothing</note></work>");

        Assert.Equal(["title", "rights"], cards.Lacks(bare, Formats.Site).Select(need => need.Name));
        Assert.Equal(
            "The record is not offered in cards, because it lacks a title (field title); and a rights statement (field rights).",
            Assert.Throws<UnmetNeedsException>(() => cards.Write(bare, Formats.Site)).Message);
        Assert.Contains("Free", Written(cards));
    }

    [Fact]
    public void The_names_of_archive_and_provider_reach_needs_writer_and_fingerprint()
    {
        const string Named = """<need name="name" setting="Name" test="$archiveName or $provider">a name</need>""";
        var unnamed = Load(Named, ArchiveSettings.None).Get("cards");
        var named = Load(Named, new ArchiveSettings("Tin House", ""));

        Assert.Contains("the setting Name", Assert.Throws<UnmetNeedsException>(() => Written(unnamed)).Message);
        Assert.Contains("by=\"Hub\"", Written(unnamed.WithProvider("Hub")));
        Assert.Contains("of=\"Tin House\"", Written(named.Get("cards")));
        Crosswalk[] variants = [unnamed, unnamed.WithProvider("Hub"), named.Get("cards")];
        Assert.Distinct(variants.Select(format => format.WriterFingerprint));
        Assert.Equal(Formats.BuiltIn.Get("pbcore").WriterFingerprint, named.Get("pbcore").WithProvider("Hub").WriterFingerprint);
    }

    [Theory]
    [InlineData("""<need name="a" test="c:title[">a</need>""", "")]
    [InlineData("""<need name="a" test="fg:nothing()">a</need>""", "fg:nothing()")]
    [InlineData("""<need name="a" test="c:title"/>""", "It lacks")]
    [InlineData("""<need name="a" test="c:title" field="titel">a</need>""", "\"titel\" is no field")]
    [InlineData("""<need name="a" tset="c:title">a</need>""", "no \"tset\"")]
    [InlineData(CardFormat.Title + CardFormat.Title, "already")]
    [InlineData("<wish/>", "<wish> cannot stand here")]
    public void A_mistake_is_reported_with_its_line(string needs, string message)
    {
        var problem = Assert.Single(Load(needs, ArchiveSettings.None).Problems);

        Assert.Equal((Path.GetFullPath(folder["own/cards/needs.xml"]), 3), (problem.File, problem.Line));
        Assert.Contains(message, problem.Message);
    }

    private static string Written(Crosswalk format) =>
        Encoding.UTF8.GetString(format.Write(Documents.Xml("<work><title>Tower</title><rights>Free</rights></work>"), Formats.Site));

    private CrosswalkSet Load(string needs, ArchiveSettings archive)
    {
        CardFormat.Install(folder, "own", needs);
        return CrosswalkSet.Load(folder["own"], TimeProvider.System, archive);
    }
}
