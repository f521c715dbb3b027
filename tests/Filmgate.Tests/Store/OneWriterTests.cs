using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>
/// Only src/Catalogue/Writing writes records, entities and statements. The compiled code is read, because only it says which row class
/// a call of EF is about. A restore is not seen, since it copies whole tables without naming their classes.
/// </summary>
public sealed partial class OneWriterTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Type[] GuardedRows =
        [typeof(RecordRow), typeof(RecordContentRow), typeof(ChangeRow), typeof(EntityRow), typeof(StatementRow), typeof(MembershipRow)];

    private static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    [Fact]
    public void Nothing_outside_the_write_path_writes_records_or_their_rows()
    {
        var folder = Path.Combine(Surroundings.Checkout, "src", "Catalogue", "Writing");
        var writePath = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Declaration().Matches(File.ReadAllText(file)))
            .Select(match => $"Filmgate.Catalogue.{match.Groups[1].Value}");
        var program = typeof(Settings).Assembly;
        var libraries = program.GetReferencedAssemblies().Where(name => name.Name.StartsWith("Filmgate.", StringComparison.Ordinal));
        var types = libraries.Select(Assembly.Load).Append(program).SelectMany(assembly => assembly.GetTypes());

        var writers = types.Where(type => Writes(type).Any()).Select(type => Outermost(type).FullName).ToList();

        Assert.Contains(typeof(SharedEntityWriter).FullName, writers);
        Assert.Empty(writers.Except(writePath));
    }

    [Fact]
    public void Each_way_of_writing_is_found() =>
        Assert.Equal(["Adds", "Deletes", "Inserts", "SendsSql", "Tracks"], Writes(typeof(Examples)).Order(StringComparer.Ordinal));

    /// <summary>The names of the type's methods that write a guarded table.</summary>
    private static IEnumerable<string> Writes(Type type)
    {
        foreach (var method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
        {
            var operands = Operands(method).ToList();
            var calls = operands.OfType<MethodBase>().ToList();
            var makesRow = calls.Exists(call => call.IsConstructor && IsGuarded(call.DeclaringType));
            var inserts = calls.Exists(call => call.DeclaringType == typeof(LedgerTurn) && call.Name == nameof(LedgerTurn.InsertAsync));
            if (calls.Exists(IsWriteOfEf) || (makesRow && inserts) || operands.OfType<string>().Any(WritingSql().IsMatch))
            {
                yield return method.Name;
            }
        }
    }

    private static bool IsWriteOfEf(MethodBase call)
    {
        if (call is not MethodInfo method || method.DeclaringType?.Namespace != typeof(DbContext).Namespace)
        {
            return false;
        }

        var rowTypes = method.GetGenericArguments().Concat(method.DeclaringType.GenericTypeArguments);
        return WritingVerb().IsMatch(method.Name) && rowTypes.Any(IsGuarded);
    }

    private static bool IsGuarded(Type type) => Array.Exists(GuardedRows, type.IsAssignableTo);

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    /// <summary>The methods and strings that a method's body names.</summary>
    private static IEnumerable<object> Operands(MethodBase method)
    {
        var body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var ownArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (var at = 0; at < body.Length;)
        {
            var code = OpCodesByValue[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType is OperandType.InlineString)
            {
                yield return method.Module.ResolveString(BitConverter.ToInt32(body, at));
            }
            else if (code.OperandType is OperandType.InlineMethod)
            {
                var token = BitConverter.ToInt32(body, at);
                yield return method.Module.ResolveMethod(token, method.DeclaringType.GetGenericArguments(), ownArguments);
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(body, at)),
                _ => 4,
            };
        }
    }

    [GeneratedRegex(@"^(?:public|internal) [\w ]*?(?:class|struct|record) ([A-Z]\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex("^(Add|Attach|AsTracking|Entry|ExecuteDelete|ExecuteUpdate|Remove|Update)")]
    private static partial Regex WritingVerb();

    [GeneratedRegex("""
        (INTO|UPDATE|DELETE\ FROM)\ "?(Records|RecordContents|Changes|Memberships|Entities|Works|Variants|Manifestations|Items|Agents
        |Collections|Credits|Events|Relations|Components|Titles|Identifiers|Descriptions|Subjects|Genres|Dates|Languages|Rights|Links
        |Roles|Details)\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex WritingSql();

    private static class Examples
    {
        public static void Adds(CatalogueContext db, TitleRow title) => db.Add(title);

        public static Task<int> Deletes(CatalogueContext db) => db.Set<RecordRow>().ExecuteDeleteAsync();

        public static Task Inserts(LedgerTurn turn) => turn.InsertAsync([new WorkRow()], default);

        public static int SendsSql(CatalogueContext db) => db.Database.ExecuteSqlRaw("UPDATE \"Agents\" SET \"Name\" = ''");

        public static object Tracks(CatalogueContext db) => db.Set<AgentRow>().AsTracking();

        public static Task<int> Reads(CatalogueContext db) => db.Set<RecordRow>().CountAsync();

        public static Task<int> WritesAnotherTable(CatalogueContext db) => db.Set<RunRow>().ExecuteDeleteAsync();
    }
}
