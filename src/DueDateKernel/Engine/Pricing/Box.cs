namespace DueDateKernel.Engine;

/// <summary>A closed range for each parameter. One that the rule does not have ranges over zero alone.</summary>
internal readonly record struct Box<T>(Choice<T> Low, Choice<T> High)
    where T : struct, INumber<T>
{
    private static readonly T Two = T.One + T.One;

    public T KWidth => High.K - Low.K;

    public T QWidth => High.Q - Low.Q;

    public bool IsPoint => Low == High;

    public Choice<T> Middle => new((Low.K + High.K) / Two, (Low.Q + High.Q) / Two);

    public Choice<T> Clamp(Choice<T> choice) =>
        new(T.Max(Low.K, T.Min(choice.K, High.K)), T.Max(Low.Q, T.Min(choice.Q, High.Q)));

    public (Box<T> Lower, Box<T> Upper) Halve(bool alongK) => alongK
        ? (new(Low, High with { K = Middle.K }), new(Low with { K = Middle.K }, High))
        : (new(Low, High with { Q = Middle.Q }), new(Low with { Q = Middle.Q }, High));
}
