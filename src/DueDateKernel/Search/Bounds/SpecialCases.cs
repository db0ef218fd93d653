using DueDateKernel.Rules;

namespace DueDateKernel.Search;

/// <summary>Relaxes a problem of one plain machine to a special class, whose solver gives a bound and a sequence.</summary>
internal sealed class SpecialCases<T>(GeneralInput<T> input, GeneralSearch<T> search, SearchOptions<T>? options)
    where T : struct, INumber<T>
{
    // The share of the default effort that one consultation may take.
    private const double Share = 0.1;
    private const int MostLatenessSearches = 4;

    // A group of equal durations is an assignment, whose time is quadratic.
    private const int MostJobsInGroups = 2000;

    private readonly SearchProblem<T> _problem = search.Problem;
    private readonly Incumbent<T> _best = search.Best;

    public void Consult()
    {
        if (!_problem.Machines.IsPlain || _problem.HasFees || input.WindowCost is not null)
        {
            return;
        }

        if (_problem.IsSum)
        {
            RelaxToDatedJobs();
        }
        else if (!_problem.Shape.Preempts && _problem.HasReleases)
        {
            LowerTardiness();
        }
    }

    /// <summary>
    /// Searches for the order with the least maximum lateness against deadlines and offers it. Returns a bound on that lateness.
    /// </summary>
    public T MinimiseLateness(T[] deadlines, bool usesAllEffort)
    {
        // The solver knows only tardiness, so every job is made tardy.
        T shift = deadlines.Max();
        Schedule<T> schedule = new(_problem.Count);
        Solution<T> solution = GivenUninterruptedSolver.Solve<T>(
            _problem.Durations,
            [.. _problem.Releases.Select(release => release + T.Max(shift, T.Zero))],
            deadlines,
            _problem.Graph,
            T.One,
            schedule,
            usesAllEffort ? Limits(Share) with { Effort = options?.Effort } : Limits(Share / MostLatenessSearches));
        search.Offer(schedule.Order);
        return solution.LowerBound - T.Max(shift, T.Zero);
    }

    private SearchOptions<T> Limits(double share) => new()
    {
        Effort = share * Math.Min(1, options?.Effort ?? 1),
        TimeLimit = options?.TimeLimit - _best.Budget.Elapsed is { } left ? TimeSpan.FromTicks(Math.Max(0, left.Ticks)) : null,
        MemoryLimit = options?.MemoryLimit,
        CancellationToken = options?.CancellationToken ?? default,
    };

    // An order that ends every job before the deadline that the best cost gives it is cheaper. With no parameter to choose,
    // there is no other way to be cheaper.
    private void LowerTardiness()
    {
        for (int searches = 0; searches < MostLatenessSearches && _best.Budget.Spend(0); searches++)
        {
            (T cost, ParameterPoint<T> point) = (_best.Cost, _best.Point);
            T height = cost - _problem.ParameterCostAt(point);
            T[] deadlines = [.. _problem.Jobs.Select(job =>
                T.IsZero(job.LateRate)
                    ? _problem.Horizon
                    : T.Min(_problem.Horizon, job.Due.At(point) + (height / job.LateRate)))];
            T leastLateness = MinimiseLateness(deadlines, usesAllEffort: false);
            if (leastLateness >= -_problem.TimeError(_problem.Horizon) && _problem.Range.IsPoint)
            {
                _best.Raise(cost);
            }

            if (_best.IsProved || !(_best.Cost < cost))
            {
                return;
            }
        }
    }

    // Without releases, the agreed jobs and mostly the arcs, the rest is a special class: its bound holds, and its order
    // is a start. Under total work, jobs of one duration share a date whatever k and q are.
    private void RelaxToDatedJobs()
    {
        int[] dated = [.. Sequences.Identity(_problem.Count).Where(job => input.AgreedDates[job] is null)];
        T[] Of(T[] values) => Array.ConvertAll(dated, job => values[job]);
        bool sharesDates = !input.Features.HasFlag(ProblemFeatures.FromRelease) || !_problem.HasReleases;
        bool isSpecial =
            input.Rule == Rule.Twk && dated.Length == _problem.Count && !_problem.HasReleases && !_problem.HasDeadlines
            && _problem.Graph.ArcCount == 0 && T.IsZero(_problem.Origin) && input.KCost.Linear > T.Zero;
        if (dated.Length == 0 || isSpecial
            || !(input.Rule == Rule.Con || (input.HasK && sharesDates && dated.Length <= MostJobsInGroups)))
        {
            return;
        }

        // A job of no duration has the date q, which the class of total work would hold at zero.
        dated = input.HasK ? Array.FindAll(dated, job => input.Durations[job] > T.Zero) : dated;
        Schedule<T> schedule = new(dated.Length);
        (T[] durations, T[] alphas, T[] betas) = (Of(input.Durations), Of(input.EarlinessCosts), Of(input.TardinessCosts));
        if (_problem.HasDeadlines)
        {
            // Any finite cost of tardiness relaxes a deadline.
            Array.Fill(betas, alphas.Aggregate(T.One + _problem.QCost.Linear, (sum, alpha) => sum + alpha));
        }

        SearchOptions<T> limits = Limits(Share);
        bool keepsArcs = dated.Length == _problem.Count && _problem.Graph.ArcCount > 0;
        Solution<T> solution = input.Rule == Rule.Twk && input.KCost.Linear > T.Zero
            ? TwkFactorCostSolver.Solve<T>(durations, alphas, betas, input.KCost.Linear, schedule, Limits(2 * Share))
            : input.HasK
            ? TwkEarlinessTardinessSolver.SolveWithin<T>(durations, alphas, betas, schedule, new Workspace<T>(), limits)
            : keepsArcs
            ? ConPrecedenceSolver.Solve<T>(durations, _problem.Graph, alphas, betas, input.DueDateCost, schedule, limits)
            : ConJobCostsSolver.Solve<T>(durations, alphas, betas, input.DueDateCost, schedule, limits);

        // The common date moves with the first release, or stays at zero and leaves the jobs that much later.
        T rate = input.HasK ? T.Zero : T.Min(_problem.QCost.Linear, betas.Aggregate(T.Zero, (sum, beta) => sum + beta));
        _best.Raise(solution.LowerBound + (rate * _problem.Origin) - _problem.CostError(solution.LowerBound, _best.Point));

        // The dated jobs keep their distance from the best dates so far, or from dates far enough apart.
        double[] keys = Array.ConvertAll(_problem.Jobs, job => search.ToDouble(job.Due.Constant));
        T later = !input.HasK ? _best.Point.Q - solution.Parameters.D
            : input.Rule == Rule.Twk && input.KCost.Linear > T.Zero ? T.Zero - _problem.Origin
            : _problem.Horizon + _problem.Range.High.K;
        for (int place = 0; place < dated.Length; place++)
        {
            keys[dated[schedule.Order[place]]] = search.ToDouble(schedule.Completions[place] + later);
        }

        foreach (bool avoidsIdling in (bool[])[false, true])
        {
            keys.CopyTo(search.InDoubles.Scheduler.Keys, 0);
            search.InDoubles.Rules.Offer(new(avoidsIdling));
        }
    }
}
