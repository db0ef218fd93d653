using System.Runtime.CompilerServices;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// One step of dynasearch (Congram, Potts and van de Velde): the best set of swaps and insertions that do not overlap, by dynamic
/// programming. A gap in the schedule moves like a job, so a move changes no time outside its own stretch.
/// </summary>
internal sealed class Dynasearch(GridProblem problem)
{
    private readonly Place[] _places = new Place[(2 * problem.JobCount) + 2];
    private readonly int[] _sequence = new int[(2 * problem.JobCount) + 1];
    private int _count;

    private enum Move
    {
        None,
        FirstToEnd,
        LastToFront,
        Swap,
    }

    /// <summary>The work of the last step.</summary>
    public long Work => 8L * _count * _count;

    /// <summary>Improves <paramref name="order"/>, whose jobs end at <paramref name="ends"/>. False at a local optimum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Improve(Span<int> order, ReadOnlySpan<int> ends)
    {
        Lay(order, ends);
        for (int last = 0; last < _count; last++)
        {
            ChooseMoveEndingAt(last);
        }

        for (int last = _count - 1; last >= 0; last = _places[last + 1].MoveStart - 1)
        {
            Apply(_places[last + 1].Move, _sequence.AsSpan(_places[last + 1].MoveStart..(last + 1)));
        }

        for (int i = 0, next = 0; i < _count; i++)
        {
            if (_sequence[i] != problem.Idle)
            {
                order[next++] = _sequence[i];
            }
        }

        return _places[_count].Change < 0;
    }

    private static void Apply(Move move, Span<int> stretch)
    {
        (int first, int last) = (stretch[0], stretch[^1]);
        if (move == Move.FirstToEnd)
        {
            stretch[1..].CopyTo(stretch);
            stretch[^1] = first;
        }
        else if (move == Move.LastToFront)
        {
            stretch[..^1].CopyTo(stretch[1..]);
            stretch[0] = last;
        }
        else if (move == Move.Swap)
        {
            (stretch[0], stretch[^1]) = (last, first);
        }
    }

    private void Lay(ReadOnlySpan<int> order, ReadOnlySpan<int> ends)
    {
        _count = 0;
        int time = 0;
        for (int i = 0; i < order.Length; time = ends[i++])
        {
            GridJob job = problem.Jobs[order[i]];
            int start = ends[i] - job.Duration;
            if (start > time)
            {
                Append(problem.Idle, GridJob.Pause(start - time, start), start);
            }

            Append(order[i], job, ends[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Append(int number, GridJob job, int end)
    {
        _sequence[_count] = number;
        ref Place place = ref _places[_count++];
        (place.Job, place.End, place.Duration, place.Cost) = (job, end, job.Duration, job.CostAt(end));
        (place.Room, place.Passed, place.IsHeld) = (end - job.Earliest, 0, false);
        _places[_count].LaterSlopes = place.LaterSlopes + job.SlopeAfter(end);
        _places[_count].EarlierSlopes = place.EarlierSlopes + job.SlopeAfter(end - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseMoveEndingAt(int last)
    {
        unchecked
        {
            Place[] places = _places;
            ref Place tail = ref places[last];
            (double least, Move move, int moveStart) = (tail.Change, Move.None, last);
            (double pushed, double room, bool tailIsHeld) = (0, double.PositiveInfinity, false);
            bool hasArcs = problem.Arcs.All.Length > 0;
            for (int first = last - 1; first >= 0; first--)
            {
                ref Place head = ref places[first];
                if (hasArcs && problem.Arcs.Precedes(_sequence[first], _sequence[last]))
                {
                    head.IsHeld = tailIsHeld = true;
                }

                double tailEnd = head.End - head.Duration + tail.Duration;
                tailIsHeld |= tail.End - tailEnd > tail.Room;
                double headChange = head.Job.CostAt(tail.End) - head.Cost;
                double tailChange = tail.Job.CostAt(tailEnd) - tail.Cost;
                head.Passed += head.Duration > tail.Room
                    ? double.PositiveInfinity
                    : tail.Job.CostAt(tail.End - head.Duration) - tail.Cost;
                pushed += head.Job.CostAt(head.End + tail.Duration) - head.Cost;
                if (head.Change + head.Passed + headChange < least && !head.IsHeld)
                {
                    (least, move, moveStart) = (head.Change + head.Passed + headChange, Move.FirstToEnd, first);
                }

                if (head.Change + pushed + tailChange < least && !tailIsHeld)
                {
                    (least, move, moveStart) = (head.Change + pushed + tailChange, Move.LastToFront, first);
                }

                // Costs are convex, so the slopes of the jobs in between bound what their shift costs. That rules out most swaps.
                double shift = tail.Duration - head.Duration;
                double swapped = head.Change + headChange + tailChange;
                double atLeast = double.MaxNative(
                    shift * (tail.LaterSlopes - places[first + 1].LaterSlopes),
                    shift * (tail.EarlierSlopes - places[first + 1].EarlierSlopes));
                if (swapped + atLeast < least && !head.IsHeld && !tailIsHeld && -shift <= room)
                {
                    swapped += ShiftCost(places.AsSpan((first + 1)..last), shift);
                    (least, move, moveStart) = swapped < least ? (swapped, Move.Swap, first) : (least, move, moveStart);
                }

                room = double.MinNative(room, head.Room);
            }

            (places[last + 1].Change, places[last + 1].Move, places[last + 1].MoveStart) = (least, move, moveStart);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ShiftCost(ReadOnlySpan<Place> places, double shift)
    {
        double change = 0;
        foreach (ref readonly Place place in places)
        {
            change += place.Job.CostAt(place.End + shift) - place.Cost;
        }

        return change;
    }

    private struct Place
    {
        public GridJob Job;
        public double Duration;
        public double End;
        public double Cost;

        // How much earlier its release lets the job run.
        public double Room;

        // The sums of the slopes of all places before this one, for a shift in each direction.
        public double LaterSlopes;
        public double EarlierSlopes;

        // If the job moved to the end of the stretch in hand: the change for those it passes, and whether an arc forbids it.
        public double Passed;
        public bool IsHeld;

        // The best change in the cost of all places before this one, and the last of the moves that make it.
        public double Change;
        public Move Move;
        public int MoveStart;
    }
}
