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

    public IEnumerable<Option> Options => [_timeLimit, _effort];

    public RequestSolver Read(ParseResult parsed, Shell shell)
    {
        TimeSpan? timeLimit =
            parsed.ReadPositive(_timeLimit) is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(seconds, 1e-6, MostSeconds)) : null;
        return new(new WatchedSearch(shell, timeLimit, parsed.ReadPositive(_effort)), shell.Notice);
    }
}
