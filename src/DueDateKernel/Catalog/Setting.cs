namespace DueDateKernel.Catalog;

/// <summary>
/// The numbers of a problem that belong to no job, in the order in which solvers take them. Each is named as the property
/// of the problem and of the attribute that sets it.
/// </summary>
internal enum Setting
{
    EarlinessCost,
    TardinessCost,
    DueDateCost,
    KCost,
    KSquaredCost,
    QCost,
    QSquaredCost,
    CCost,
    CMax,
    Eta,
}
