using System.Security.Cryptography;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;
using Lucene.Net.Index;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>Ties each version to what its rules make of the samples, so that a rule cannot change unless its version does.</summary>
public class RuleVersionTests
{
    /// <summary>A line that is here never changes: catalogues exist that were made by it. A new outcome takes a new version.</summary>
    private static readonly string[] Outcomes =
    [
        "public documents and rows 1: 1d5e6b99ef66",
        "hashes of harvested titles 1: ec7c8d1790ce",
        "sets 1.1: 555342bb30ea",
        "match keys 1: 714fb6c70bb7",
        "groups of works 1.1: ccde8d5393ee",
        "merged works 1: 78ef75bb0e04",
        "index 1: 46881630c8a2",
        "public documents and rows 2: 1d79553a4bca",
        "groups of works 1.2: 67a5c717766e",
        "merged works 2: 3a57b1cb2aee",
        "index 2: 464f1c5001d4",
        "public documents and rows 3: 818ceeab2fef",
        "merged works 3: 3a57b1cb2aee",
        "public documents and rows 4: f1936aacb606",
        "merged works 4: adbd8d036f43",
        "match keys 2: 4ea192f56fa2",
        "groups of works 2.3: b242280dc5e4",
        "index 3: cac500121151",
        "groups of people 1: a01374d5b963",
        "index 4: f8664ea115a4",
        "merged works 5: a5eb3fb0f9e9",
        "merged works 6: a5eb3fb0f9e9",
        "index 5: f8664ea115a4",
        "index 6: 9213403de0cf",
    ];

    [Fact]
    public async Task Each_version_of_the_rules_has_one_outcome()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await RuleSamples.StoreAsync(gateway);
        await gateway.SettleAsync();
        await using var db = gateway.Get<CatalogueStore>().Staff();
        var versions = gateway.Get<IEnumerable<IDerivation>>().ToDictionary(one => one.Name, one => one.Version);
        var records = await gateway.Get<PublicRecords>().AllAsync(null, default).ToListAsync();
        var dump = await gateway.DumpAsync();
        var laidOut = db.Model.GetEntityTypes().Select(type => type.ClrType)
            .Where(type => type.IsAssignableTo(typeof(EntityRow)) || type.IsAssignableTo(typeof(StatementRow)))
            .Append(typeof(MembershipRow)).OrderBy(type => type.Name, StringComparer.Ordinal);
        var sets = await db.Set<RecordRow>().OrderBy(row => row.Id).Select(row => row.Sets).ToListAsync();
        var works = await db.Set<MatchedWork>().OrderBy(row => row.WorkId).ToListAsync();
        var evidence = works.Select(work => Text(work.Evidence));
        var groups = works.Select(work => $"{work.WorkId} {work.JoinedTo}");
        var merged = works.Where(work => work.JoinedTo is not null).GroupBy(work => work.JoinedTo.Value, work => work.WorkId)
            .Select(group => records.Where(record => record.Id == group.Key || group.Contains(record.Id)))
            .Select(members => Text(CatalogueXml.Write(new MergedWork([.. members.Select(WorkMember.Of)]).Document)));

        // The files of profiles are hashed into the version of the sets. Here only the code is held to it.
        versions["sets"] = $"{SetsDerivation.CodeVersion}.{ProfileSet.CodeVersion}";
        versions["index"] = IndexFields.Layout;

        // These have an outcome only for what 0.1.0 stored. ReleasedCatalogueTests and StoredRightsTests hold them to that.
        versions.Remove(new DecisionsDerivation().Name);
        versions.Remove("codes of rights");
        string[] found =
        [
            Outcome("public documents and rows", [.. records.Select(record => Text(record.Xml)), .. laidOut.SelectMany(RowsOf)]),
            Outcome("hashes of harvested titles", records.Select(record => $"{TitleHash.Of(CatalogueXml.ReadStored(record.Xml))}")),
            Outcome("sets", sets),
            Outcome("match keys", [.. evidence, .. RowsOf(typeof(MatchKey))]),
            Outcome("groups of works", [.. groups, .. RowsOf(typeof(MatchPair))]),
            Outcome("merged works", merged),
            Outcome("groups of people", [.. RowsOf(typeof(MatchedAgent)), .. RowsOf(typeof(AgentKey)), .. RowsOf(typeof(AgentPair))]),
            Outcome("index", IndexContent(gateway.Get<IndexFolder>())),
        ];

        Assert.Contains(sets, specs => specs.Contains("profile:", StringComparison.Ordinal));
        Assert.Equal(versions.Count, found.Length);
        Assert.Equal(Outcomes.Length, Outcomes.DistinctBy(line => line.Split(':')[0]).Count());
        var unknown = found.Except(Outcomes).ToList();
        Assert.True(unknown.Count == 0, $"Raise the version of these rules, then add its line to Outcomes:\n{string.Join('\n', unknown)}");

        IEnumerable<string> RowsOf(Type type) => dump.Where(row => row.StartsWith($"{type.Name} ", StringComparison.Ordinal));

        string Outcome(string name, IEnumerable<string> lines)
        {
            Assert.NotEmpty(lines);
            var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
            return $"{name} {versions[name]}: {Convert.ToHexStringLower(hash)[..12]}";
        }
    }

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes);

    /// <summary>Every term and stored value of every work, whatever the segments.</summary>
    private static List<string> IndexContent(IndexFolder folder)
    {
        using var directory = folder.Open();
        using var index = DirectoryReader.Open(directory);
        var reader = SlowCompositeReaderWrapper.Wrap(index);
        var ids = reader.GetNumericDocValues(IndexFields.Id);
        var lines = new List<string>();
        foreach (var field in reader.Fields)
        {
            foreach (var term in reader.GetTerms(field))
            {
                var docs = term.Docs(reader.LiveDocs, null);
                while (docs.NextDoc() != DocsEnum.NO_MORE_DOCS)
                {
                    lines.Add($"{ids.Get(docs.DocID)} {field} {term.Term.Utf8ToString()}");
                }
            }
        }

        foreach (var doc in Enumerable.Range(0, reader.MaxDoc).Where(doc => reader.LiveDocs?.Get(doc) != false))
        {
            var order = new Lucene.Net.Util.BytesRef();
            reader.GetSortedDocValues(IndexFields.TitleOrder).Get(doc, order);
            var numbers = reader.GetNumericDocValues(IndexFields.SortValues).Get(doc);
            lines.Add($"{ids.Get(doc)} {numbers} {order} {reader.Document(doc).GetBinaryValue(IndexFields.Summary)}");
        }

        lines.Sort(StringComparer.Ordinal);
        return lines;
    }
}
