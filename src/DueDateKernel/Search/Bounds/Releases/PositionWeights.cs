using DueDateKernel.Rules;

namespace DueDateKernel.Search;

/// <summary>
/// The cost of an order with releases, as Σ w·p + Σ v·C over its places, C being the earliest completions. The first u
/// jobs, for the least u with (n − u)β ≤ nγ, close up to the u-th: only its completion counts, and their durations.
/// </summary>
/// <param name="OfDuration">w, which is zero after the u-th place.</param>
/// <param name="OfCompletion">v, which is zero before the u-th place.</param>
/// <param name="ClosedUp">u.</param>
/// <param name="Early">How many jobs are early or on time. d is the u-th completion, less the places between these and u.</param>
internal sealed record PositionWeights<T>(T[] OfDuration, T[] OfCompletion, int ClosedUp, int Early)
    where T : struct, INumber<T>
{
    public static PositionWeights<T> For(int jobCount, T earlinessCost, T tardinessCost, T dueDateCost)
    {
        (T[] ofDuration, T[] ofCompletion) = (new T[jobCount], new T[jobCount]);
        (T rate, int closedUp) = (T.CreateChecked(jobCount) * dueDateCost, 0);
        for (int place = 0; place < jobCount; place++)
        {
            T fromHere = T.CreateChecked(jobCount - place) * tardinessCost;
            T afterHere = T.CreateChecked(jobCount - place - 1) * tardinessCost;
            (ofDuration[place], ofCompletion[place]) = (T.Zero, tardinessCost);
            if (fromHere > rate)
            {
                ofDuration[place] = T.Min(T.CreateChecked(place) * earlinessCost, fromHere - rate);
                ofCompletion[place] = afterHere > rate ? T.Zero : rate - afterHere;
                closedUp++;
            }
        }

        int early = ConSolver.Weights(jobCount, earlinessCost, tardinessCost, dueDateCost).FrontCount(jobCount);
        return new(ofDuration, ofCompletion, closedUp, early);
    }

    public PositionWeights<double> ToDoubles() =>
        new(Rounding.ToDoubles(OfDuration), Rounding.ToDoubles(OfCompletion), ClosedUp, Early);
}
