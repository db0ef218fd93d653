using DueDateKernel.Comparisons;

try
{
    bool held = args switch
    {
        ["equal-time", .. var kinds] => AgainstCpSat.AtEqualTime(kinds),
        ["con", .. var sizes] => AgainstCpSat.OnCon([.. sizes.Select(int.Parse)]),
        ["reach", .. var kinds] => Reach.Run(kinds),
        ["or-library", var seconds, _, ..] => OrLibrary.Run(TimeSpan.FromSeconds(double.Parse(seconds, null)), args[2..]),
        _ => throw new ArgumentException("""
            Prints a Markdown table. The exit status is 1 if a target is missed.

              equal-time [CLASS...]        cost against CP-SAT, with 2 seconds each
              con [JOBS...]                the plain common due date against CP-SAT, which gets 10 seconds
              reach [CLASS...]             proofs, gaps and times with the default effort
              or-library SECONDS FILE...   costs and bounds on OR-Library sch files
            """),
    };
    return held ? 0 : 1;
}
catch (Exception error) when (error is ArgumentException or FormatException or IOException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
