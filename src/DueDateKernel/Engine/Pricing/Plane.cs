using DueDateKernel.Numerics;

namespace DueDateKernel.Engine;

/// <summary>A choice of the two parameters that every linear rule is made of. The common due date is a q.</summary>
internal readonly record struct Choice<T>(T K, T Q)
    where T : struct, INumber<T>
{
    public Choice<double> ToDoubles() => new(double.CreateSaturating(K), double.CreateSaturating(Q));
}

/// <summary>A linear function of the parameters: a due date, a lateness, or a cost that is nowhere above the true one.</summary>
internal readonly record struct Plane<T>(T Constant, T K, T Q)
    where T : struct, INumber<T>
{
    private static readonly T Roundings = NumberType<T>.Epsilon * T.CreateChecked(4);

    public bool IsLevel => T.IsZero(K) && T.IsZero(Q);

    public static Plane<T> operator +(Plane<T> left, Plane<T> right) =>
        new(left.Constant + right.Constant, left.K + right.K, left.Q + right.Q);

    public static Plane<T> operator -(Plane<T> left, Plane<T> right) =>
        new(left.Constant - right.Constant, left.K - right.K, left.Q - right.Q);

    public static Plane<T> operator -(T left, Plane<T> right) => new(left - right.Constant, -right.K, -right.Q);

    public static Plane<T> operator -(Plane<T> left, T right) => left with { Constant = left.Constant - right };

    public static Plane<T> operator *(T factor, Plane<T> plane) =>
        new(factor * plane.Constant, factor * plane.K, factor * plane.Q);

    public static Plane<T> Level(T value) => new(value, T.Zero, T.Zero);

    public T At(Choice<T> choice) => Constant + (K * choice.K) + (Q * choice.Q);

    /// <summary>How far rounding can have moved the value at <paramref name="choice"/>.</summary>
    public T ErrorAt(Choice<T> choice) =>
        NumberType<T>.IsExact ? T.Zero : Roundings * (T.Abs(Constant) + T.Abs(K * choice.K) + T.Abs(Q * choice.Q));

    /// <summary>Whether it lies above <paramref name="other"/> by more than rounding explains.</summary>
    public bool Exceeds(Plane<T> other, Choice<T> choice) =>
        At(choice) - other.At(choice) > ErrorAt(choice) + other.ErrorAt(choice);

    public T LeastIn(Box<T> box) => At(new(K > T.Zero ? box.Low.K : box.High.K, Q > T.Zero ? box.Low.Q : box.High.Q));

    public T GreatestIn(Box<T> box) => At(new(K > T.Zero ? box.High.K : box.Low.K, Q > T.Zero ? box.High.Q : box.Low.Q));
}
