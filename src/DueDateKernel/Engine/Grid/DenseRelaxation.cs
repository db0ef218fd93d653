using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// The paths in which no job follows itself, in O(jobs × horizon) for each set of prices and O(jobs + horizon) memory. Pruning
/// narrows the times at which each job may end.
/// </summary>
internal sealed class DenseRelaxation : IRelaxation
{
    private readonly GridProblem _problem;
    private readonly GridPrices _prices;
    private readonly Budget _budget;
    private readonly SweepPiece[] _pieces;
    private readonly CostLine[] _ownCosts;
    private readonly SweepPiece[] _mirrored;
    private readonly TimeSweep _forward;
    private readonly TimeSweep _backward;
    private long _sweepWork;

    public DenseRelaxation(GridProblem problem, GridPrices prices, Budget budget)
    {
        (_problem, _prices, _budget) = (problem, prices, budget);
        _pieces = [.. Enumerable.Range(0, problem.JobCount + (problem.MayIdle ? 1 : 0))
            .OrderByDescending(job => problem.Jobs[job].Duration)
            .SelectMany(PiecesOf)
            .Where(piece => piece.First <= piece.Last)];
        (_ownCosts, _mirrored) = (Array.ConvertAll(_pieces, piece => piece.Cost), new SweepPiece[_pieces.Length]);
        (_forward, _backward) = (new(problem.Horizon, _pieces.Length), new(problem.Horizon, _pieces.Length));
        CountWork();
    }

    /// <summary>When each job may still end, and what that costs at the last prices.</summary>
    public ReadOnlySpan<SweepPiece> Pieces => _pieces;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(RelaxedPath path)
    {
        for (int i = 0; i < _pieces.Length; i++)
        {
            _pieces[i].Cost = _ownCosts[i] + _prices[(int)_pieces[i].Job];
        }

        double cost = _forward.Run(_pieces);
        path.Clear();
        for (int time = _problem.Horizon, job = _problem.Idle; time > 0 && double.IsFinite(cost);)
        {
            job = _forward[time].Via == _problem.Avoided(job) ? RunnerUp(time) : (int)_forward[time].Via;
            path.Add(job, time);
            time -= _problem.Jobs[job].Duration;
        }

        _budget.Spend(_sweepWork);
        return cost + _prices.Fee;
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

    /// <summary>The least cost of the job and all that follows it, with the fee, as of the last pruning.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Onward(in SweepPiece piece, int end) =>
        piece.Cost.At(end) + _backward[unchecked(_problem.Horizon - end)].Avoiding(piece.Avoids) + _prices.Fee;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Before(in SweepPiece piece, int end) => _forward[unchecked(end - piece.Duration)].Avoiding(piece.Avoids);

    private SweepPiece[] PiecesOf(int number)
    {
        GridJob job = _problem.Jobs[number];
        int lastEarly = job.EarlyRate > 0 ? (int)job.FreeFrom : 0;
        int lastFree = job.LateRate > 0 ? (int)job.FreeUntil : job.Latest;
        SweepPiece Piece(int first, int last, CostLine cost) =>
            new(number, _problem.Avoided(number), job.Duration, Math.Max(first, job.Earliest), Math.Min(last, job.Latest), cost);
        return
        [
            Piece(0, lastEarly, CostLine.Through(job.FreeFrom, -job.EarlyRate)),
            Piece(lastEarly + 1, lastFree, default),
            Piece(lastFree + 1, job.Latest, CostLine.Through(job.FreeUntil, job.LateRate)),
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
