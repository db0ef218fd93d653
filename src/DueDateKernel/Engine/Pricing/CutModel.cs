using DueDateKernel.Numerics;

namespace DueDateKernel.Engine;

/// <summary>
/// Kelley's cutting planes in two parameters: the least of Φ(k, q) + z, where z is at least 0 and at least every cut. Of
/// equal choices it takes the one with the least sum of due dates, then the least k.
/// </summary>
/// <remarks>
/// If the optimum breaks a new constraint, the new optimum lies on that constraint, which leaves one dimension fewer (Seidel).
/// A cost that is convex and piecewise linear has finitely many cuts, so adding broken ones ends at its exact optimum.
/// </remarks>
internal sealed class CutModel<T>(GeneralProblem<T> problem)
    where T : struct, INumber<T>
{
    private static readonly T Two = T.One + T.One;
    private static readonly T Roundings = NumberType<T>.Epsilon * T.CreateChecked(8);

    // A requirement must not be above zero, and a cut not above z.
    private readonly (Plane<T> Plane, bool IsRequirement)[] _rows =
        new (Plane<T>, bool)[Math.Min(64 + (16L * problem.Count), 512)];
    private int _count;
    private Box<T> _box;
    private Plane<T> _highest;

    public Choice<T> Choice { get; private set; }

    /// <summary>z: the highest cut at <see cref="Choice"/>.</summary>
    public T Height => _highest.At(Choice);

    /// <summary>A lower bound on the cost anywhere in the box.</summary>
    public T Value => problem.ParameterCostAt(Choice) + Height;

    public bool IsFull => _count == _rows.Length;

    /// <summary>The work of the last change, in operations.</summary>
    public int Work => 60 + (40 * _count);

    public void Reset(Box<T> box)
    {
        (_box, _count, _rows[0]) = (box, 1, (Plane<T>.Level(T.Zero), false));
        SolveOn(0);
    }

    /// <summary>Adds a cut if the optimum breaks it, and says whether it did.</summary>
    public bool Cut(Plane<T> cut)
    {
        if (IsFull || !cut.Exceeds(_highest, Choice) || Holds(cut))
        {
            return false;
        }

        _rows[_count++] = (cut, false);
        SolveOn(_count - 1);
        return true;
    }

    /// <summary>
    /// Keeps <paramref name="lateness"/> from being positive, which some choice in the box must allow. False if that moved
    /// nothing, so that it was positive by rounding alone.
    /// </summary>
    public bool Require(Plane<T> lateness)
    {
        Choice<T> before = Choice;
        _rows[_count++] = (lateness, true);
        SolveOn(0);
        for (int row = 1; row < _count; row++)
        {
            if (!_rows[row].IsRequirement && _rows[row].Plane.Exceeds(_highest, Choice))
            {
                SolveOn(row);
            }
        }

        // A q that comes from the line of a far longer job has that job's rounding, which can leave a short one late.
        if (lateness.Q < T.Zero && lateness.Exceeds(Plane<T>.Level(T.Zero), Choice))
        {
            Choice = Choice with { Q = Choice.Q - (lateness.At(Choice) / lateness.Q) };
        }

        return Choice != before;
    }

    private static T LeastOfParabola(T slope, T curvature, T low, T high) =>
        curvature > T.Zero ? T.Max(low, T.Min(-slope / curvature, high)) : slope < T.Zero ? high : low;

    // Zero where the two cancel to within rounding, so that parallel lines and ties are seen as such.
    private static T Difference(T left, T right) =>
        !NumberType<T>.IsExact && T.Abs(left - right) <= Roundings * (T.Abs(left) + T.Abs(right)) ? T.Zero : left - right;

    // Rounding can make the optimum seem to break a cut that it already lies on.
    private bool Holds(Plane<T> cut) => !NumberType<T>.IsExact && _rows.AsSpan(0, _count).Contains((cut, false));

    // The optimum with z on one cut, under all requirements and the cuts before it.
    private void SolveOn(int cut)
    {
        _highest = _rows[cut].Plane;
        Plane<T> slopes = problem.Slopes + _highest;
        Choice = new(
            LeastOfParabola(slopes.K, Two * problem.KCost.Squared, _box.Low.K, _box.High.K),
            LeastOfParabola(slopes.Q, Two * problem.QCost.Squared, _box.Low.Q, _box.High.Q));
        for (int row = _count - 1; row >= 0; row--)
        {
            if (Binds(row, cut) && _rows[row].Plane.Exceeds(Ceiling(row), Choice) && Excess(row) is { IsLevel: false } line)
            {
                Choice = SolveAlong(line, slopes, row, cut);
            }
        }
    }

    private bool Binds(int row, int cut) => row < cut || _rows[row].IsRequirement;

    private Plane<T> Ceiling(int row) => _rows[row].IsRequirement ? _rows[0].Plane : _highest;

    private Plane<T> Excess(int row) => _rows[row].Plane - Ceiling(row);

    // The optimum where a line is zero, under the rows after `first`. It moves along k and solves for q, unless the line
    // is too steep for that: then the two change places.
    private Choice<T> SolveAlong(Plane<T> line, Plane<T> slopes, int first, int cut)
    {
        bool swaps = T.Abs(line.K) > T.Abs(line.Q) * problem.LongestDuration;
        Plane<T> Turn(Plane<T> plane) => swaps ? new(plane.Constant, plane.Q, plane.K) : plane;
        Choice<T> TurnChoice(Choice<T> choice) => swaps ? new(choice.Q, choice.K) : choice;

        line = Turn(line);
        line = line.Q < T.Zero ? T.Zero - line : line;
        T SlopeOf(Plane<T> turned) => Difference(turned.K * line.Q, turned.Q * line.K);

        (Choice<T> least, Choice<T> greatest) = (TurnChoice(_box.Low), TurnChoice(_box.High));
        (T low, T high) = (least.K, greatest.K);
        void Restrict(Plane<T> turned)
        {
            if (SlopeOf(turned) is var slope && !T.IsZero(slope))
            {
                T limit = ((turned.Q * line.Constant) - (turned.Constant * line.Q)) / slope;
                (low, high) = slope > T.Zero ? (low, T.Min(high, limit)) : (T.Max(low, limit), high);
            }
        }

        Restrict(new(least.Q, T.Zero, -T.One));
        Restrict(new(-greatest.Q, T.Zero, T.One));
        for (int row = first + 1; row < _count; row++)
        {
            if (Binds(row, cut))
            {
                Restrict(Turn(Excess(row)));
            }
        }

        Choice<T> squares = TurnChoice(new(problem.KCost.Squared, problem.QCost.Squared));
        T bend = Two * squares.Q * line.K / line.Q;
        T curvature = (Two * squares.K * line.Q) + (bend * line.K);
        T descent = SlopeOf(Turn(slopes)) + (bend * line.Constant);
        if (T.IsZero(curvature) && T.IsZero(descent))
        {
            descent = SlopeOf(Turn(problem.Promise));
            descent = T.IsZero(descent) ? SlopeOf(Turn(new(T.Zero, T.One, T.Zero))) : descent;
        }

        T along = LeastOfParabola(descent, curvature, low, high);
        return _box.Clamp(TurnChoice(new(along, -(line.Constant + (line.K * along)) / line.Q)));
    }
}
