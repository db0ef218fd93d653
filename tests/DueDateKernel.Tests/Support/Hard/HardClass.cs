namespace DueDateKernel.Tests.Support;

public enum HardClass
{
    ConRelease,
    ConJobCosts,
    ConPrecedence,
    SlkEarliness,
    SlkUninterrupted,
    GivenUninterrupted,
    TwkFactorCost,
    TwkFromRelease,
    PpwFromRelease,
}
