using System.Diagnostics;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Cli.Io;

/// <summary>One line on a terminal with the cost, bound and gap of a running search. It is wiped at the end.</summary>
/// <remarks>A timer draws it, so that the search never waits for the terminal and a quick solve shows nothing.</remarks>
internal sealed class ProgressLine<T> : IDisposable
    where T : struct, INumber<T>
{
    private const string EchoOfCtrlC = "^C";
    private const int Digits = 7;
    private const int PeriodMilliseconds = 100;

    private readonly TextWriter _terminal;
    private readonly Timer _timer;
    private readonly Lock _drawing = new();
    private readonly Lock _updating = new();
    private readonly long _started = Stopwatch.GetTimestamp();
    private SearchProgress<T>? _latest;
    private int _width;
    private bool _isOver;

    public ProgressLine(TextWriter terminal)
    {
        _terminal = terminal;
        _timer = new(_ => Draw(), null, PeriodMilliseconds, PeriodMilliseconds);
    }

    public void Update(SearchProgress<T> progress)
    {
        lock (_updating)
        {
            _latest = progress;
        }
    }

    public void Dispose()
    {
        _timer.Dispose();
        lock (_drawing)
        {
            _isOver = true;
            _terminal.Write(_width == 0 ? "" : $"\r{new string(' ', _width + EchoOfCtrlC.Length)}\r");
        }
    }

    private static string Rounded(T value) => Figures.Short(double.CreateSaturating(value), Digits);

    private void Draw()
    {
        SearchProgress<T>? latest;
        lock (_updating)
        {
            latest = _latest;
        }

        lock (_drawing)
        {
            if (!_isOver && latest is var (cost, bound, _))
            {
                string line = string.Create(
                    CultureInfo.InvariantCulture,
                    $"{Stopwatch.GetElapsedTime(_started).TotalSeconds:F1} s  cost {Rounded(cost)}  bound {Rounded(bound)}  "
                    + $"gap {Figures.Gap(cost, bound)}  (Ctrl-C keeps it)");
                _width = Math.Max(_width, line.Length);
                _terminal.Write("\r" + line.PadRight(_width));
            }
        }
    }
}
