using System.Reflection;
using Filmgate.Catalogue;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("Filmgate.Tests.DatabaseTestFramework", "Filmgate.Tests")]

namespace Filmgate.Tests;

/// <summary>
/// On a test class, or on the class it is nested in: every <see cref="TestGateway"/> that its tests and fixtures make uses this database.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class OnDatabaseAttribute(DatabaseKind kind) : Attribute
{
    public DatabaseKind Kind => kind;

    internal static DatabaseKind Of(ITestClass testClass) => testClass.Class.ToRuntimeType() is var type
        && (type.GetCustomAttribute<OnDatabaseAttribute>() ?? type.DeclaringType?.GetCustomAttribute<OnDatabaseAttribute>()) is { } marked
            ? marked.Kind
            : DatabaseKind.Sqlite;
}

/// <summary>xUnit with <see cref="OnDatabaseAttribute"/>. Such a class is skipped, visibly, where its server is missing.</summary>
public sealed class DatabaseTestFramework(IMessageSink messages) : XunitTestFramework(messages)
{
    protected override ITestFrameworkDiscoverer CreateDiscoverer(IAssemblyInfo assemblyInfo) =>
        new Discoverer(assemblyInfo, SourceInformationProvider, DiagnosticMessageSink);

    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class Discoverer(IAssemblyInfo assembly, ISourceInformationProvider sources, IMessageSink messages)
        : XunitTestFrameworkDiscoverer(assembly, sources, messages)
    {
        protected override bool FindTestsForMethod(
            ITestMethod method, bool withSource, IMessageBus bus, ITestFrameworkDiscoveryOptions options) =>
            TestDatabase.ReasonToSkip(OnDatabaseAttribute.Of(method.TestClass)) is { } reason
                && method.Method.GetCustomAttributes(typeof(FactAttribute)).Any()
                ? ReportDiscoveredTestCase(
                    new XunitSkippedDataRowTestCase(
                        DiagnosticMessageSink, options.MethodDisplayOrDefault(), options.MethodDisplayOptionsOrDefault(), method, reason),
                    withSource,
                    bus)
                : base.FindTestsForMethod(method, withSource, bus, options);
    }

    private sealed class Executor(AssemblyName name, ISourceInformationProvider sources, IMessageSink messages)
        : XunitTestFrameworkExecutor(name, sources, messages)
    {
        protected override ITestFrameworkDiscoverer CreateDiscoverer() =>
            new Discoverer(AssemblyInfo, SourceInformationProvider, DiagnosticMessageSink);

        protected override async void RunTestCases(
            IEnumerable<IXunitTestCase> cases, IMessageSink results, ITestFrameworkExecutionOptions options)
        {
            using var recording = QueryRecorder.Start();
            using var runner = new Runner(TestAssembly, cases, DiagnosticMessageSink, results, options);
            await runner.RunAsync();
        }
    }

    private sealed class Runner(
        ITestAssembly assembly,
        IEnumerable<IXunitTestCase> all,
        IMessageSink messages,
        IMessageSink results,
        ITestFrameworkExecutionOptions options)
        : XunitTestAssemblyRunner(assembly, all, messages, results, options)
    {
        protected override async Task<RunSummary> RunTestCollectionAsync(
            IMessageBus bus, ITestCollection collection, IEnumerable<IXunitTestCase> cases, CancellationTokenSource cancellation)
        {
            // xUnit makes a class's fixtures even if all its tests are skipped. They then get SQLite.
            // A named collection shares its fixtures, and so must keep to one database.
            var kind = cases.Select(test => OnDatabaseAttribute.Of(test.TestMethod.TestClass)).Distinct().Single();
            TestDatabase.Chosen.Value = TestDatabase.ReasonToSkip(kind) is null ? kind : DatabaseKind.Sqlite;
            return await base.RunTestCollectionAsync(bus, collection, cases, cancellation);
        }

        protected override async Task BeforeTestAssemblyFinishedAsync()
        {
            await Aggregator.RunAsync(TestDatabase.DropTemplateAsync);
            await base.BeforeTestAssemblyFinishedAsync();
        }
    }
}
