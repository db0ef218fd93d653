using System.Runtime;
using System.Runtime.CompilerServices;

namespace DueDateKernel.CompilerServices;

/// <summary>Repeats work until the runtime has nothing left to compile for it.</summary>
/// <remarks>
/// One call is not enough. It leaves a method in its quick first form, and a long loop in that form stops to be compiled again,
/// on the calling thread. Only the final form is safe. The runtime makes that in the background, in two stages, each after 30
/// calls, and it counts calls only once it has met no new method for 100 ms.
/// </remarks>
internal static class Rehearsal
{
    private const int CallsInRound = 32;

    // A process that compiles other code all the while never falls quiet.
    private const int MostRounds = 8;
    private const int MostPauses = 40;

    // The runtime looks for quiet once in each period, so two must pass. With one processor its period is ten times as long.
    private static TimeSpan Pause => TimeSpan.FromMilliseconds(Environment.ProcessorCount == 1 ? 2100 : 220);

    /// <summary>Runs <paramref name="work"/> as often as it takes.</summary>
    [MethodImpl(MethodImplOptions.NoOptimization)]
    public static void Repeat(Action work)
    {
        foreach (int _ in Steps(1))
        {
            work();
        }
    }

    /// <summary>
    /// The numbers of the steps to run: each once, and then in rounds those that reached new code, with a share of the others
    /// for code that was reached before. There are none in a program that is compiled ahead of time.
    /// </summary>
    public static IEnumerable<int> Steps(int count)
    {
        // A project that is set up for native AOT denies dynamic code even while it runs under the JIT.
        if (!RuntimeFeature.IsDynamicCodeCompiled && JitInfo.GetCompiledMethodCount() == 0)
        {
            yield break;
        }

        bool[] reachesNewCode = new bool[count];
        for (int round = 0; round <= MostRounds; round++)
        {
            long before = JitInfo.GetCompiledMethodCount();
            for (int call = 0; call < (round == 0 ? 1 : CallsInRound); call++)
            {
                for (int step = 0; step < count; step++)
                {
                    if (round == 0 || count == 1 || reachesNewCode[step] || step % (4 * CallsInRound) == call)
                    {
                        long own = JitInfo.GetCompiledMethodCount(currentThread: true);
                        yield return step;
                        reachesNewCode[step] |= JitInfo.GetCompiledMethodCount(currentThread: true) != own;
                    }
                }
            }

            if (CountWhenQuiet() == before && round > 0)
            {
                yield break;
            }
        }
    }

    private static long CountWhenQuiet()
    {
        long count = -1;
        for (int pause = 0; pause < MostPauses && count != JitInfo.GetCompiledMethodCount(); pause++)
        {
            count = JitInfo.GetCompiledMethodCount();
            Thread.Sleep(Pause);
        }

        return count;
    }
}
