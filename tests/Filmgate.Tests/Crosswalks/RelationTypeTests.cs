using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public sealed class RelationTypeTests
{
    [Fact]
    public void Each_relation_is_the_inverse_of_its_inverse_and_no_two_share_a_spelling()
    {
        Assert.All(RelationList.All, relation => Assert.Same(relation, relation.Reversed.Reversed));
        Assert.All(
            RelationList.All, relation => Assert.Equal(RelationList.Find(relation.KindOf)?.Inverse, relation.Reversed.KindOf));
        Assert.Distinct(RelationList.All.SelectMany(relation => RelationType.Spellings(relation.Names)));
    }

    [Theory]
    [InlineData("IsPartOf", "datacite", "IsPartOf")]
    [InlineData("is_episode_of", "dcterms", "isPartOf")]
    [InlineData("Was Digitized From", "ebucore", "isDerivedFrom")]
    [InlineData("used", "mods", null)]
    public void A_relation_has_its_own_term_or_that_of_the_broader_one(string type, string format, string? term) =>
        Assert.Equal(term, RelationList.Find(type).TermIn(format));

    [Theory]
    [InlineData("<event type='recording'>{0}</event>", "recording of", "R20_recorded")]
    [InlineData("<event type='recording'>{0}</event>", "recorded", "R20_recorded")]
    [InlineData("{0}", "Is Variant Of", "R2_is_derivative_of")]
    [InlineData("{0}", "has as subject", "P129_is_about")]
    [InlineData("{0}", "episode of", "P148i_is_component_of")]
    [InlineData("{0}", "trailer for", "P67_refers_to")]
    [InlineData("<variant><manifestation>{0}</manifestation></variant>", "embodies", "R4i_comprises_carriers_of")]
    [InlineData("<variant><manifestation><item>{0}</item></manifestation></variant>", "Is Dub Of", "R31_is_reproduction_of")]
    public void FRBRoo_has_the_property_that_the_list_gives_for_the_level(string place, string type, string property) =>
        Assert.Equal(property, Written(place, type).Name.LocalName);

    [Theory]
    [InlineData("{0}", "R22i_was_realised_through")]
    [InlineData("<variant>{0}</variant>", "R21i_was_created_through")]
    public void A_work_or_version_is_a_recording_of_something_through_its_recording_event(string place, string toEvent) => Assert.Equal(
        ["R20_recorded", "F29_Recording_Event", toEvent],
        Written(place, "recording of").AncestorsAndSelf().Take(3).Select(element => element.Name.LocalName));

    /// <summary>The property that leads to the relation's target.</summary>
    private static XElement Written(string place, string type)
    {
        var content = place.Replace("{0}", $"<relation type='{type}' target='other'/>", StringComparison.Ordinal);
        var written = Formats.BuiltIn.Get("frbroo").Write(Documents.Xml($"<work><title>One</title>{content}</work>"), "");
        return XElement.Load(new MemoryStream(written)).Named("Description").Single().Parent;
    }
}
