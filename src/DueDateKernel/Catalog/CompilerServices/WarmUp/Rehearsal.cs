using System.Diagnostics.CodeAnalysis;
using System.Runtime;
using System.Runtime.CompilerServices;

namespace DueDateKernel.CompilerServices;

/// <summary>Has the runtime compile some work now, so that no later call of it stops for that.</summary>
/// <remarks>
/// A thread stops for two things. One is a method's quick first form, which <see cref="CallGraph"/> makes for all of them. The
/// other is a long loop in that form, which is compiled again on the spot. Only the final form is safe from that. The runtime
/// makes it in the background, in two stages of 30 calls, which it counts only once it has met no new method for 100 ms.
/// </remarks>
internal static class Rehearsal
{
    private const int CallsInRound = 32;

    // Two stages, and one more for a method that only some calls of a step reach.
    private const int Rounds = 3;

    // A process that compiles other code all the while never falls quiet.
    private const int MostPauses = 40;

    // The runtime looks for quiet once in each period, so two must pass. With one processor its period is ten times as long.
    private static TimeSpan Pause => TimeSpan.FromMilliseconds(Environment.ProcessorCount == 1 ? 2100 : 220);

    /// <summary>
    /// The numbers of the steps to run: each once, and then in rounds those that reached new code, with a share of the others
    /// for code that was reached before. There are none in a program that is compiled ahead of time.
    /// </summary>
    /// <param name="count">The number of steps.</param>
    /// <param name="runner">The method that runs them.</param>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "What was trimmed needs no compiling.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It ends before that.")]
    public static IEnumerable<int> Steps(int count, Delegate runner)
    {
        // A project that is set up for native AOT denies dynamic code even while it runs under the JIT.
        if (!RuntimeFeature.IsDynamicCodeCompiled && JitInfo.GetCompiledMethodCount() == 0)
        {
            yield break;
        }

        bool[] reachesNewCode = new bool[count];
        for (int step = 0; step < count; step++)
        {
            long before = JitInfo.GetCompiledMethodCount(currentThread: true);
            yield return step;
            reachesNewCode[step] = JitInfo.GetCompiledMethodCount(currentThread: true) != before;
        }

        CallGraph.Compile(runner.Method);
        AwaitQuiet();
        for (int round = 0; round < Rounds; round++)
        {
            for (int call = 0; call < CallsInRound; call++)
            {
                for (int step = 0; step < count; step++)
                {
                    if (reachesNewCode[step] || step % (4 * CallsInRound) == call)
                    {
                        yield return step;
                    }
                }
            }

            AwaitQuiet();
        }
    }

    private static void AwaitQuiet()
    {
        long count = -1;
        for (int pause = 0; pause < MostPauses && count != JitInfo.GetCompiledMethodCount(); pause++)
        {
            count = JitInfo.GetCompiledMethodCount();
            Thread.Sleep(Pause);
        }
    }
}
