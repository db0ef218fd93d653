using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>Where a method that works in doubles hands in its orders and bounds, in the units of its own problem.</summary>
internal interface IOrderJudge
{
    Budget Budget { get; }

    /// <summary>The best order so far.</summary>
    ReadOnlySpan<int> Order { get; }

    /// <summary>A true bound above this shows that nothing under it beats the best schedule.</summary>
    double Cutoff { get; }

    /// <summary>Times an order that keeps the arcs, chooses its parameters, and keeps it if it is the best.</summary>
    void Offer(ReadOnlySpan<int> order);

    /// <summary>Takes a lower bound on every schedule. One above <see cref="Cutoff"/> is a proof, and stops the budget.</summary>
    void Raise(double bound);
}
