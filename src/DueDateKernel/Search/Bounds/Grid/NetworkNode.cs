using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>A job that ends at a certain time. Its links are those from the previous node's LinksEnd up to its own.</summary>
internal struct NetworkNode
{
    public int Job;
    public int End;
    public int LinksEnd;
    public double Cost;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double CostAt(GridMultipliers multipliers) => Cost + multipliers[Job].At(End);
}
