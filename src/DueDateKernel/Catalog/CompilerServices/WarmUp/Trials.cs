using System.ComponentModel;
using DueDateKernel.Sequencing;

namespace DueDateKernel.CompilerServices;

/// <summary>For a generated <c>WarmUp</c>: the problems that it solves, for as long as the runtime needs.</summary>
/// <typeparam name="T">The number type.</typeparam>
/// <param name="warmUp">The method that solves them. All that it can call is compiled.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Trials<T>(Delegate warmUp)
    where T : struct, INumber<T>
{
    private static readonly ValuePattern[] Patterns = Enum.GetValues<ValuePattern>();

    // Without features a class has kernels or straight-line code for single sizes, and is quick enough for a long list.
    private static readonly int[] PlainSizes = [.. Enumerable.Range(0, 18), 32, 33, 64, 65, 129, 256, PrimitivePaths.ValueCount];
    private static readonly int[] DirectSizes = [0, 1, 2, 3, 4, 5, 8, 9, 13, 17, 33, 65, 130, 256];
    private static readonly int[] SearchSizes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 18, 26, 40, 70];

    private readonly List<Func<Trial<T>>> _trials = [];
    private readonly Workspace<T> _workspace = new(new WorkspaceSize(1, 1));
    private int _classes;

    /// <summary>Adds problems of a class, in every size that matters and every pattern.</summary>
    /// <param name="rule">Its rule.</param>
    /// <param name="objective">Its objective.</param>
    /// <param name="features">Its features.</param>
    /// <param name="searches">Whether its solver takes search options.</param>
    /// <param name="sharesSolver">Whether many others do too, so that a few patterns of each are enough.</param>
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
        int index = _classes++;
        int[] sizes = searches ? SearchSizes : (features & ~ProblemFeatures.EqualDurations) == 0 ? PlainSizes : DirectSizes;
        foreach (int size in sizes.Select(size => Math.Clamp(size, minJobs, maxJobs)).Distinct())
        {
            foreach (int seed in Enumerable.Range(_trials.Count, sharesSolver ? 2 : Patterns.Length))
            {
                ValuePattern pattern = Patterns[seed % Patterns.Length];
                Problem<T> Make() => new TrialProblems<T>(seed, size, pattern).Of(rule, objective, features);
                _trials.Add(() => new(index, Make(), seed, _workspace));
            }
        }
    }

    /// <summary>Goes through the problems, and through some again and again. It sleeps while the runtime compiles.</summary>
    public IEnumerator<Trial<T>> GetEnumerator()
    {
        foreach (int step in Rehearsal.Steps(_trials.Count + Patterns.Length, warmUp))
        {
            if (step < _trials.Count)
            {
                yield return _trials[step]();
            }
            else
            {
                // Many classes are too slow to be tried at the sizes at which their kernels change.
                ValuePattern pattern = Patterns[step - _trials.Count];
                PrimitivePaths.Run<T>(new TrialProblems<T>(step, PrimitivePaths.ValueCount, pattern).Values());
            }
        }
    }
}
