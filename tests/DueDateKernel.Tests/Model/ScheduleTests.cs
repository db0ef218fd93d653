using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Model;

public sealed class ScheduleTests
{
    private readonly Workspace<double> _workspace = new();

    [Fact]
    public void A_reused_schedule_reads_like_a_new_one()
    {
        Random random = new(1);
        Schedule<double> reused = new(40, preemptive: true);
        Assert.Equal((0, 40), (reused.Count, reused.Capacity));
        for (int round = 0; round < 200; round++)
        {
            int count = random.Next(41);
            (double[] durations, double[] releases) =
                (random.Draw<double>(9, count).As<double>(), random.Draw<double>(60, count).As<double>());
            Schedule<double> fresh = new(40, preemptive: true);
            foreach (Schedule<double> schedule in new[] { reused, fresh })
            {
                _ = round % 3 == 0
                    ? ConSolver.SolveMad(durations, schedule, _workspace)
                    : SlkMaxTardinessSolver.Solve(durations, releases, null, 2.0, 1.0, schedule, _workspace);
            }

            Assert.Equal(count, reused.Count);
            if (round % 2 == 0)
            {
                Assert.Equal(fresh.Order, reused.Order);
                Assert.Equal(fresh.Starts, reused.Starts);
                Assert.Equal(fresh.Completions, reused.Completions);
                Assert.Equal(fresh.DueDates, reused.DueDates);
                Assert.Equal(fresh.Pieces, reused.Pieces);
            }
        }
    }

    [Fact]
    public void The_rest_of_the_last_schedule_may_be_the_next_input()
    {
        Schedule<double> schedule = new(4);
        ConSolver.SolveShortestFirst([1.0, 2, 3, 4], 1, schedule, _workspace);
        Assert.Equal(6, ConSolver.SolveMad<double>(schedule.Completions[2..], schedule, _workspace).Objective);
    }

    [Fact]
    public void Text_and_debugger_show_the_jobs_of_the_last_solve()
    {
        Schedule<double> schedule = new(20);
        Assert.Equal("No jobs", schedule.ToString());
        ConSolver.SolveMad(new double[20], schedule, _workspace);
        Assert.Matches(@"^20 jobs: (\[\d+\] 0 to 0, due 0; ){8}…$", schedule.ToString());
        ConSolver.SolveMad([3, 4.5], schedule, _workspace);
        Assert.Equal("2 jobs: [1] 0 to 4.5, due 4.5; [0] 4.5 to 7.5, due 4.5", schedule.ToString());
        Assert.Equal(["[1] 0 to 4.5, due 4.5", "[0] 4.5 to 7.5, due 4.5"], new ScheduleDebugView<double>(schedule).Jobs);
    }
}
