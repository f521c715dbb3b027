using System.Text.RegularExpressions;

namespace Filmgate.Tests.Compatibility;

/// <summary>What <c>--help</c> says of one command.</summary>
/// <param name="Words">Such as <c>source add</c>; none for the program itself.</param>
internal sealed partial record CommandHelp(string[] Words, string Text)
{
    public string Name => string.Join(' ', Words);

    public List<string> Subcommands => [.. Section("Commands").Select(line => line.Split(' ')[0])];

    /// <summary>The program and every command below it.</summary>
    public static async Task<List<CommandHelp>> OfAllAsync(TestGateway gateway, params string[] words)
    {
        var result = await gateway.RunAsync([.. words, "--help"]);
        Assert.Equal(0, result.Code);
        var help = new CommandHelp(words, result.Output.ReplaceLineEndings("\n"));
        List<CommandHelp> all = [help];
        foreach (var subcommand in help.Subcommands)
        {
            all.AddRange(await OfAllAsync(gateway, [.. words, subcommand]));
        }

        return all;
    }

    /// <summary>Each says what a caller may do, so that allowing more adds a line and allowing less removes one.</summary>
    public IEnumerable<string> Facts()
    {
        var command = $"filmgate {Name}".TrimEnd();
        var facts = ArgumentFacts().Concat(Section("Options").SelectMany(OptionFacts));
        return facts.Select(fact => $"{command} {fact}").Append(command);
    }

    private IEnumerable<string> ArgumentFacts()
    {
        var position = 0;
        foreach (Match argument in Argument().Matches(Section("Usage").Single()))
        {
            position++;
            var name = $"<{position} {argument.Groups["name"]}>";
            yield return name;
            if (argument.Groups["optional"].Success)
            {
                yield return $"{name} may be left out";
            }

            if (argument.Groups["repeats"].Success)
            {
                yield return $"{name} may be repeated";
            }
        }
    }

    private static IEnumerable<string> OptionFacts(string line)
    {
        var option = Option().Match(line);
        Assert.True(option.Success, $"This line of help is not understood: {line}");

        // Windows alone also has /h and /?.
        foreach (var name in option.Groups["names"].Value.Split(", ").Where(name => name.StartsWith('-')))
        {
            var value = option.Groups["value"];
            yield return value.Success ? $"{name} takes a value" : $"{name} stands alone";
            if (!option.Groups["required"].Success)
            {
                yield return $"{name} may be left out";
            }

            if (option.Groups["default"].Success)
            {
                yield return $"{name} is {option.Groups["default"]} by default";
            }

            foreach (var choice in value.Value.Split('|').Where(choice => choice != value.Value))
            {
                yield return $"{name} may be {choice}";
            }
        }
    }

    /// <summary>The entries under a heading, without the lines onto which their descriptions wrap.</summary>
    private IEnumerable<string> Section(string heading) => Text.Split('\n')
        .SkipWhile(line => line != $"{heading}:")
        .Skip(1)
        .TakeWhile(line => line.Length > 0)
        .Where(line => !line.StartsWith("   ", StringComparison.Ordinal))
        .Select(line => line.Trim());

    [GeneratedRegex(@"(?<optional>\[)?<(?<name>[^>]+)>(?<repeats>\.\.\.)?")]
    private static partial Regex Argument();

    [GeneratedRegex(@"^(?<names>\S+(, \S+)*)( <(?<value>[^>]+)>)?(?<required> \(REQUIRED\))?(  .*?(\[default: (?<default>.+)\])?)?$")]
    private static partial Regex Option();
}
