using Fractions;

namespace DueDateKernel.Benchmarks;

/// <summary>Lets <see cref="TextbookCon{T}"/> run on the Fractions package, whose type has no generic-math interfaces.</summary>
internal readonly record struct PackagedFraction(Fraction Value)
    : IComparable<PackagedFraction>,
      IComparisonOperators<PackagedFraction, PackagedFraction, bool>,
      IAdditionOperators<PackagedFraction, PackagedFraction, PackagedFraction>,
      IMultiplyOperators<PackagedFraction, PackagedFraction, PackagedFraction>
{
    public static PackagedFraction operator +(PackagedFraction left, PackagedFraction right) => new(left.Value + right.Value);

    public static PackagedFraction operator *(PackagedFraction left, PackagedFraction right) => new(left.Value * right.Value);

    public static bool operator <(PackagedFraction left, PackagedFraction right) => left.Value < right.Value;

    public static bool operator >(PackagedFraction left, PackagedFraction right) => left.Value > right.Value;

    public static bool operator <=(PackagedFraction left, PackagedFraction right) => left.Value <= right.Value;

    public static bool operator >=(PackagedFraction left, PackagedFraction right) => left.Value >= right.Value;

    public int CompareTo(PackagedFraction other) => Value.CompareTo(other.Value);
}
