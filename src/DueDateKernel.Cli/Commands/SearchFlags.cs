using System.CommandLine;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Cli.Commands;

/// <summary>The options that bound the search of a hard class.</summary>
internal sealed class SearchFlags
{
    // Ten years: as good as no limit, and far inside the range of a TimeSpan.
    private const double MostSeconds = 315_360_000;

    private readonly Option<string> _timeLimit =
        Flags.Text("--time-limit", "seconds", "For hard classes: search this long for each request.");

    private readonly Option<string> _effort = Flags.Text(
        "--effort", "factor", "For hard classes: this many times the default work. The same effort gives the same answer.");

    private readonly Option<string> _memoryLimit =
        Flags.Text("--memory-limit", "megabytes", "For hard classes: the most that a search may take for its tables.");

    public IEnumerable<Option> Options => [_timeLimit, _effort, _memoryLimit];

    public RequestSolver Read(ParseResult parsed, Shell shell)
    {
        TimeSpan? timeLimit =
            parsed.ReadPositive(_timeLimit) is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(seconds, 1e-6, MostSeconds)) : null;
        long? bytes = parsed.ReadPositive(_memoryLimit) is { } megabytes ? long.CreateSaturating(megabytes * (1 << 20)) : null;
        return new(new WatchedSearch(shell, timeLimit, parsed.ReadPositive(_effort), bytes), shell.Notice);
    }
}
