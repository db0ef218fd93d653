namespace DueDateKernel.Files;

/// <summary>The order of day, month and year in a date such as <c>3/4/27</c>.</summary>
public enum DateOrder
{
    /// <summary>Day, month, year: 3 April 2027.</summary>
    Dmy,

    /// <summary>Month, day, year: 4 March 2027.</summary>
    Mdy,

    /// <summary>Year, month, day: 27 April 2003.</summary>
    Ymd,
}
