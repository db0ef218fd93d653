namespace DueDateKernel;

/// <summary>How the due date of a job with duration p and release r follows from the parameters.</summary>
public enum Rule
{
    /// <summary>One common due date d.</summary>
    Con,

    /// <summary>Equal slack: r + p + q.</summary>
    Slk,

    /// <summary>Total work: k·p.</summary>
    Twk,

    /// <summary>A power of the work: k·p^c.</summary>
    TwkPower,

    /// <summary>Processing plus wait: k·p + q.</summary>
    Ppw,

    /// <summary>Each job brings its own due date.</summary>
    Given,

    /// <summary>A date of its own for each job, which costs γ for each unit beyond r and the free lead time.</summary>
    Dif,
}
