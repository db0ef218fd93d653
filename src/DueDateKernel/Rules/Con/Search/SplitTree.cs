using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Depth-first branch and bound on the relaxation's shares, which can be left and resumed. It passes over the tree
/// several times, each time ruling out the costs up to a higher target, so that the bound rises before the proof is whole.
/// </summary>
internal sealed class SplitTree<T>(SplitRelaxation relaxation, Incumbent<T> best, Action<double[]> offer)
    where T : struct, INumber<T>
{
    private const int Closed = -1;
    private const int RoundsPerNode = 6;

    private readonly Stack<(int Job, bool IsSecondBranch)> _path = new(relaxation.Shares.Length);
    private double _target = double.NaN;
    private double _rootBound;
    private int _pass;

    private double Threshold => Math.Min(_target, best.Cutoff);

    public void Run()
    {
        while (best.Budget.Spend(50))
        {
            if (double.IsNaN(_target))
            {
                Aim();
            }
            else if (Explore() is int job and not Closed)
            {
                _path.Push((job, false));
                (relaxation.IsFixed[job], relaxation.Shares[job]) = (true, Math.Round(relaxation.Shares[job]));
            }
            else if (!Backtrack())
            {
                EndPass();
            }
        }
    }

    // Solves the root until more accuracy would close little of the gap, then sets the target of the next pass.
    private void Aim()
    {
        if (_pass == 0)
        {
            double room = best.Cutoff - relaxation.Evaluate(relaxation.Shares).Value;
            _rootBound = Math.Max(_rootBound, relaxation.Settle(gap: Math.Max(0.01 * room, 1e-7 * best.Cutoff)));
        }

        best.RaiseRounded(_rootBound);
        if (best.Budget.Spend(0))
        {
            int passes = Math.Clamp(relaxation.Shares.Length / 12, 1, best.SeeksTies ? 1 : 8);
            _target = ++_pass < passes ? _rootBound + ((best.Cutoff - _rootBound) * _pass / passes) : double.PositiveInfinity;
        }
    }

    private void EndPass()
    {
        if (_target >= best.Cutoff)
        {
            best.Prove();
        }

        best.RaiseRounded(_target);
        _target = double.NaN;
    }

    // Returns the job to branch on.
    private int Explore()
    {
        if (best.SeeksTies && PromisesNoSooner())
        {
            return Closed;
        }

        for (int round = 0; ; round++)
        {
            (double value, double bound) = relaxation.Evaluate(relaxation.Shares);
            if (bound > Threshold)
            {
                return Closed;
            }

            if ((round > 0 && value <= Threshold) || round == RoundsPerNode || !relaxation.Sweep())
            {
                break;
            }
        }

        (int chosen, double greatest) = (Closed, -1);
        for (int job = 0; job < relaxation.Shares.Length; job++)
        {
            double share = relaxation.Shares[job];
            double stake = relaxation.Costs.Curvature(job) * ((share * (1 - share)) + 1e-9);
            (chosen, greatest) = !relaxation.IsFixed[job] && stake > greatest ? (job, stake) : (chosen, greatest);
        }

        if (chosen == Closed)
        {
            offer(relaxation.Shares);
        }

        return chosen;
    }

    // The due date is no sooner than the end of the jobs that are fixed as early.
    private bool PromisesNoSooner()
    {
        double early = 0;
        foreach ((int job, _) in _path)
        {
            early += relaxation.Shares[job] * relaxation.Costs.Durations[job];
        }

        return early * (1 - Rounding.Error(_path.Count)) > double.CreateSaturating(best.Promise);
    }

    private bool Backtrack()
    {
        while (_path.TryPop(out (int Job, bool IsSecondBranch) step))
        {
            if (!step.IsSecondBranch)
            {
                _path.Push((step.Job, true));
                relaxation.Shares[step.Job] = 1 - relaxation.Shares[step.Job];
                return true;
            }

            relaxation.IsFixed[step.Job] = false;
        }

        return false;
    }
}
