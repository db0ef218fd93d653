using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>Values of the two parameters that every linear rule is made of. The common due date is a q.</summary>
internal readonly record struct ParameterPoint<T>(T K, T Q)
    where T : struct, INumber<T>;

/// <summary>An affine function of the parameters: a due date, a lateness, or a cost that is nowhere above the true one.</summary>
internal readonly record struct AffineFunction<T>(T Constant, T K, T Q)
    where T : struct, INumber<T>
{
    private static readonly T Roundings = NumberType<T>.Epsilon * T.CreateChecked(4);

    public static AffineFunction<T> Zero => Of(T.Zero);

    public bool IsConstant => T.IsZero(K) && T.IsZero(Q);

    public static AffineFunction<T> operator +(AffineFunction<T> left, AffineFunction<T> right) =>
        new(left.Constant + right.Constant, left.K + right.K, left.Q + right.Q);

    public static AffineFunction<T> operator -(AffineFunction<T> left, AffineFunction<T> right) =>
        new(left.Constant - right.Constant, left.K - right.K, left.Q - right.Q);

    public static AffineFunction<T> operator -(T left, AffineFunction<T> right) => new(left - right.Constant, -right.K, -right.Q);

    public static AffineFunction<T> operator -(AffineFunction<T> left, T right) => left with { Constant = left.Constant - right };

    public static AffineFunction<T> operator *(T factor, AffineFunction<T> function) =>
        new(factor * function.Constant, factor * function.K, factor * function.Q);

    public static AffineFunction<T> Of(T value) => new(value, T.Zero, T.Zero);

    public T At(ParameterPoint<T> point) => Constant + (K * point.K) + (Q * point.Q);

    /// <summary>How far rounding can have moved the value at <paramref name="point"/>.</summary>
    public T ErrorAt(ParameterPoint<T> point) =>
        NumberType<T>.IsExact ? T.Zero : Roundings * (T.Abs(Constant) + T.Abs(K * point.K) + T.Abs(Q * point.Q));

    /// <summary>Whether it lies above <paramref name="other"/> by more than rounding explains.</summary>
    public bool Exceeds(AffineFunction<T> other, ParameterPoint<T> point) =>
        At(point) - other.At(point) > ErrorAt(point) + other.ErrorAt(point);

    public T LeastIn(ParameterBox<T> box) => At(new(K > T.Zero ? box.Low.K : box.High.K, Q > T.Zero ? box.Low.Q : box.High.Q));

    public T GreatestIn(ParameterBox<T> box) => At(new(K > T.Zero ? box.High.K : box.Low.K, Q > T.Zero ? box.High.Q : box.Low.Q));
}
