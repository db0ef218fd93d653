namespace DueDateKernel.Rules;

/// <summary>F + qCost·q.</summary>
internal readonly struct LinearTradeOff<T> : ITradeOff<T>
    where T : struct, INumber<T>
{
    private readonly T _qCost;

    public LinearTradeOff(T qCost)
    {
        Require.Cost(qCost);
        _qCost = qCost;
    }

    public T At(T earliness, T q) => earliness + (_qCost * q);
}
