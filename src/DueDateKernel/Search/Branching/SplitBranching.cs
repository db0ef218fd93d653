namespace DueDateKernel.Search;

/// <summary>
/// Branching on the side of the due date that a job takes, with the convex relaxation as the bound. It passes over the tree
/// several times, each time ruling out the costs up to a higher target, so that the bound rises before the proof is whole.
/// </summary>
internal sealed class SplitBranching<T> : IBranchingScheme
    where T : struct, INumber<T>
{
    private const int RoundsPerNode = 6;

    private readonly SplitRelaxation _relaxation;
    private readonly Incumbent<T> _best;
    private readonly Action<double[]> _offer;
    private readonly BranchAndBound _tree;

    // By depth: the job that is branched on, and the share that it gets first.
    private readonly (int Job, double Share)[] _decisions;
    private double _target = double.NaN;
    private double _rootBound;
    private int _pass;

    public SplitBranching(SplitRelaxation relaxation, Incumbent<T> best, Action<double[]> offer)
    {
        (_relaxation, _best, _offer, _tree) = (relaxation, best, offer, new(this, best.Budget));
        _decisions = new (int, double)[relaxation.Shares.Length];
    }

    private double Threshold => Math.Min(_target, _best.Cutoff);

    /// <summary>Searches until the turn ends. It can be resumed.</summary>
    public void Run()
    {
        while (_best.Budget.Spend(50))
        {
            if (double.IsNaN(_target))
            {
                Aim();
            }
            else if (_tree.Run())
            {
                _best.RaiseRounded(_target >= _best.Cutoff ? double.PositiveInfinity : _target);
                _target = double.NaN;
                _tree.Restart();
            }
        }
    }

    public int Expand(int depth)
    {
        if (_best.SeeksTies && PromisesNoSooner(depth))
        {
            return 0;
        }

        double[] shares = _relaxation.Shares;
        for (int round = 0; ; round++)
        {
            (double value, double bound) = _relaxation.Evaluate(shares);
            if (bound > Threshold)
            {
                return 0;
            }

            if ((round > 0 && value <= Threshold) || round == RoundsPerNode || !_relaxation.Sweep())
            {
                break;
            }
        }

        // The most fractional share, by what it leaves out of the cost.
        (int chosen, double greatest) = (-1, -1);
        for (int job = 0; job < shares.Length; job++)
        {
            double stake = _relaxation.Costs.Curvature(job) * ((shares[job] * (1 - shares[job])) + 1e-9);
            (chosen, greatest) = !_relaxation.IsFixed[job] && stake > greatest ? (job, stake) : (chosen, greatest);
        }

        if (chosen < 0 || shares[chosen] is 0 or 1)
        {
            _offer(shares);
        }

        if (chosen >= 0)
        {
            _decisions[depth] = (chosen, Math.Round(shares[chosen]));
        }

        return chosen < 0 ? 0 : 2;
    }

    public bool TryEnter(int depth, int child)
    {
        (int job, double first) = _decisions[depth];
        (_relaxation.IsFixed[job], _relaxation.Shares[job]) = (true, child == 0 ? first : 1 - first);
        return true;
    }

    public void Leave(int depth, int child) => _relaxation.IsFixed[_decisions[depth].Job] = false;

    // Solves the root until more accuracy would close little of the gap, then sets the target of the next pass.
    private void Aim()
    {
        if (_pass == 0)
        {
            double room = _best.Cutoff - _relaxation.Evaluate(_relaxation.Shares).Value;
            _rootBound = Math.Max(_rootBound, _relaxation.Settle(gap: Math.Max(0.01 * room, 1e-7 * _best.Cutoff)));
        }

        _best.RaiseRounded(_rootBound);
        if (_best.Budget.Spend(0))
        {
            int passes = Math.Clamp(_relaxation.Shares.Length / 12, 1, _best.SeeksTies ? 1 : 8);
            _target = ++_pass < passes ? _rootBound + ((_best.Cutoff - _rootBound) * _pass / passes) : double.PositiveInfinity;
        }
    }

    // The due date is no sooner than the end of the jobs that are fixed as early.
    private bool PromisesNoSooner(int depth)
    {
        double early = 0;
        foreach ((int job, _) in _decisions.AsSpan(0, depth))
        {
            early += _relaxation.Shares[job] * _relaxation.Costs.Durations[job];
        }

        return early * (1 - Rounding.Error(depth)) > double.CreateSaturating(_best.Promise);
    }
}
