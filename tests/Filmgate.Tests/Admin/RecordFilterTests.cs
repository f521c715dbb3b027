using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Admin;

public class RecordFilterTests : CurationRig
{
    [Fact]
    public async Task Records_are_found_by_private_values_unknown_columns_gaps_corrections_and_runs()
    {
        using var reader = await SignInAsync(StaffRole.Reader);
        const string Sheet = """
            Identifier,Title,Date,Director,Rights,Storage,Smell of the can,Collection,Visibility
            a,Alpha,1931,Ann Lee,CC0,Vault 1,vinegar,Harbour,
            b,Beta,1932,Bo Ek,,Vault 12,none,,private
            c,Gamma 100%,1933,,,,,,
            """;
        await Gateway.JsonAsync("import", Gateway.Folder.Write("films.csv", Sheet));
        await EditAsync("a", document => document.Root.Retype(Field.Date, "1941"));
        await EditAsync("b", document => document.Root.Retype(Field.Date, "1942"));
        var second = await Gateway.JsonAsync("import", Gateway.Folder.Write("films.csv", Sheet.Replace("1932", "1952")));
        (string Query, string Titles)[] expected =
        [
            ("q=vault+1", "Beta, Alpha"),
            ("q=vault+1&match=exactly", "Alpha"),
            ("q=VINEGAR", "Alpha"),
            ("q=bo+ek", "Beta"),
            ("q=harbour&field=collection", "Alpha"),
            ("q=vinegar&field=title", ""),
            ("field=detail:Smell+of+the+can", "Beta, Alpha"),
            ("field=rights&match=lacks", "Gamma 100%, Beta"),
            ("field=credit:director&match=lacks", "Gamma 100%"),
            ("q=%25&field=title", "Gamma 100%"),
            ("q=a%00lpha", "Alpha"),
            ("corrections=corrected&state=published", "Alpha"),
            ("corrections=conflicting", "Beta"),
            ($"run={second.At("run")}", "Beta"),
        ];

        foreach (var (query, titles) in expected)
        {
            var found = Regex.Matches((await reader.GetAsync($"records?{query}")).Html, @"/admin/records/\d+"">([^<]*)");
            Assert.Equal($"{query}: {titles}", $"{query}: {string.Join(", ", found.Select(link => link.Groups[1].Value))}");
        }

        (await reader.GetAsync("records")).Says("Other detail: Smell of the can");
        (await reader.GetAsync("records?state=gone")).Says("\"state=gone\", which is not understood", 400);
    }
}
