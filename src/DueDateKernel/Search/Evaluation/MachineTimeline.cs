using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>
/// Consecutive jobs of one machine, from <paramref name="Start"/> up to <paramref name="End"/>. It may be empty.
/// </summary>
internal readonly record struct Segment(int Machine, int Start, int End)
{
    /// <summary>
    /// Puts two segments of one machine in order. False if they overlap, or if exchanging them would change nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryArrange(ref Segment one, ref Segment other)
    {
        (one, other) = one.Machine == other.Machine && other.Start < one.End ? (other, one) : (one, other);
        int filled = (one.Start < one.End ? 1 : 0) + (other.Start < other.End ? 1 : 0);
        return one.Machine != other.Machine
            ? filled > 0
            : one.End <= other.Start && filled + (one.End < other.Start ? 1 : 0) >= 2;
    }
}

/// <summary>A job in a <see cref="MachineTimeline"/>.</summary>
internal struct TimedJob
{
    public int Job;
    public int Family;

    /// <summary>How many jobs run back to back from this one on.</summary>
    public int BlockLength;
    public double Release;
    public double Setup;
    public double Duration;
    public double End;
    public double Cost;

    /// <summary>The sums of the right and of the left derivatives of the costs, from this job to the machine's last.</summary>
    public double SlopesAfter;
    public double SlopesBefore;
    public CompletionCost<double> Costs;

    public readonly double SetupStart => End - Duration - Setup;
}

/// <summary>The jobs of one machine with their times and costs, or a part of them that a move would put in place.</summary>
internal sealed class MachineTimeline(SearchProblem<double> problem, int capacity)
{
    // A change makes the sums before it stale. They only guide, so many changes share one pass that renews them.
    private const int RenewedPerChange = 64;

    private readonly MachineSet<double> _machines = problem.Machines;
    private int _credit;

    /// <summary>The jobs, and one empty entry after them.</summary>
    public TimedJob[] Jobs { get; private set; } = new TimedJob[capacity + 1];

    public int Count { get; private set; }

    public int Machine { get; private set; }

    /// <summary>When the machine is free before the first of these jobs, and the family that it then has.</summary>
    public (double Clock, int Family) Start { get; private set; }

    public void Clear(int machine, (double Clock, int Family) start) => (Machine, Start, Count) = (machine, start, 0);

    /// <summary>When the machine is free before a place, and the family that it then has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Clock, int Family) Before(int place) => place == 0 ? Start : (Jobs[place - 1].End, Jobs[place - 1].Family);

    /// <summary>So many jobs from a place on, or as many as there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Segment From(int place, int length) => new(Machine, place, Math.Min(Count, place + length));

    /// <summary>The consecutive jobs of one family around a place, up to some dozens.</summary>
    public Segment BatchAt(int place)
    {
        (int start, int end, int family) =
            (place, Math.Min(place + 1, Count), place < Count ? Jobs[place].Family : Families.None);
        while (family != Families.None && start > Math.Max(0, place - 64) && Jobs[start - 1].Family == family)
        {
            start--;
        }

        while (family != Families.None && end < Math.Min(Count, place + 64) && Jobs[end].Family == family)
        {
            end++;
        }

        return new(Machine, start, end);
    }

    /// <summary>The first place whose job ends after a time.</summary>
    public int PlaceAt(double time)
    {
        int low = 0;
        for (int left = Count + 1; left > 1; left -= left / 2)
        {
            low += Jobs[low + (left / 2) - 1].End <= time ? left / 2 : 0;
        }

        return low;
    }

    /// <summary>Adds jobs at the end, each as early as it can be.</summary>
    public void Append(ReadOnlySpan<TimedJob> jobs)
    {
        Reserve(Count + jobs.Length);
        jobs.CopyTo(Jobs.AsSpan(Count));
        (int first, Count) = (Count, Count + jobs.Length);
        StartEarly(first);
    }

    /// <summary>Times the jobs from a place on as early as they can be.</summary>
    public void StartEarly(int first)
    {
        (double clock, int family) = Before(first);
        foreach (ref TimedJob job in Jobs.AsSpan(first..Count))
        {
            (job.Setup, job.Duration, family) =
                (_machines.Setup(family, job.Job), _machines.TimeOn(job.Job, Machine), job.Family);
            job.End = clock = double.MaxNative(clock + job.Setup, job.Release) + job.Duration;
            job.Cost = job.Costs.At(clock);
        }
    }

    /// <summary>Gives the jobs their best times, such that the last ends by <paramref name="latestEnd"/>.</summary>
    public void InsertIdleTime(IdleTiming<double> timing, double latestEnd)
    {
        (double work, double delay) = (0, Start.Clock);
        timing.Clear();
        for (int place = 0; place < Count; place++)
        {
            ref TimedJob job = ref Jobs[place];
            delay = double.MaxNative(delay, job.Release - job.Setup - work);
            job.End = work += job.Setup + job.Duration;
            timing.Add(place, job.Costs, work, delay);
        }

        delay = double.MaxNative(delay, latestEnd - work);
        for (int place = Count - 1; place >= 0; place--)
        {
            ref TimedJob job = ref Jobs[place];
            delay = double.MinNative(delay, timing.Delays[place]);
            job.Cost = job.Costs.At(job.End += delay);
        }
    }

    /// <summary>The cost, the set-up time and all the machine time of some places.</summary>
    public (double Cost, double Setups, double Work) Totals(int first, int end)
    {
        (double cost, double setups, double work) = (0, 0, 0);
        foreach (ref readonly TimedJob job in Jobs.AsSpan(first..end))
        {
            (cost, setups, work) = (cost + job.Cost, setups + job.Setup, work + job.Duration);
        }

        return (cost, setups, work + setups);
    }

    /// <summary>Puts other jobs in place of those from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public void Replace(int first, int end, MachineTimeline others)
    {
        int newEnd = first + others.Count;
        if (newEnd != end)
        {
            Reserve(Count + newEnd - end);
            Array.Copy(Jobs, end, Jobs, newEnd, Count - end);
            Count += newEnd - end;
        }

        Array.Copy(others.Jobs, 0, Jobs, first, others.Count);
        bool renewsAll = (_credit += RenewedPerChange) >= first;
        _credit = renewsAll ? 0 : _credit;
        Summarise(renewsAll ? 0 : first - 1, newEnd);
    }

    /// <summary>Renews the blocks and the sums of slopes of some places.</summary>
    public void Summarise(int first, int end)
    {
        TimedJob[] jobs = Jobs;
        jobs[Count] = default;
        for (int place = end - 1; place >= first; place--)
        {
            ref TimedJob job = ref jobs[place];
            ref readonly TimedJob next = ref jobs[place + 1];
            job.BlockLength = next.SetupStart - job.End > 1e-12 * job.End ? 1 : next.BlockLength + 1;
            job.SlopesAfter = next.SlopesAfter + job.Costs.SlopeAfter(job.End);
            job.SlopesBefore = next.SlopesBefore + job.Costs.SlopeBefore(job.End);
        }
    }

    private void Reserve(int count)
    {
        if (count >= Jobs.Length)
        {
            TimedJob[] jobs = Jobs;
            Array.Resize(ref jobs, Math.Min(2 * count, problem.Count) + 1);
            Jobs = jobs;
        }
    }
}
