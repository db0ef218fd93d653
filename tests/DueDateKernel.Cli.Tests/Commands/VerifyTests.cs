namespace DueDateKernel.Cli.Tests.Commands;

public sealed class VerifyTests : IDisposable
{
    private const string Request = """{"dueDateCost": 0.25, "jobs": [{"id": "A", "duration": 3}, {"id": "B", "duration": 1}]}""";

    private const string Best = """
        {"status": "optimal", "objective": 2.5, "lowerBound": 2.5, "parameters": {"d": 3}, "jobs": [
          {"id": "A", "due": 3, "start": 0, "completion": 3}, {"id": "B", "due": 3, "start": 3, "completion": 4, "tardiness": 1}]}
        """;

    private readonly Folder _folder = new Folder().With("request.json", Request);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "--due-date-cost 0.3")]
    [InlineData("r", "--keep-order --due-date-cost 0.1")]
    [InlineData("r", "")]
    [InlineData("alpha", "")]
    [InlineData("", "--rule slk --q-cost 0.7")]
    [InlineData("alpha", "--rule slk --objective earliness --q-cost 2")]
    [InlineData("alpha", "--rule slk --objective earliness --eta 0.3")]
    [InlineData("r", "--rule slk --objective max-tardiness --preemption --q-squared-cost 0.03")]
    [InlineData("alpha", "--rule twk")]
    [InlineData("r", "--rule twk --objective max-tardiness --preemption --from-release --k-cost 3")]
    [InlineData("r", "--rule twk-power --objective max-tardiness --preemption --k-cost 9 --c-cost 2")]
    [InlineData("r", "--rule ppw --objective max-tardiness --preemption --k-cost 2 --q-cost 0.7")]
    [InlineData("", "--rule ppw --objective max-deviation")]
    [InlineData("due", "--rule given --objective max-tardiness")]
    public void The_tools_own_answers_hold(string column, string options)
    {
        for (int jobs = 1; jobs <= 9; jobs++)
        {
            string table = Samples.Table(
                $"p,{column}", jobs, (_, random) => $"{random.Next(1, 999)}e-2,{(column == "" ? "" : $"{random.Next(300)}e-1")}");
            _folder.With("a.csv", table);
            bool isIrrational =
                options.Contains("eta", StringComparison.Ordinal) || options.Contains("power", StringComparison.Ordinal);
            foreach (string exact in isIrrational ? [""] : new[] { "", "--exact" })
            {
                string answer = _folder.Ddk($"solve a.csv {options} {exact} --format json").Succeeded().Output;
                JsonElement finding = _folder.Ddk($"verify a.csv - {options} --format json", answer).Json;
                Assert.Equal("0", finding.Text("gap"));
                Assert.True(exact == "" || finding.Text("tolerance") == "0");
            }
        }
    }

    [Theory]
    [InlineData("\"start\": 3, \"completion\": 4", "\"start\": 2, \"completion\": 3", "overlap")]
    [InlineData("\"completion\": 4", "\"completion\": 4.000001", "duration")]
    [InlineData("\"id\": \"B\"", "\"id\": \"C\"", "jobs")]
    [InlineData("\"d\": 3", "\"d\": 2", "due-date")]
    [InlineData("\"d\": 3", "\"d\": -3", "parameter")]
    [InlineData("\"tardiness\": 1", "\"tardiness\": 0", "due-date")]
    [InlineData("\"objective\": 2.5", "\"objective\": 2.4999999", "cost")]
    [InlineData("\"lowerBound\": 2.5", "\"lowerBound\": 2.6", "cost")]
    [InlineData("\"start\": 0, \"completion\": 3", "\"pieces\": [[0, 1], [1, 3]]", "interruption")]
    public void A_violation_is_found(string right, string wrong, string kind)
    {
        Run run = _folder.Ddk("verify request.json - --format json", Best.Replace(right, wrong));
        Assert.Equal((1, "False"), (run.Status, run.JsonLines[0].Text("valid")));
        Assert.Contains(
            kind, run.JsonLines[0].GetProperty("violations").EnumerateArray().Select(violation => violation.Text("kind")));
    }

    [Fact]
    public void A_worse_schedule_is_valid_with_a_gap_unless_it_is_called_optimal()
    {
        const string Jobs =
            """ "jobs": [{"id": "B", "due": 1, "start": 0, "completion": 1}, {"id": "A", "start": 1, "completion": 4}]}""";
        JsonElement finding = _folder.Ddk("verify request.json - --format json", "{" + Jobs).Json;
        Assert.Equal(["7/2", "5/2", "5/2", "1"], finding.Texts("objective", "optimum", "lowerBound", "gap"));
        Run boast = _folder.Ddk("verify request.json -", """{"status": "optimal",""" + Jobs);
        Assert.Equal((1, "The schedule is called optimal, but another costs only 5/2."), (boast.Status, boast.Lines[^1]));
    }

    [Fact]
    public void Rounding_is_excused_only_in_numbers_and_is_stated()
    {
        string answer = _folder.With("a.json", "[0.1, 0.2]").Ddk("solve a.json --keep-order --format json").Output;
        Assert.Contains("0.30000000000000004", answer, StringComparison.Ordinal);
        Assert.Contains(
            "valid to within a relative 1e-12",
            _folder.Ddk("verify a.json - --keep-order", answer).Succeeded().Output,
            StringComparison.Ordinal);
        Assert.Equal(1, _folder.Ddk("verify a.json - --keep-order --tolerance 0", answer).Status);
        string asStrings = System.Text.RegularExpressions.Regex.Replace(answer, @"(?<="":)[\d.]+", "\"$0\"");
        Assert.Equal(1, _folder.Ddk("verify a.json - --keep-order", asStrings).Status);
    }

    [Fact]
    public void Whole_times_get_no_tolerance_however_large() => Assert.Equal(
        1, _folder.With("a.json", "[4000000000000, 1]").Ddk("verify a.json -", """
        {"parameters": {"d": 0}, "jobs": [
          {"id": 1, "start": 0, "completion": 4000000000000}, {"id": 2, "start": 3999999999999, "completion": 4000000000000}]}
        """).Status);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1.8e12, 1)]
    [InlineData(1.8e12, 0.1)]
    [InlineData(1e6, 1e-7)]
    [InlineData(0, 1e17)]
    public void At_any_offset_and_scale_the_tools_answer_holds_and_an_overlap_does_not(double offset, double scale)
    {
        var jobs = new[] { (3305, 1699), (2234, 4358), (2393, 2427) }
            .Select(job => new { duration = job.Item1 * scale, release = offset + (job.Item2 * scale) }).ToArray();
        _folder.With("a.json", JsonSerializer.Serialize(new { earlinessCost = 3, tardinessCost = 2, dueDateCost = 1, jobs }));
        string answer = _folder.Ddk("solve a.json --format json").Succeeded().Output;
        Assert.Equal("0", _folder.Ddk("verify a.json - --format json", answer).Json.Text("gap"));

        double start = jobs.Max(job => job.release);
        var atOnce = jobs.Select((job, index) => new { id = index + 1, start, completion = start + job.duration });
        Run run = _folder.Ddk("verify a.json -", JsonSerializer.Serialize(new { parameters = new { d = start }, jobs = atOnce }));
        Assert.Equal(1, run.Status);
    }

    [Fact]
    public void One_far_off_job_excuses_no_overlap_of_the_others()
    {
        _folder.With("a.json", """[10, 10, 10, {"duration": 1, "tardinessCost": 0}]""");
        Run run = _folder.Ddk("verify a.json - --format json", """
            {"status": "optimal", "objective": 0, "parameters": {"d": 10}, "jobs": [
              {"id": 1, "start": 0, "completion": 10}, {"id": 2, "start": 0, "completion": 10},
              {"id": 3, "start": 0, "completion": 10}, {"id": 4, "start": 100000000000000.5, "completion": 100000000000001.5}]}
            """);
        Assert.Equal(1, run.Status);
        Assert.Equal(["overlap", "20"], run.JsonLines[0].Texts("violations.0.kind", "optimum"));
    }

    [Fact]
    public void A_hard_class_gives_a_bound()
    {
        string answer = _folder.With("a.csv", Samples.Hard).Ddk("solve a.csv --effort 1e-9 --format json").Output;
        Assert.Matches(
            @"Optimum  between \S+ and \S+\nGap      at most",
            _folder.Ddk("verify a.csv - --effort 0.01", answer).Succeeded().Output);
    }

    [Fact]
    public void A_problem_without_a_solver_is_still_checked()
    {
        Run run = _folder.With("a.csv", "p,r\n3,1").Ddk(
            "verify a.csv - --preemption --format json",
            """{"parameters": {"d": 2}, "jobs": [{"id": 1, "start": 1, "completion": 4}]}""");
        Assert.Equal("""{"valid":true,"tolerance":0,"objective":"2","violations":[]}""", run.Json.ToString());
        Assert.Contains("no gap to give", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_answer_to_an_infeasible_request_is_a_violation_and_not_bad_input() => Assert.Equal(
        1,
        _folder.With("a.csv", "p,due\n3,2")
            .Ddk("verify a.csv - --objective earliness", """{"jobs": [{"id": 1, "start": 0, "completion": 3}]}""").Status);

    [Fact]
    public void Agreed_dates_are_kept_and_not_taken_for_the_common_one()
    {
        Run solved = _folder.With("a.csv", "id,p,due\nA,1,1\nB,3,").Ddk("solve a.csv");
        Assert.Equal(["Late      0 of 2 jobs", "Due date  4, for every job without an agreed date"], solved.Lines[..2]);
        _folder.Ddk("verify a.csv -", """
            {"objective": 0, "jobs": [
              {"id": "A", "due": 1, "start": 0, "completion": 1}, {"id": "B", "due": 4, "start": 1, "completion": 4}]}
            """).Succeeded();
        Assert.Equal("Due date  as given for each job", _folder.Ddk("solve -", "p,due\n1,1\n3,5").Lines[1]);
    }

    [Fact]
    public void Batches_are_paired_line_by_line()
    {
        string[] answers = _folder.Ddk("solve examples/quotes.jsonl --format json").Lines;
        Assert.Equal(
            2, _folder.Ddk("verify examples/quotes.jsonl - --format json", string.Join('\n', answers)).Succeeded().Lines.Length);
        Assert.Contains(
            "fewer answers", _folder.Ddk("verify examples/quotes.jsonl -", answers[0]).Error, StringComparison.Ordinal);
        Assert.Equal(2, _folder.Ddk("verify examples/quotes.jsonl -", string.Join('\n', [.. answers, answers[0]])).Status);
    }

    [Theory]
    [InlineData("""{"jobs": []}""", "must give d")]
    [InlineData("""{"parameters": {"q": 1}, "jobs": []}""", "Is --rule missing?")]
    [InlineData("""{"objectiv": 1, "jobs": []}""", "Did you mean 'objective'?")]
    [InlineData("""{"jobs": [{"id": "A", "start": 0}]}""", "'completion'")]
    [InlineData("""{"error": {"code": "cycle"}}""", "not an answer")]
    [InlineData("Due date  34", "must be JSON")]
    public void An_unusable_answer_is_bad_input(string answer, string cause) =>
        _folder.Ddk("verify request.json -", answer).Refused(cause);
}
