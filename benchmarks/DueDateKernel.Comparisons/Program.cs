using System.Text.Json;
using DueDateKernel.Comparisons;

try
{
    bool held = args switch
    {
        ["equal-time", .. var kinds] => AgainstCpSat.OnHardClasses(kinds),
        ["rules", .. var kinds] => AgainstCpSat.OnEachRule(kinds),
        ["shops", .. var kinds] => AgainstCpSat.OnShops(kinds),
        ["peer", var path, .. var kinds] => AgainstPeer.Run(path, kinds),
        ["con", .. var sizes] => AgainstCpSat.OnCon([.. sizes.Select(int.Parse)]),
        ["reach", .. var kinds] => Reach.Run(kinds),
        ["engine", .. var kinds] => AgainstEngine.Run(kinds),
        ["or-library", var seconds, _, ..] => OrLibrary.Run(TimeSpan.FromSeconds(double.Parse(seconds, null)), args[2..]),
        _ => throw new ArgumentException("""
            Prints a Markdown table. The exit status is 1 if a target is missed.

              equal-time [CLASS...]        cost against CP-SAT, with 2 seconds each
              rules [CLASS...]             the same for one general combination under each rule, with 1 second each
              shops [CLASS...]             the same with set-ups, machines, both, and routings
              peer FILE [KIND...]          proofs and times on cases with known optima, against the peer's recorded times
              con [JOBS...]                the plain common due date against CP-SAT, which gets 10 seconds
              reach [CLASS...]             proofs, gaps and times with the default effort
              engine [CLASS...]            each class's own methods beside the general search
              or-library SECONDS FILE...   costs and bounds on OR-Library sch files
            """),
    };
    return held ? 0 : 1;
}
catch (Exception error)
    when (error is ArgumentException or FormatException or IOException or JsonException or KeyNotFoundException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
