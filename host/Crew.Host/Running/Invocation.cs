using System.CommandLine;
using Crew.Contracts;

namespace Crew.Host;

/// <summary>What a running command has besides its arguments. Results go to the output; progress and warnings do not.</summary>
internal static class Invocation
{
    public static TextWriter Output(this ParseResult parsed) => parsed.InvocationConfiguration.Output;

    public static TextWriter Error(this ParseResult parsed) => parsed.InvocationConfiguration.Error;

    public static InputFile[] ReadFiles(this ParseResult parsed, Option<string[]> paths) =>
        Array.ConvertAll(parsed.GetValue(paths) ?? [], InputFile.FromPath);

    public static void Warn(this ParseResult parsed, IEnumerable<InputProblem> warnings) => parsed.Warn(warnings.Select(w => w.ToString()));

    public static void Warn(this ParseResult parsed, IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            parsed.Error().WriteLine($"warning: {warning}");
    }
}
