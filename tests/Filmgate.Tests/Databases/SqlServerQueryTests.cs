using Xunit.Abstractions;

namespace Filmgate.Tests;

/// <summary>xUnit runs a collection that is not parallel after all the others.</summary>
[CollectionDefinition(nameof(RunsLast), DisableParallelization = true)]
public sealed class RunsLast;

/// <summary>Checks, with no server, all that the other tests made the program ask of SQLite.</summary>
[Collection(nameof(RunsLast))]
public sealed class SqlServerQueryTests(ITestOutputHelper output)
{
    private const int MostParameters = 2098;

    [Fact]
    public async Task Every_query_and_statement_of_the_test_run_is_valid_for_sql_server()
    {
        await TourAsync();

        var problems = QueryRecorder.Statements.Keys.SelectMany(TransactSql.Problems).ToList();
        var commands = new List<string>();
        foreach (var query in QueryRecorder.Queries)
        {
            try
            {
                var (text, parameters) = SqlServerShadow.CommandOf(query);
                commands.Add(text);
                problems.AddRange(TransactSql.Problems(text));
                problems.AddRange(parameters > MostParameters ? [$"{parameters} parameters\n{query}"] : []);
            }
            catch (InvalidOperationException e)
            {
                problems.Add($"{e.Message}\n{query}");
            }
        }

        output.WriteLine($"{commands.Count} queries and {QueryRecorder.Statements.Count} statements");
        Assert.True(problems.Count == 0, string.Join("\n\n", problems));
        Assert.Contains(commands, text => text.Contains("FROM [SetMembers]"));
        Assert.Contains(commands, text => text.Contains("GROUP BY"));
        Assert.Contains(QueryRecorder.Statements.Keys, text => text.StartsWith("DELETE FROM \"Titles\"", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("SELECT 1 FROM \"Works\" LIMIT 1")]
    [InlineData("SELECT SUM((SELECT COUNT(*) FROM Items)) FROM Works")]
    [InlineData("SELECT 1 FROM Works GROUP BY (SELECT 1)")]
    [InlineData("SELECT Id FROM Works w ORDER BY w.Id, w.Id DESC")]
    public void The_check_finds_what_sql_server_refuses(string statement) => Assert.NotEmpty(TransactSql.Problems(statement));

    /// <summary>So that there is something to check when this test runs alone.</summary>
    private static async Task TourAsync()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("1", "<work><title>One</title></work>");
        await gateway.PutAsync("1", "<work><title>Two</title></work>");
        await gateway.OaiPagesAsync("ListRecords", "metadataPrefix=oai_dc&set=source&from=2000-01-01");
        await gateway.GetJsonAsync("/odata/Works?$apply=groupby((Year))");
    }
}
