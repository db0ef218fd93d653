namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>Machines, set-ups and families in a table, and in the files of <c>--machines</c> and <c>--setups</c>.</summary>
public sealed class ShopSheetTests
{
    private const string Paint = "id,p (h),Colour\nA,1,Red\nB,2,white";

    [Theory]
    [InlineData("id,p,Work centre\nA,1,Saw\nB,1,Mill\nC,1,SAW\nD,1,", "", "Saw Mill", "A=Saw B=Mill C=Saw")]
    [InlineData("id;p;Machine\nA;1;L1, L2\nB;1;L3 or L1", "", "L1 L2 L3", "A=L1+L2 B=L3+L1")]
    [InlineData("id,p,Machine,Machine name\nA,1,10,Saw\nB,1,20,Mill", "", "10 20", "A=10 B=20")]
    [InlineData("id,p,Machine\nA,1,Saw\nB,1,saw\nC,1,", "", "", "")]
    [InlineData("id,p,Machine\nA,1,Säge 1\nB,1,Sa\u0308ge1\nC,1,Ｓäge 1.", "", "", "")]
    [InlineData("id,p,Planned machine\nA,1,1\nB,1,2", "machines=2", "1 2", "")]
    [InlineData("id,p,Machine\nA,1,2", "machines=3", "1 2 3", "A=2")]
    [InlineData("id,p,Cell\nA,1,mill\nB,1,Mill", "\"machines=Saw\nMill\"", "Saw Mill", "A=Mill B=Mill")]
    [InlineData("id,p,Cell\nA,1,x\nB,1,y", "column=machine=Cell", "x y", "A=x B=y")]
    public void A_machine_column_ties_each_row(string text, string options, string machines, string ties)
    {
        Parsed table = Parsed.Of(text, options);
        Assert.Equal(
            (machines, ties, ""),
            (string.Join(' ', table.Problem.Machines?.Select(machine => machine.Id) ?? []),
                table.Show(job => job.Machines is null ? null : string.Join('+', job.Machines)),
                table.Warnings));
    }

    [Theory]
    [InlineData("id,p (h),Set-up (min),Family\nA,1,30,red\nB,1,,RED\nC,1,0,", "A=1/2 C=0", "A=red B=red", "")]
    [InlineData("id,Setup Time,Unit,Run Time,Unit\nA,1,HOURS,30,MINUTES", "A=60", "", "")]
    [InlineData("id,Setup,Run time,Total time,Family\nA,2,6,8,red", "A=2", "A=red", "")]
    [InlineData("id,p (h),Setup （min）\nA,1,30", "A=1/2", "", "")]
    [InlineData("id,p,Family\nA,1,red", "", "", "")]
    [InlineData("id,Setup,Total time\nA,2,8", "", "", "ignored-set-up")]
    [InlineData("id,Setup,p\nA,long,8", "", "", "ignored-set-up")]
    public void Set_ups_and_families_are_read(string text, string setups, string families, string codes)
    {
        Parsed table = Parsed.Of(text);
        Assert.Equal((setups, families, codes), (table.Show(job => job.Setup), table.Show(job => job.Family), table.Codes));
    }

    [Fact]
    public void A_table_of_machines_has_speeds_ready_times_and_families() => Assert.Equal(
        [
            new("L1") { Ready = 10, Family = "red" },
            new("L2") { Speed = new(1, 2), Ready = new(3, 2) },
            new("L3") { Speed = new(5, 4) },
        ],
        Parsed.Of(
            "p (h)\n1",
            "start=2027-03-01 \"machines=Lines\nMachine;Speed;Ready;Family\nL1;;1.3.2027 10:00;red\nL2;50%;90 min;\nL3;1,25\"")
            .Problem.Machines);

    [Theory]
    [InlineData("From \\ To (min),red,white\nred,-,45\nwhite,15,0", "Changeovers in minutes\n,,red,white\n,red,x,45\n,white,15,")]
    [InlineData("To/From;red;white\nred;;0,25\nwhite;0:45;", "From,To,Minutes\nred,white,45\nwhite,red,15")]
    [InlineData(",red,white\nred,,45 min\nwhite,15m,")]
    public void A_matrix_is_read_as_planners_keep_it(params string[] matrices) => Assert.All(matrices, matrix =>
    {
        Parsed table = Parsed.Of(Paint, $"\"setups={matrix}\"");
        Assert.Equal(
            [new("red", "white", new(3, 4)), new("white", "red", new(1, 4))], table.Problem.Setups.OrderBy(entry => entry.From));
        Assert.Equal(("A=red B=white", ""), (table.Show(job => job.Family), table.Warnings));
    });

    [Theory]
    [InlineData(Paint, "\"setups=,red,white\nred,,1\nwhite,,\"", "missing-set-up")]
    [InlineData(Paint, "\"setups=,red,white\nred,,1\nwhite,,\" setup=0", "")]
    [InlineData("id,p\nA,1", "\"setups=,red,white\nred,,1\nwhite,1,\"", "missing-set-up")]
    [InlineData("id,p\nA,1", "\"machines=Machine,Tempo,Hall\nL1,2,East\"", "unread-machine-column")]
    [InlineData("id,p,Resource Names\nA,1,Bo\nB,1,Al", "", "several-machines")]
    public void A_guess_about_the_shop_is_warned_of(string text, string options, string codes) =>
        Assert.Equal(codes, Parsed.Of(text, options).Codes);

