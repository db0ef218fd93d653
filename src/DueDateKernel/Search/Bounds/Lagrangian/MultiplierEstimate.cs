namespace DueDateKernel.Search;

/// <summary>
/// What a good schedule says about the capacity's multipliers: where and how finely to set them, and their first values.
/// </summary>
internal sealed class MultiplierEstimate
{
    // About how many periods all the jobs together may look at in one step, and how many there may be in all.
    private const double MostVisits = 2e7;
    private const double MostPeriods = 1 << 19;

    private readonly SearchProblem<double> _problem;
    private readonly SequenceTiming<double> _good;
    private readonly ParameterPoint<double> _point;
    private readonly bool _followsQ;
    private readonly double _begin;
    private readonly double _length;

    public MultiplierEstimate(IIncumbent best, int classes)
    {
        SearchProblem<double> problem = _problem = best.Problem;
        (_good, _point) = (new(problem, best.Budget), problem.Range.Clamp(best.Point));
        _good.Load(best.Sequence, best.Sequence.Length);
        _good.Time(_point);
        (double mean, double weighted, double total) = (0, 0, double.Epsilon);
        for (int place = 0; place < problem.Count; place++)
        {
            CompletionCost<double> cost = problem.CostOf(_good.Jobs[place], _point);
            double distance = Math.Max(0, Math.Max(cost.From - _good.Completions[place], _good.Completions[place] - cost.Until));
            mean += distance / problem.Count;
            (weighted, total) =
                (weighted + (cost.At(_good.Completions[place]) * distance), total + cost.At(_good.Completions[place]));
        }

        // Where the dated jobs gather around q, the same multipliers suit every q if they move with it.
        IEnumerable<double> offsets = problem.Jobs.Where(job => job.Due.Q > 0).Select(job => job.Due.Constant);
        _followsQ = 2 * problem.DueDateSum.Q >= problem.Count && (!problem.HasReleases || offsets.Min() == offsets.Max());

        // Short periods lose little, but each step takes longer, and every parameter multiplies the steps that are needed.
        (ParameterBox<double> range, double duration) = (problem.Range, problem.ShortestTimes.Average());
        Distance = Math.Max(weighted / total, duration);
        double margin = range.IsPoint ? Distance : problem.TotalWork / problem.Machines.Count / 4;
        _begin = _good.Completions.Min() - problem.Durations.Max() - margin;
        _begin = _followsQ ? _begin : Math.Max(problem.Machines.Ready.Min(), _begin);
        _length = _good.Completions.Max() + margin - _begin;
        double affordable = classes * problem.Count * Math.Min(_length, 16 * (mean + duration)) / MostVisits;
        double width = Math.Max(Math.Max(mean / 64, affordable), duration / (range.IsPoint ? 2 : 1));
        Periods = (int)Math.Clamp(_length / width, 16, Math.Max(16, Math.Min((4.0 * problem.Count) + 16, MostPeriods / classes)));
    }

    public int Periods { get; }

    public double Width => _length / Periods;

    /// <summary>How fast the multipliers typically change in time: a job's rate over its duration.</summary>
    public double Slope =>
        _problem.Jobs.Sum(job => job.EarlyRate + job.LateRate + (job.LateFee / Distance)) / _problem.ShortestTimes.Sum() / 2;

    /// <summary>How far from their dates the jobs end that make up the cost.</summary>
    public double Distance { get; }

    /// <summary>Where the first period begins, and how long each is.</summary>
    public (double Begin, double Width) PeriodsFor(in BoxRelaxation relaxation)
    {
        ParameterPoint<double> high = relaxation.Box.High;
        double stretch = relaxation.Stretches ? (high.K - _point.K) * _problem.KScale : 0;
        double length = Math.Max(_length + stretch, Math.Min(_length, 1.25 * _problem.TotalWork / _problem.Machines.Count));
        return (_begin + (_followsQ ? high.Q - _point.Q : 0), length / Periods);
    }

    /// <summary>The multiplier of a job's due date is the slope of its cost.</summary>
    public void SuggestForDueDates(Span<double> multipliers)
    {
        for (int place = 0; place < _problem.Count; place++)
        {
            multipliers[_good.Jobs[place]] = _good.SlopeAt(place, _point);
        }
    }

    /// <summary>
    /// That of a unit of time is what it would cost to delay the jobs after it. A class takes its machines' mean.
    /// </summary>
    public void SuggestForClass(int first, Span<double> multipliers)
    {
        int[] classes = _problem.Machines.ClassOf;
        (double share, double width) = (1.0 / classes.Count(first), _length / Periods);
        for (int place = _problem.Count - 1; place >= 0;)
        {
            (int machine, double sum, double nextStart) = (_good.MachineAt(place), 0, double.PositiveInfinity);
            for (int period = Periods - 1; period >= 0 && classes[machine] == first; period--)
            {
                double time = _begin + ((period + 0.5) * width);
                for (; IsOn(machine, place) && _good.Completions[place] - (Length(place) / 2) > time; place--)
                {
                    bool isBeforeGap = nextStart > _good.Completions[place] + (width / 64);
                    sum = Math.Max(0, (isBeforeGap ? 0 : sum) + _good.SlopeAt(place, _point));
                    nextStart = _good.Completions[place] - Length(place);
                }

                multipliers[period] += time + width > _problem.Machines.Ready[machine] ? share * sum : 0;
            }

            while (IsOn(machine, place))
            {
                place--;
            }
        }
    }

    private bool IsOn(int machine, int place) => place >= 0 && _good.MachineAt(place) == machine;

    private double Length(int place) =>
        _good.SetupAt(place) + _problem.Machines.TimeOn(_good.Jobs[place], _good.MachineAt(place));
}
