namespace DueDateKernel.Search;

/// <summary>A closed range for each parameter. One that the rule does not have ranges over zero alone.</summary>
internal readonly record struct ParameterBox<T>(ParameterPoint<T> Low, ParameterPoint<T> High)
    where T : struct, INumber<T>
{
    private static readonly T Two = T.One + T.One;

    public T KWidth => High.K - Low.K;

    public T QWidth => High.Q - Low.Q;

    public bool IsPoint => Low == High;

    public ParameterPoint<T> Middle => new((Low.K + High.K) / Two, (Low.Q + High.Q) / Two);

    public ParameterPoint<T> Clamp(ParameterPoint<T> point) =>
        new(T.Max(Low.K, T.Min(point.K, High.K)), T.Max(Low.Q, T.Min(point.Q, High.Q)));

    public (ParameterBox<T> Lower, ParameterBox<T> Upper) Halve(bool alongK) => alongK
        ? (new(Low, High with { K = Middle.K }), new(Low with { K = Middle.K }, High))
        : (new(Low, High with { Q = Middle.Q }), new(Low with { Q = Middle.Q }, High));
}