    [Theory]
    [InlineData("machines=0", "--machines: '0' is not a whole number from 1 up")]
    [InlineData("machines=1001", "1,000")]
    [InlineData("machines=Machine,Speed\nL1,0", "line 2, column 2: The speed of machine 'L1' is 0")]
    [InlineData("machines=Machine\nL1\nl1", "line 3, column 1: Two machines are called 'l1'")]
    [InlineData("machines=Machine,Ready\nL1,2027-03-01", "line 2: '2027-03-01' is a calendar date")]
    [InlineData("setups=,a,b\na,5,1", "line 2, column 2: The set-up from 'a' to 'a' is not 0")]
    [InlineData("setups=,a,b\na,,1\nA,,2", "line 3, column 3: The set-up from 'a' to 'b' is given twice")]
    [InlineData("setups=,a,b\na,,-1", "negative")]
    [InlineData("setups=,a,b\na,,x", "line 2, column 3: 'x' is not a number")]
    [InlineData("setups=,a,b\na,,1,2", "lacks one of its two families")]
    [InlineData("setups=,a,b\na,,5 min", "the jobs' times have no unit")]
    public void A_bad_shop_is_refused(string option, string cause) =>
        Assert.Contains(cause, Parsed.Refusal("p\n1", $"\"{option}\""), StringComparison.Ordinal);

    [Fact]
    public void An_unknown_machine_is_refused_at_its_row() =>
        Run.Solve("a.csv", "id,p,Machine\nA,1,1\nB,1,Saw", "--machines 2").Refused("line 3", "'Saw', which is not a machine");

    [Fact]
    public void A_routing_is_quoted_as_one_order()
    {
        using Folder folder = new Folder().With(
            "a.csv",
            "Order,Op,Machine,Duration (h),Due date\nW-1,10,Saw,8,2027-03-02\nW-1,20,Mill,4,2027-03-03\n"
            + "W-2,10,Saw,16,\nW-2,20,Mill,2,");
        Run run = folder.Ddk("quote a.csv --start 2027-03-01 --shifts \"Mon-Fri 08:00-16:00\" --strict --format csv").Succeeded();
        Assert.Equal(["W-2,10,Saw,16,2027-03-04 10:00", "W-2,20,Mill,2,2027-03-04 10:00"], run.Lines[3..]);
    }

    [Theory]
    [InlineData("id,p,due,Machine\nA,4,4,Saw\nB,4,4,Mill\nC,2,4,Saw", "", "2")]
    [InlineData("id,p,due\nA,4,4\nB,4,4\nC,2,4", "--machines 3", "0")]
    [InlineData("Order,Op,Machine,p,due\nW,20,Mill,2,4\nW,10,Saw,4,4", "", "2")]
    [InlineData("id,p,due,Setup,Family\nA,1,2,3,red\nB,1,2,3,blue\nC,1,2,3,red", "", "7")]
    [InlineData("id,p,due,Colour\nA,1,0,red\nB,1,0,white", "--setups setups.csv", "3")]
    public void A_shop_is_solved_and_verified_from_its_sheet(string table, string options, string worstDelay)
    {
        using Folder folder = new Folder().With("a.csv", table).With("setups.csv", ",red,white\nred,,5\nwhite,1,");
        options += " --rule given --objective max-tardiness --strict";
        Run run = folder.Ddk($"solve a.csv {options} --exact --format json");
        Assert.Equal([worstDelay, "optimal"], run.Json.Texts("objective", "status"));
        folder.Ddk($"verify a.csv - {options}", run.Output).Succeeded();
    }

    [Fact]
    public void The_front_keeps_its_one_machine() => Assert.Equal(
        "several-machines",
        Run.Solve("a.csv", "id,p,Machine\nA,4,Saw\nB,2,Mill", "--rule slk --objective earliness --front --format json")
            .Json.Text("warnings.0.code"));

    [Fact]
    public void The_options_serve_a_request_in_JSON()
    {
        Problem<Rational> problem =
            Parsed.Of("""{"unit": "minutes", "machines": 5, "jobs": [1]}""", "machines=2 \"setups=From,To,Hours\na,b,1\"")
                .Problem;
        Assert.Equal((2, 60), (problem.Machines.Count, Assert.Single(problem.Setups).Duration));
    }

    [Theory]
    [InlineData("", "A=24", "")]
    [InlineData("objective=max-tardiness", "", "dueFrom has no use")]
    public void A_window_opens_with_its_day(string options, string opens, string note)
    {
        Parsed table = Parsed.Of("id,p (h),Due from,Due\nA,1,2.3.2027,3.3.2027", "start=2027-03-01 " + options);
        Assert.Equal((opens, ""), (table.Show(job => job.DueFrom), table.Warnings));
        Assert.Contains(note, table.Notes, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Priority", "", "--column \"tardinessCost=Priority\"")]
    [InlineData("Weight", "objective=tardy-jobs", "--column \"tardyJobCost=Weight\"")]
    [InlineData("Weight (kg)", "", "not read: 'Weight (kg)'.")]
    [InlineData("Priority", "quote", "not read: 'Priority'.")]
    public void A_priority_gets_a_hint(string header, string options, string hint) =>
        Assert.Contains(hint, Parsed.Of($"p,{header}\n1,3", options).Notes, StringComparison.Ordinal);
}
