namespace DueDateKernel;

/// <summary>What the times of a problem count.</summary>
public enum TimeUnit
{
    /// <summary>Seconds.</summary>
    Seconds,

    /// <summary>Minutes.</summary>
    Minutes,

    /// <summary>Hours.</summary>
    Hours,

    /// <summary>Working days.</summary>
    Days,

    /// <summary>Working weeks.</summary>
    Weeks,
}
