using System.Globalization;

namespace DueDateKernel.Generators.Writing;

/// <summary>Writes a method for each number of jobs under constant costs, with nothing left to decide but the ranks.</summary>
/// <param name="code">The file.</param>
/// <param name="declaration">The class.</param>
/// <param name="attribute">One more attribute for each method.</param>
internal sealed class StraightLineWriter(CodeWriter code, Declaration declaration, string? attribute)
{
    private const string Fallback = "SolveForAnyJobs";
    private const int Lanes = 4;

    private readonly FixedPlacement[] _placements = FixedPlacement.For(declaration);
    private readonly string _t = declaration.Number.Name;

    /// <summary>Whether the class gets any straight-line code.</summary>
    public bool Applies => _placements.Length > 0;

    private ParameterInfo Parameter => declaration.Shape.Rule.Info().Parameters[0].Info();

    /// <summary>Writes the rest of <c>Solve</c>.</summary>
    public void WriteChoice()
    {
        string answer = $"({_t} cost, {_t} {Parameter.Name})";
        code.Line($"bool begun = ~CheckedJobs<{_t}>.TryBegin(durations, schedule, out ~CheckedJobs<{_t}> jobs);");
        if (declaration.HasFixedCount)
        {
            code.Line($"{answer} = begun ? {NameOf(_placements[0])}(jobs) : {Fallback}(durations, schedule);");
        }
        else
        {
            code.Line($"{answer} = (begun ? durations.Length : 0) switch").Open();
            foreach (FixedPlacement placement in _placements)
            {
                code.Line($"{placement.Ranks.Length} => {NameOf(placement)}(jobs),");
            }

            code.Line($"_ => {Fallback}(durations, schedule),").Close("};");
        }

        code.Line($"return new(~SolveStatus.Optimal, cost, cost, {Parameter.Name});").Close();
    }

    /// <summary>Writes the methods that <c>Solve</c> chooses among, given a way to write the call of the solver.</summary>
    public void WriteMethods(Action writeCall)
    {
        foreach (FixedPlacement placement in _placements)
        {
            Write(placement);
        }

        code.Gap().Line("// The solver takes what straight-line code leaves: no jobs, extreme durations and every error.");
        WriteHeader("", Fallback, $"~ReadOnlySpan<{_t}> durations", $"~ScheduleSpans<{_t}> schedule");
        writeCall();
        code.Line($"return (solution.Objective, solution.Parameters.{Parameter.Id});").Close();
        code.Gap().Line("[~MethodImpl(~MethodImplOptions.NoInlining)]")
            .Line($"private static ({_t}, {_t}) {Fallback}(in ~CheckedJobs<{_t}> jobs) =>")
            .Indented($"{Fallback}(jobs.Durations, jobs.Schedule);");
    }

    private static string NameOf(FixedPlacement placement) => $"SolveFor{placement.Ranks.Length}Jobs";

    private static string Quad(IEnumerable<string> values, int first) =>
        $"({string.Join(", ", values.Skip(first).Concat(Enumerable.Repeat("0", Lanes)).Take(Lanes))})";

    private void Write(FixedPlacement placement)
    {
        code.Gap();
        WriteHeader("~MethodImplOptions.AggressiveOptimization | ", NameOf(placement), $"in ~CheckedJobs<{_t}> jobs");
        string arguments = $"jobs, count: {placement.Ranks.Length}, ranked";
        code.Line("~RankBuffer ranked = default;")
            .Line($"if (!~StraightLine<{_t}>.TrySort({arguments}))").Open()
            .Line($"return {Fallback}(jobs);").Close()
            .Gap().Line("// The longest job, of rank 0, takes the position where a unit of duration costs least, and so on.")
            .Line($"~StraightLine<{_t}> line = new({arguments});");
        IEnumerable<string> ranks = placement.Ranks.Select(rank => rank.ToString(CultureInfo.InvariantCulture));
        IEnumerable<string> weights = placement.Weights.Select(weight => weight.ToString("R", CultureInfo.InvariantCulture));
        for (int first = 0; first < placement.Ranks.Length; first += Lanes)
        {
            code.List(
                "line.Place(", [$"position: {first}", $"ranks: {Quad(ranks, first)}", $"weights: {Quad(weights, first)}"], ");");
        }

        string promise = declaration.Shape.Rule == Rule.Con ? "PromiseDueDate" : "PromiseSlack";
        string answer = $"(line.Cost, {Parameter.Name})";
        code.Line($"{_t} {Parameter.Name} = line.{promise}(front: {placement.Front});")
            .Line(declaration.Number.IsInteger ? $"return line.IsExact ? {answer} : {Fallback}(jobs);" : $"return {answer};")
            .Close();
    }

    private void WriteHeader(string options, string name, params string[] parameters)
    {
        if (attribute is not null)
        {
            code.Line(attribute);
        }

        code.Line($"[~MethodImpl({options}~MethodImplOptions.NoInlining)]")
            .List($"private static ({_t}, {_t}) {name}(", parameters, ")").Open();
    }
}
