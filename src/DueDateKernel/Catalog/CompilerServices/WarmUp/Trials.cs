using System.ComponentModel;
using System.Diagnostics;
using System.Runtime;
using System.Runtime.CompilerServices;

namespace DueDateKernel.CompilerServices;

/// <summary>For a generated <c>WarmUp</c>: the made-up problems that it solves, so that their paths are compiled.</summary>
/// <typeparam name="T">The number type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Trials<T>
    where T : struct, INumber<T>
{
    private const int Rounds = 24;

    private static readonly ValuePattern[] Patterns = Enum.GetValues<ValuePattern>();

    // Short lists have kernels or straight-line code for single sizes.
    private static readonly int[] DirectSizes = [.. Enumerable.Range(0, 18), 32, 33, 64, 65, 129, 256];
    private static readonly int[] SearchSizes = [4, 12];

    // The runtime compiles a loop again on the calling thread once it has often run a thousand turns, unless the method has been
    // called so often that it was optimised in the background.
    private static readonly int[] RoundSizes = [1050, 20, 20, 20, 20];

    // A class that has run for this long, compiling aside, has turned its loops often enough.
    private static readonly TimeSpan TimeToRun = TimeSpan.FromMilliseconds(120);

    // On a slow or busy machine the repeats are cut short, so that start-up is not.
    private static readonly TimeSpan TimeForClass = TimeSpan.FromMilliseconds(400), TimeForAll = TimeSpan.FromSeconds(4.2);

    private readonly Stopwatch _watch = Stopwatch.StartNew();
    private readonly List<Class> _classes = [];
    private readonly Workspace<T> _workspace = new(new WorkspaceSize(1, 1));

    /// <summary>Begins with no problems.</summary>
    /// <param name="warmUp">The method that solves them.</param>
    public Trials(Delegate warmUp) => ArgumentNullException.ThrowIfNull(warmUp);

    // A project that is set up for native AOT denies dynamic code even while it runs under the JIT.
    internal static bool AreNeeded => RuntimeFeature.IsDynamicCodeCompiled || JitInfo.GetCompiledMethodCount() > 0;

    /// <summary>Adds problems of a class, in several sizes and patterns of values.</summary>
    /// <param name="rule">Its rule.</param>
    /// <param name="objective">Its objective.</param>
    /// <param name="features">Its features.</param>
    /// <param name="searches">Whether its solver takes search options.</param>
    /// <param name="sharesSolver">Whether many others do too, so that a few problems of each are enough.</param>
    /// <param name="minJobs">The least number of jobs.</param>
    /// <param name="maxJobs">The largest number of jobs.</param>
    public void Add(
        Rule rule,
        Objective objective,
        ProblemFeatures features,
        bool searches = false,
        bool sharesSolver = false,
        int minJobs = 0,
        int maxJobs = int.MaxValue)
    {
        Require.FitNumberType<T>();

        // Some classes take search options although their method is polynomial.
        bool IsPolynomial(ProblemClass known) => known is { IsNpHard: false, Family: null }
            && (known.Rule, known.Objective, known.Features) == (rule, objective, features);
        bool isDirect = !sharesSolver && (!searches || DueDates.Classes.Any(IsPolynomial));
        _classes.Add(new(_classes.Count, rule, objective, features, isDirect, minJobs, maxJobs));
    }

    /// <summary>Goes through the problems. There are none in a program that is compiled ahead of time.</summary>
    public IEnumerator<Trial<T>> GetEnumerator()
    {
        TimeSpan Running() => _watch.Elapsed - JitInfo.GetCompilationTime(currentThread: true);

        TimeSpan[] spent = new TimeSpan[_classes.Count];
        foreach ((int seed, (Class added, int size)) in (AreNeeded ? EverySize().Concat(Repeats(spent)) : []).Index())
        {
            TimeSpan before = Running();
            yield return Make(added, size, seed);
            spent[added.Index] += Running() - before;
        }
    }

    private IEnumerable<(Class Of, int Size)> EverySize() =>
        from added in _classes
        from size in added.IsDirect ? DirectSizes : SearchSizes
        from copy in Enumerable.Range(0, !added.IsDirect ? 1 : added.Features == ProblemFeatures.None ? Patterns.Length : 2)
        select (added, size);

    private IEnumerable<(Class Of, int Size)> Repeats(TimeSpan[] spent) =>
        from round in Enumerable.Range(0, Rounds)
        from added in _classes
        where added.IsDirect && spent[added.Index] < TimeToRun
        where _watch.Elapsed < TimeForAll && _watch.Elapsed < TimeForClass * _classes.Count
        from size in RoundSizes
        select (added, size);

    private Trial<T> Make(Class added, int size, int seed)
    {
        TrialProblems<T> problems = new(seed, Math.Clamp(size, added.MinJobs, added.MaxJobs), Patterns[seed % Patterns.Length]);
        return new(added.Index, problems.Of(added.Rule, added.Objective, added.Features), seed, _workspace);
    }

    private sealed record Class(
        int Index, Rule Rule, Objective Objective, ProblemFeatures Features, bool IsDirect, int MinJobs, int MaxJobs);
}
