using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// The paths in which no job follows itself, in O(jobs × horizon) for each set of multipliers and O(jobs + horizon) memory.
/// Pruning narrows the times at which each job may end. A job of no duration is taken to run once, for nothing.
/// </summary>
internal sealed class DenseRelaxation : IRelaxation
{
    private readonly GridProblem _problem;
    private readonly GridMultipliers _multipliers;
    private readonly Budget _budget;
    private readonly SweepPiece[] _pieces;
    private readonly CostLine[] _ownCosts;
    private readonly SweepPiece[] _mirrored;
    private readonly TimeSweep _forward;
    private readonly TimeSweep _backward;
    private long _sweepWork;

    public DenseRelaxation(GridProblem problem, GridMultipliers multipliers, Budget budget)
    {
        (_problem, _multipliers, _budget) = (problem, multipliers, budget);
        _pieces = [.. Enumerable.Range(0, problem.Idle + (problem.MayIdle ? 1 : 0))
            .Where(job => problem.Jobs[job].Duration > 0)
            .OrderByDescending(job => problem.Jobs[job].Duration)
            .SelectMany(PiecesOf)
            .Where(piece => piece.First <= piece.Last)];
        (_ownCosts, _mirrored) = (Array.ConvertAll(_pieces, piece => piece.Cost), new SweepPiece[_pieces.Length]);
        (_forward, _backward) = (new(problem.Horizon, _pieces.Length), new(problem.Horizon, _pieces.Length));
        CountWork();
    }

    /// <summary>When each job may still end, and what that costs at the last multipliers.</summary>
    public ReadOnlySpan<SweepPiece> Pieces => _pieces;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(RelaxedPath path)
    {
        for (int i = 0; i < _pieces.Length; i++)
        {
            _pieces[i].Cost = _ownCosts[i] + _multipliers[(int)_pieces[i].Job];
        }

        double cost = _forward.Run(_pieces);
        path.Clear();
        for (int time = _problem.Horizon, job = _problem.Idle; time > 0 && double.IsFinite(cost);)
        {
            job = _forward[time].Via == _problem.Avoided(job) ? RunnerUp(time) : (int)_forward[time].Via;
            path.Add(job, time);
            time -= _problem.Jobs[job].Duration;
        }

        foreach (int instant in _problem.Instants.Where(index => path.Runs[_problem.Jobs[index].Job] == 0))
        {
            path.Add(instant, (int)Math.Max(_problem.Jobs[instant].Earliest, _problem.Jobs[instant].Cost.From));
        }

        _budget.Spend(_sweepWork);
        return cost + _multipliers.Constant;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prune(double ceiling)
    {
        for (int i = 0; i < _pieces.Length; i++)
        {
            _mirrored[i] = _pieces[i].Mirrored(_problem.Horizon);
        }

        _backward.Run(_mirrored);
        foreach (ref SweepPiece piece in _pieces.AsSpan())
        {
            while (piece.First <= piece.Last && Before(piece, piece.First) + Onward(piece, piece.First) > ceiling - 1)
            {
                piece.First++;
            }

            while (piece.First <= piece.Last && Before(piece, piece.Last) + Onward(piece, piece.Last) > ceiling - 1)
            {
                piece.Last--;
            }
        }

        _budget.Spend(2 * _sweepWork);
        CountWork();
    }

    /// <summary>The least cost of the job and all that follows it, with the constant, as of the last pruning.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Onward(in SweepPiece piece, int end) =>
        piece.Cost.At(end) + _backward[unchecked(_problem.Horizon - end)].Avoiding(piece.Avoids) + _multipliers.Constant;

    /// <summary>The same for all that follows a time.</summary>
    public double Onward(int time) => _backward[_problem.Horizon - time].Best + _multipliers.Constant;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Before(in SweepPiece piece, int end) => _forward[unchecked(end - piece.Duration)].Avoiding(piece.Avoids);

    private SweepPiece[] PiecesOf(int number)
    {
        GridJob job = _problem.Jobs[number];
        CompletionCost<double> own = job.Cost;
        int lastEarly = own.EarlyRate > 0 ? (int)Math.Max(0, own.From) : 0;
        int lastFree = own.LateRate + own.LateFee > 0 ? (int)Math.Max(0, own.Until) : job.Latest;
        SweepPiece Piece(int first, int last, CostLine cost) =>
            new(number, _problem.Avoided(number), job.Duration, Math.Max(first, job.Earliest), Math.Min(last, job.Latest), cost);
        return
        [
            Piece(0, lastEarly, CostLine.Through(own.From, -own.EarlyRate)),
            Piece(lastEarly + 1, lastFree, default),
            Piece(lastFree + 1, job.Latest, CostLine.Through(own.Until, own.LateRate) + new CostLine(own.LateFee, 0)),
        ];
    }

    // The last job of the second cheapest way. Sums are exact, so it can be told by its cost.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RunnerUp(int time)
    {
        (BestTwo reach, int i) = (_forward[time], 0);
        while (_pieces[i].Job == reach.Via || time < _pieces[i].First || time > _pieces[i].Last
            || Before(_pieces[i], time) + _pieces[i].Cost.At(time) != reach.Second)
        {
            i++;
        }

        return (int)_pieces[i].Job;
    }

    // The count is the same at every vector width. It takes the jobs that no vector of four serves to be slower.
    private void CountWork() => _sweepWork = (6L * _problem.Horizon) + (30 * _pieces.Length)
        + (_pieces.Sum(piece => (piece.Last - piece.First + 1L) * (piece.Duration < 4 ? 8 : 1)) * 2 / 3);
}
