using System.Globalization;
using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>Runs a general search in a wider number type where the caller's will not do, and carries the answer back.</summary>
internal static class WiderRun
{
    public static Solution<T> Solve<T>(
        GeneralInput<T> input, ScheduleSpans<T> schedule, Budget budget, SearchOptions<T>? options, int? alwaysProved = null)
        where T : struct, INumber<T>
    {
        // Cuts meet at fractions and multiply large values, so a type that cannot divide or hold them borrows one.
        bool isBinary = typeof(T) == typeof(double) || typeof(T) == typeof(float);
        bool needsFractions = NumberType<T>.IsInteger || typeof(T) == typeof(decimal)
            || (isBinary && !(DoubleFit<T>.IsInRange(input) && DoubleFit<T>.HasDigits(input)));
        return needsFractions ? Solve<T, Rational>(input, schedule, budget, options, alwaysProved)
            : typeof(T) == typeof(float) ? Solve<T, double>(input, schedule, budget, options, alwaysProved)
            : new GeneralSearch<T>(input, budget, options, alwaysProved).Solve(schedule);
    }

    private static Solution<T> Solve<T, TWide>(
        GeneralInput<T> input, ScheduleSpans<T> schedule, Budget budget, SearchOptions<T>? options, int? alwaysProved)
        where T : struct, INumber<T>
        where TWide : struct, INumber<TWide>
    {
        // A binary value stands for the short decimal that it prints as, so that 0.1 + 0.2 meets a deadline of 0.3.
        static TWide Widen(T value) => value is float or double
            ? TWide.Parse(value.ToString(null, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : TWide.CreateChecked(value);
        static T Narrow(TWide value) => T.CreateChecked(value);
        SearchOptions<TWide>? wideOptions = options is null ? null : new()
        {
            Effort = options.Effort,
            TimeLimit = options.TimeLimit,
            CancellationToken = options.CancellationToken,
            StartOrder = options.StartOrder,
            OnProgress = options.OnProgress is { } report
                ? progress => report(new(Narrow(progress.Objective), Narrow(progress.LowerBound), progress.Elapsed))
                : null,
        };

        Schedule<TWide> wide = new(input.Durations.Length, input.Preempts);
        ScheduleSpans<TWide> spans = (ScheduleSpans<TWide>)wide with { Machines = schedule.Machines };
        Solution<TWide> solution =
            new GeneralSearch<TWide>(input.ConvertTo(Widen), budget, wideOptions, alwaysProved).Solve(spans);
        wide.Order.CopyTo(schedule.Order);
        for (int place = 0; place < schedule.Order.Length; place++)
        {
            schedule.Starts[place] = Narrow(wide.Starts[place]);
            schedule.Completions[place] = Narrow(wide.Completions[place]);
            schedule.DueDates[place] = Narrow(wide.DueDates[place]);
        }

        for (int piece = 0; piece < solution.PieceCount; piece++)
        {
            (int job, TWide start, TWide end) = wide.Pieces[piece];
            schedule.Pieces[piece] = new(job, Narrow(start), Narrow(end));
        }

        Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        Require.FiniteTimes<T>(schedule.DueDates, schedule.Order, "due date");
        Parameters<TWide> chosen = solution.Parameters;
        Parameters<T> parameters =
            new() { D = Narrow(chosen.D), K = Narrow(chosen.K), Q = Narrow(chosen.Q), W = Narrow(chosen.W) };
        return Solution.Optimal(Narrow(solution.Objective), parameters) with
        {
            Status = solution.Status,
            LowerBound = Narrow(solution.LowerBound),
            PieceCount = solution.PieceCount,
        };
    }
}
