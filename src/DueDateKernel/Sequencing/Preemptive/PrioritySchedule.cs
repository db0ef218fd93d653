using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>
/// Always runs the available job with the highest priority. Only an arrival interrupts, so at most n − 1 times.
/// </summary>
internal static class PrioritySchedule
{
    private const int None = -1;

    public static WorkspaceSize WorkspaceFor(int jobCount) =>
        WorkspaceSize.OfInts(jobCount, 2) + WorkspaceSize.OfNumbers(jobCount, 2)
            + WorkspaceSize.OfWords(RankQueue.WordsFor(jobCount));

    /// <summary>Writes the order, starts, completions and pieces, and returns the number of pieces.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="arrivals">When the jobs become available.</param>
    /// <param name="byPriority">The numbers of the arrivals, the most urgent first.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="scratch">Scratch memory.</param>
    public static int Run<T>(
        ReadOnlySpan<T> durations,
        Arrivals<T> arrivals,
        ReadOnlySpan<int> byPriority,
        in ScheduleSpans<T> schedule,
        Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        ReadOnlySpan<T> times = arrivals.Times[..count];
        Span<int> rankOfArrival = scratch.TakeInts(count);
        Span<T> remaining = scratch.TakeNumbers(count);
        Span<T> firstStarts = scratch.TakeNumbers(count);

        // Holds ~job once the job has been interrupted.
        Span<int> jobs = scratch.TakeInts(count);
        for (int rank = 0; rank < count; rank++)
        {
            rankOfArrival[byPriority[rank]] = rank;
            jobs[rank] = arrivals.Jobs[byPriority[rank]];
            remaining[rank] = durations[jobs[rank]];
        }

        RankQueue ready = new(scratch.TakeWords(RankQueue.WordsFor(count)), count);
        (T clock, int next, int pieces) = (T.Zero, 0, 0);
        for (int position = 0, running = None; position < count;)
        {
            // A job that interrupts another, or finds the machine idle, is the most urgent, and need not pass through the queue.
            if (running == None && ready.IsEmpty)
            {
                (clock, running) = (T.MaxNative(clock, times[next]), rankOfArrival[next++]);
            }

            if (next < count && times[next] <= clock)
            {
                if (running != None)
                {
                    ready.Add(running);
                }

                running = None;
                while (next < count && times[next] <= clock)
                {
                    ready.Add(rankOfArrival[next++]);
                }
            }

            running = running == None ? ready.RemoveMin() : running;
            T end = clock + remaining[running];
            while (next < count && times[next] < end && rankOfArrival[next] > running)
            {
                ready.Add(rankOfArrival[next++]);
            }

            bool resumed = jobs[running] < 0;
            int job = resumed ? ~jobs[running] : jobs[running];
            T start = resumed ? firstStarts[running] : clock;
            if (next < count && times[next] < end)
            {
                schedule.Pieces[pieces++] = new(job, clock, times[next]);
                clock = times[next];
                (jobs[running], firstStarts[running], remaining[running]) = (~job, start, end - clock);
                ready.Add(running);
                running = rankOfArrival[next++];
                continue;
            }

            if (resumed)
            {
                schedule.Pieces[pieces++] = new(job, clock, end);
            }

            (schedule.Order[position], schedule.Starts[position], schedule.Completions[position]) = (job, start, end);
            (clock, running) = (end, None);
            position++;
        }

        if (!T.IsFinite(clock))
        {
            Require.FiniteTimes<T>(schedule.Completions, schedule.Order, "completion");
        }

        return pieces;
    }
}
