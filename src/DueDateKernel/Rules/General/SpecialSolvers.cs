using DueDateKernel.Engine;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>Lets a general search profit from the solvers of the special classes that lie within its problem.</summary>
internal sealed class SpecialSolvers<T>(BestSchedule<T> best, SearchOptions<T>? options)
    where T : struct, INumber<T>
{
    // The share of the default effort that one consultation may take.
    private const double Share = 0.1;
    private const int MostLatenessSearches = 4;

    // A group of equal durations is an assignment, whose time is quadratic.
    private const int MostJobsInGroups = 2000;

    private readonly GeneralProblem<T> _problem = best.Problem;

    public void Consult(GeneralSearch<T> search)
    {
        if (_problem.IsSum)
        {
            RelaxToDatedJobs(search);
        }
        else if (_problem.Objective == Objective.MaxTardiness && !_problem.Preempts && _problem.HasReleases)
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
        best.Offer(schedule.Order);
        return solution.LowerBound - T.Max(shift, T.Zero);
    }

    private SearchOptions<T> Limits(double share) => new()
    {
        Effort = share * Math.Min(1, options?.Effort ?? 1),
        TimeLimit = options?.TimeLimit - best.Budget.Elapsed is { } left ? TimeSpan.FromTicks(Math.Max(0, left.Ticks)) : null,
        CancellationToken = options?.CancellationToken ?? default,
    };

    // An order that ends every job before the deadline that the best cost gives it is cheaper. With no parameter to choose,
    // there is no other way to be cheaper.
    private void LowerTardiness()
    {
        for (int searches = 0; searches < MostLatenessSearches && best.Budget.Spend(0); searches++)
        {
            (T cost, Choice<T> choice) = (best.Cost, best.Choice);
            T height = cost - _problem.ParameterCostAt(choice);
            T[] deadlines = [.. _problem.TardinessCosts.Select((rate, job) =>
                T.IsZero(rate) ? _problem.Horizon : T.Min(_problem.Horizon, _problem.Dues[job].At(choice) + (height / rate)))];
            T leastLateness = MinimiseLateness(deadlines, usesAllEffort: false);
            if (leastLateness >= -_problem.TimeError(_problem.Horizon) && _problem.Range.IsPoint)
            {
                best.Raise(cost);
            }

            if (best.IsProved || !(best.Cost < cost))
            {
                return;
            }
        }
    }

    // Without releases, the agreed jobs and mostly the arcs, the rest is a special class: its bound holds, and its order
    // is a start. Under total work, jobs of one duration share a date whatever k and q are.
    private void RelaxToDatedJobs(GeneralSearch<T> search)
    {
        GeneralInput<T> input = _problem.Input;
        int[] dated = [.. Orders.Identity(_problem.Count).Where(job => input.AgreedDates[job] is null)];
        T[] Of(T[] values) => Array.ConvertAll(dated, job => values[job]);
        bool sharesDates = !input.Features.HasFlag(ProblemFeatures.FromRelease) || !_problem.HasReleases;
        if (dated.Length == 0 || !(input.Rule == Rule.Con || (input.HasK && sharesDates && dated.Length <= MostJobsInGroups)))
        {
            return;
        }

        // A job of no duration has the date q, which the class of total work would hold at zero.
        dated = input.HasK ? Array.FindAll(dated, job => input.Durations[job] > T.Zero) : dated;
        Schedule<T> schedule = new(dated.Length);
        (T[] durations, T[] alphas, T[] betas) = (Of(input.Durations), Of(input.EarlinessCosts), Of(input.TardinessCosts));
        if (_problem.Objective == Objective.Earliness)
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
        best.Raise(solution.LowerBound + (rate * _problem.Origin) - _problem.CostError(solution.LowerBound, best.Choice));

        // The dated jobs keep their distance from the best dates so far, or from dates far enough apart.
        double[] keys = Array.ConvertAll(_problem.Dues, due => double.CreateSaturating(due.Constant));
        T later = !input.HasK ? best.Choice.Q - solution.Parameters.D
            : input.Rule == Rule.Twk && input.KCost.Linear > T.Zero ? T.Zero - _problem.Origin
            : _problem.Horizon + _problem.Range.High.K;
        for (int place = 0; place < dated.Length; place++)
        {
            keys[dated[schedule.Order[place]]] = double.CreateSaturating(schedule.Completions[place] + later);
        }

        search.OfferByKeys(keys, avoidsIdling: false);
        search.OfferByKeys(keys, avoidsIdling: true);
    }
}
