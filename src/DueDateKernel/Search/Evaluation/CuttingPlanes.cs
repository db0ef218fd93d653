using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// Kelley's cutting planes in two parameters: the least of Φ(k, q) + z, where z is at least 0 and at least every cut. Of
/// equal points it takes the one with the least sum of due dates, then the least k.
/// </summary>
/// <remarks>
/// If the optimum breaks a new constraint, the new optimum lies on that constraint, which leaves one dimension fewer (Seidel).
/// A cost that is convex and piecewise linear has finitely many cuts, so adding broken ones ends at its exact optimum.
/// </remarks>
internal sealed class CuttingPlanes<T>(SearchProblem<T> problem)
    where T : struct, INumber<T>
{
    private static readonly T Two = T.One + T.One;
    private static readonly T Roundings = NumberType<T>.Epsilon * T.CreateChecked(8);

    // A requirement must not be above zero, and a cut not above z.
    private readonly (AffineFunction<T> Function, bool IsRequirement)[] _rows =
        new (AffineFunction<T>, bool)[Math.Min(64 + (16L * problem.Count), 512)];
    private readonly AffineFunction<T> _slopes = SlopesOf(problem);
    private int _count;
    private ParameterBox<T> _box;
    private AffineFunction<T> _highest;

    public ParameterPoint<T> Point { get; private set; }

    /// <summary>z: the highest cut at <see cref="Point"/>.</summary>
    public T Height => _highest.At(Point);

    /// <summary>A lower bound on the cost anywhere in the box.</summary>
    public T Value => problem.ParameterCostAt(Point) + Height;

    public bool IsFull => _count == _rows.Length;

    /// <summary>The work of the last change, in operations.</summary>
    public int Work => 60 + (40 * _count);

    public void Reset(ParameterBox<T> box)
    {
        (_box, _count, _rows[0]) = (box, 1, (AffineFunction<T>.Zero, false));
        SolveOn(0);
    }

    /// <summary>Adds a cut if the optimum breaks it, and says whether it did.</summary>
    public bool Cut(AffineFunction<T> cut)
    {
        if (IsFull || !cut.Exceeds(_highest, Point) || Holds(cut))
        {
            return false;
        }

        _rows[_count++] = (cut, false);
        SolveOn(_count - 1);
        return true;
    }

    /// <summary>
    /// Keeps <paramref name="lateness"/> from being positive, which some point in the box must allow. False if that moved
    /// nothing, so that it was positive by rounding alone.
    /// </summary>
    public bool Require(AffineFunction<T> lateness)
    {
        ParameterPoint<T> before = Point;
        _rows[_count++] = (lateness, true);
        SolveOn(0);
        for (int row = 1; row < _count; row++)
        {
            if (!_rows[row].IsRequirement && _rows[row].Function.Exceeds(_highest, Point))
            {
                SolveOn(row);
            }
        }

        // A q that comes from the line of a far longer job has that job's rounding, which can leave a short one late.
        if (lateness.Q < T.Zero && lateness.Exceeds(AffineFunction<T>.Zero, Point))
        {
            Point = Point with { Q = Point.Q - (lateness.At(Point) / lateness.Q) };
        }

        return Point != before;
    }

    // The slopes of Φ at zero. Rounding tilts a level stretch of a sum either way, and a tilt that is just greater leads to its
    // early end.
    private static AffineFunction<T> SlopesOf(SearchProblem<T> problem)
    {
        T tilt = problem.IsSum ? NumberType<T>.Epsilon * T.CreateChecked(64) * problem.MeanRate : T.Zero;
        T alongQ = problem.QCost.Linear + (Two * problem.QCost.Squared * problem.QOrigin);
        return new AffineFunction<T>(T.Zero, problem.KCost.Linear, alongQ) + (tilt * problem.DueDateSum);
    }

    private static T LeastOfParabola(T slope, T curvature, T low, T high) =>
        curvature > T.Zero ? T.Max(low, T.Min(-slope / curvature, high)) : slope < T.Zero ? high : low;

    // Zero where the two cancel to within rounding, so that parallel lines and ties are seen as such.
    private static T Difference(T left, T right) =>
        !NumberType<T>.IsExact && T.Abs(left - right) <= Roundings * (T.Abs(left) + T.Abs(right)) ? T.Zero : left - right;

    // Rounding can make the optimum seem to break a cut that it already lies on.
    private bool Holds(AffineFunction<T> cut) => !NumberType<T>.IsExact && _rows.AsSpan(0, _count).Contains((cut, false));

    // The optimum with z on one cut, under all requirements and the cuts before it.
    private void SolveOn(int cut)
    {
        _highest = _rows[cut].Function;
        AffineFunction<T> slopes = _slopes + _highest;
        Point = new(
            LeastOfParabola(slopes.K, Two * problem.KCost.Squared, _box.Low.K, _box.High.K),
            LeastOfParabola(slopes.Q, Two * problem.QCost.Squared, _box.Low.Q, _box.High.Q));
        for (int row = _count - 1; row >= 0; row--)
        {
            if (Binds(row, cut) && _rows[row].Function.Exceeds(Ceiling(row), Point) && Excess(row) is { IsConstant: false } line)
            {
                Point = SolveAlong(line, slopes, row, cut);
            }
        }
    }

    private bool Binds(int row, int cut) => row < cut || _rows[row].IsRequirement;

    private AffineFunction<T> Ceiling(int row) => _rows[row].IsRequirement ? _rows[0].Function : _highest;

    private AffineFunction<T> Excess(int row) => _rows[row].Function - Ceiling(row);

    // The optimum where a line is zero, under the rows after `first`. It moves along k and solves for q, unless the line
    // is too steep for that: then the two change places.
    private ParameterPoint<T> SolveAlong(AffineFunction<T> line, AffineFunction<T> slopes, int first, int cut)
    {
        bool swaps = T.Abs(line.K) > T.Abs(line.Q) * problem.KScale;
        AffineFunction<T> Swap(AffineFunction<T> function) => swaps ? new(function.Constant, function.Q, function.K) : function;
        ParameterPoint<T> SwapPoint(ParameterPoint<T> point) => swaps ? new(point.Q, point.K) : point;

        line = Swap(line);
        line = line.Q < T.Zero ? T.Zero - line : line;
        T SlopeOf(AffineFunction<T> swapped) => Difference(swapped.K * line.Q, swapped.Q * line.K);

        (ParameterPoint<T> least, ParameterPoint<T> greatest) = (SwapPoint(_box.Low), SwapPoint(_box.High));
        (T low, T high) = (least.K, greatest.K);
        void Restrict(AffineFunction<T> swapped)
        {
            if (SlopeOf(swapped) is var slope && !T.IsZero(slope))
            {
                T limit = ((swapped.Q * line.Constant) - (swapped.Constant * line.Q)) / slope;
                (low, high) = slope > T.Zero ? (low, T.Min(high, limit)) : (T.Max(low, limit), high);
            }
        }

        Restrict(new(least.Q, T.Zero, -T.One));
        Restrict(new(-greatest.Q, T.Zero, T.One));
        for (int row = first + 1; row < _count; row++)
        {
            if (Binds(row, cut))
            {
                Restrict(Swap(Excess(row)));
            }
        }

        ParameterPoint<T> squares = SwapPoint(new(problem.KCost.Squared, problem.QCost.Squared));
        T bend = Two * squares.Q * line.K / line.Q;
        T curvature = (Two * squares.K * line.Q) + (bend * line.K);
        T descent = SlopeOf(Swap(slopes)) + (bend * line.Constant);
        if (T.IsZero(curvature) && T.IsZero(descent))
        {
            descent = SlopeOf(Swap(problem.Promise));
            descent = T.IsZero(descent) ? SlopeOf(Swap(new(T.Zero, T.One, T.Zero))) : descent;
        }

        T along = LeastOfParabola(descent, curvature, low, high);
        return _box.Clamp(SwapPoint(new(along, -(line.Constant + (line.K * along)) / line.Q)));
    }
}
