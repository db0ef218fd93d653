using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>The least of some costs, the job that it came by, and the next least. One of the two avoids any given job.</summary>
internal struct BestTwo
{
    public double Best;
    public double Second;
    public double Via;

    public static BestTwo None =>
        new() { Best = double.PositiveInfinity, Second = double.PositiveInfinity, Via = double.PositiveInfinity };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Avoiding(double job) => Branchless.IfEqual(Via, job, Second, Best);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(double cost, double via)
    {
        Via = Branchless.IfLess(cost, Best, via, Via);
        Second = double.MinNative(Second, double.MaxNative(Best, cost));
        Best = double.MinNative(Best, cost);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly BestTwo Plus(double cost) => new() { Best = Best + cost, Second = Second + cost, Via = Via };
}
