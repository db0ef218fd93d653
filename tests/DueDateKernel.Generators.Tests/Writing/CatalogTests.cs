using System.Reflection;

namespace DueDateKernel.Generators.Tests.Writing;

/// <summary>Declares every class of the catalog, so that a new class is tested as soon as it is described.</summary>
public sealed class CatalogTests
{
    private const int MostJobs = 256;

    // The classes of a family differ only in arguments, so its richest one and its plainest stand for it.
    public static TheoryData<string> Names =>
    [
        .. DueDates.Classes.GroupBy(entry => entry.Family ?? entry.Name)
            .SelectMany(family => new[] { family.MaxBy(entry => entry.Notation.Length).Name, family.Last().Name }).Distinct(),
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void Generated_code_matches_its_snapshot_and_compiles_without_implicit_usings(string name)
    {
        Consumer consumer = new($$"""
            namespace Shop;

            /// <summary>The class.</summary>
            [DueDateKernel.DueDateProblem<double>("{{Samples.Class(name).Notation}}", AcceptNpHard = true)]
            public static partial class Quote;
            """);

        Snapshot.Matches(name, consumer);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_form_of_a_class_agrees_with_the_generic_solver(string name)
    {
        ProblemClass declared = Samples.Class(name);
        bool isIrrational = declared.NeedsFloatingPoint;
        string byNotation = $"\"{declared.Notation}\", AcceptNpHard = true";
        string byFeatures = $"Rule.{declared.Rule}, Objective.{declared.Objective}, "
            + $"(ProblemFeatures){(int)declared.Features}, AcceptNpHard = true"
            + (name == "con-machines" ? ", DueDateCost = 0" : "");
        Problem<double> problem = Samples.Of(name);
        string marks = string.Concat(
            declared.Features.HasFlag(ProblemFeatures.Releases) ? ", [JobRelease] T Release" : "",
            declared.Rule == Rule.Given ? ", [JobDueDate] T Due" : "",
            declared.Features.HasFlag(ProblemFeatures.AgreedDates) ? ", [JobDueDate] T? Due" : "",
            problem.Jobs[0].EarlinessCost is null ? "" : ", [JobEarlinessCost] T EarlinessCost",
            problem.Jobs[0].TardinessCost is null ? "" : ", [JobTardinessCost] T TardinessCost",
            problem.Jobs[0].TardyJobCost is null ? "" : ", [JobTardyJobCost] T TardyJobCost",
            declared.Features.HasFlag(ProblemFeatures.AgreedWindows) ? ", [JobDueFrom] T DueFrom" : "");
        Assembly assembly = Consumer.Of($"""
            public readonly record struct Order<T>([JobDuration] T Duration{marks}) where T : struct;
            [DueDateProblem<double>({byNotation})] public static partial class Plain;
            [DueDateProblem({byFeatures}, JobType = typeof(Order<>))] public static partial class Open;
            [DueDateProblem<double>({byFeatures}, MaxJobs = 6, JobType = typeof(Order<>))] public static partial class Stack;
            [DueDateProblem({byFeatures}, MaxJobs = 6, JobType = typeof(Order<>))] public static partial class OpenStack;
            """).Load();

        Agrees(assembly.GetType("Plain"), problem with { NonNegativeQ = false });
        foreach (string form in new[] { "Open", "Stack", "OpenStack" })
        {
            Agrees(assembly.GetType(form), problem);
            if (form != "Stack" && !isIrrational)
            {
                Agrees(assembly.GetType(form), Samples.Of<Rational>(declared));
            }
        }
    }

    [Fact]
    public void Every_workspace_grows_with_the_jobs_and_stays_within_the_bound_in_the_catalog()
    {
        Attribute[] entries =
            [.. typeof(DueDates).Assembly.GetCustomAttributes().Where(entry => entry.GetType().Name == "SolverClassAttribute")];
        Assert.Equal(DueDates.Classes.Count(entry => entry.Family is null), entries.Length);
        Assert.All(entries, entry =>
        {
            object Get(string property) => entry.GetType().GetProperty(property).GetValue(entry);
            MethodInfo sizer = ((Type)Get("Solver")).GetMethod("WorkspaceFor");
            WorkspaceSize[] sizes =
                [.. Enumerable.Range(0, MostJobs + 1).Select(count => (WorkspaceSize?)sizer?.Invoke(null, [count]) ?? default)];
            long needed = sizes.Select((size, count) => (size.Numbers + count) / (count + 1)).Max();

            Assert.True(needed <= (int)Get("NumbersPerJob"), $"{Get("Name")} needs NumbersPerJob = {needed}.");
            Assert.Equal(sizes[1..], sizes.Zip(sizes[1..], WorkspaceSize.Max));
        });
    }

    private static void Agrees<T>(Type declared, Problem<T> problem)
        where T : struct, INumber<T>
    {
        Plan<T> expected = DueDates.Solve(problem);
        foreach (Call<T> call in Call<T>.AllOf(declared, problem))
        {
            object result = call.Solve();
            T? Member(string name) => (T?)result.GetType().GetProperty(name)?.GetValue(result);
            Parameters<T> parameters = new()
            {
                D = Member("D") ?? T.Zero,
                K = Member("K") ?? T.Zero,
                Q = Member("Q") ?? T.Zero,
                C = Member("C") ?? T.Zero,
                W = Member("W") ?? T.Zero,
            };

            Assert.Equal(
                (expected.Objective, expected.LowerBound, expected.Parameters),
                (Member("Objective"), Member("LowerBound"), parameters));
            Assert.Equal(expected.Jobs.Select(job => job.Id[0] - 'A'), call.Schedule.Order.ToArray());
            Assert.Equal(expected.Jobs.Select(job => job.Completion), call.Schedule.Completions.ToArray());
            Assert.Empty(call.Verify(result).Violations);
            call.Schedule.Starts[0] += T.One;
            Assert.NotEmpty(call.Verify(result).Violations);
        }
    }
}
