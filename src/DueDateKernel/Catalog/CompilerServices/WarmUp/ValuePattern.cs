namespace DueDateKernel.CompilerServices;

/// <summary>The kinds of values for which sorting and arithmetic take different paths.</summary>
internal enum ValuePattern
{
    SmallWhole,
    LargeWhole,
    Fractions,
    Equal,
    FewWithZeros,
    Rising,
    Falling,

    /// <summary>Values that differ only in their last digits, beside a few that are far away.</summary>
    Clustered,

    /// <summary>Values whose products outgrow 64 bits.</summary>
    Huge,
}
