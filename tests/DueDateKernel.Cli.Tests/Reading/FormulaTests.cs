namespace DueDateKernel.Cli.Tests.Reading;

public sealed class FormulaTests
{
    private const string Week = "start=2027-03-01 \"shifts=Mon-Fri 08:00-16:00\"";

    [Theory]
    [InlineData("Qty,Done,Minutes each\n100,90,12", "([Qty]-[Done])*[Minutes each]", "", "120 minutes")]
    [InlineData("Setup (h),Qty,Run (min/pc)\n0.5,10,1", "[Setup (h)] + [qty] * [Run (min/pc)]", "", "2/3 hours")]
    [InlineData("Qty,Run time (h/100 pcs)\n250,2", "[Qty]*[Run time (h/100 pcs)]", "", "5 hours")]
    [InlineData("Qty,Rate (pcs/h)\n100,30", "[Qty]/[Rate (pcs/h)]", "unit=minutes", "200 minutes")]
    [InlineData("Prep (min),Qty,Output per hour\n15,90,60", "[Prep (min)]+[Qty]/[Output per hour]", "", "105 minutes")]
    [InlineData("Length (m),Speed (m/min)\n100,8", "[Length (m)]/[Speed (m/min)]", "", "25/2 minutes")]
    [InlineData("a,b\n0.1,0.2", "[a]+[b]", "", "3/10 ")]
    [InlineData("a;b\n1,5;2", "-[a]+2*([b]+1)/4*3", "unit=days", "3 days")]
    [InlineData("a,b\n1h 30m,0:15", "[a]+[b]", "", "7/4 hours")]
    [InlineData("p [min],x\n20,1", "[p [min]]+15", "unit=hours", "7/12 hours")]
    [InlineData("Qty,Minutes each\n10,12", "[Qty]*[Minutes each]/60", "unit=hours", "2 hours")]
    [InlineData("Qty,Pcs per hour\n10,20", "[Qty]/[Pcs per hour]*60", "", "30 minutes")]
    [InlineData("Hours,Complete\n8,75%", "[Hours]*(1-[Complete])", "", "2 hours")]
    [InlineData("Setup,Unit,Run,Unit\n1,HOURS,30,MINUTES", "[Setup]+[Run]", "", "3/2 hours")]
    [InlineData("Setup,Run,Time unit\n5,30,min", "[Setup]+[Run]", "", "35 minutes")]
    [InlineData("a (h),b,n\n1,2,3", "[a (h)]+[b]", "unit=hours quantity=n", "9 hours")]
    [InlineData("From,To\n08:00,12:30", "[To]-[From]", "", "9/2 hours")]
    [InlineData("From,To\n2027-02-26 12:00,2027-03-01 10:00", "[To]-[From]", Week, "6 hours")]
    [InlineData("From,To\n05.03.2027,08.03.2027", "[To]-[From]", Week, "16 hours")]
    [InlineData("p [min]\n20", "p [min]", "", "20 minutes")]
    public void A_formula_is_exact_and_keeps_its_units(string table, string formula, string options, string duration)
    {
        Parsed parsed = Parsed.Of(table, $"\"column=duration={formula}\" {options}");
        Assert.Equal(duration, $"{parsed.Problem.Jobs[0].Duration} {parsed.Problem.Unit?.ToString().ToLowerInvariant()}");
    }

    [Fact]
    public void Its_columns_are_accounted_for()
    {
        Parsed table =
            Parsed.Of("id,Setup (h),Run time (h),Qty\nA,1,2,3", "\"column=duration=[Setup (h)]+[Qty]*[Run time (h)]\"");
        Assert.Equal(("A=7", ""), (table.Durations, table.Notes + table.Warnings));
    }

    [Fact]
    public void Other_fields_take_formulas_too()
    {
        Assert.Equal(
            "A=24",
            Parsed.Of("id,p (h),Ship,Transit (days)\nA,1,2027-03-05,2\nB,1,,2", $"{Week} \"column=due=[Ship]-[Transit (days)]\"")
                .Dues);
        Assert.Equal(
            "A=5/2", Parsed.Of("id,p,Value\nA,1,250", "column=tardinessCost=[Value]/100").Show(job => job.TardinessCost));
    }

    [Theory]
    [InlineData("id,a,b\nA,1,2\nB,1,", "[a]*[b]", "line 3, column 3: duration of job 'B': 'b' is empty")]
    [InlineData("id,a,b\nA,1,0", "[a]/[b]", "column 3: duration of job 'A': The formula '[a]/[b]' divides by 'b', which is 0")]
    [InlineData("id,a,b\nA,1,2", "[a]/([b]-2)", "line 2, column 3")]
    [InlineData("id,a,b\nA,1,x", "[a]+[b]", "line 2, column 3: duration of job 'A': 'x' is not a number")]
    [InlineData("a,b\n1,2", "[a]-[b]", "gives -1, which is negative")]
    [InlineData("a (h),b\n1,2", "[a (h)]+[b]", "adds a plain number to a time")]
    [InlineData("a (h),b (min)\n1,2", "[a (h)]+[b (min)]+5", "adds a plain number to a time")]
    [InlineData("a (h),b (h)\n1,2", "[a (h)]*[b (h)]", "gives a product of times")]
    [InlineData("a,pcs/h\n1,2", "[a]*[pcs/h]", "gives a rate")]
    [InlineData("a (days),b (h)\n1,2", "[a (days)]+[b (h)]", "--day-length")]
    [InlineData("a,b\n1,2", "[a]+[c]", "No column is headed 'c'")]
    [InlineData("a,b\n1,2", "([a]+[b]", "needs ')' at its end")]
    [InlineData("a,b\n1,2", "[a] [b]", "needs +, -, * or / before '[b]'")]
    [InlineData("a,b\n1,2", "[a]*b", "needs a [header], a number or '(' before 'b'")]
    [InlineData("a,b\n2027-03-01,2027-03-02", "[b]-[a]", "--start")]
    public void What_cannot_be_worked_out_is_refused_at_its_cell(string table, string formula, string cause) =>
        Assert.Contains(cause, Parsed.Refusal(table, $"\"column=duration={formula}\""), StringComparison.Ordinal);

    [Fact]
    public void A_sheet_whose_due_dates_are_worked_out_is_not_filled_in()
    {
        using Folder folder = new Folder().With("a.csv", "p,Ship\n1,9\n2,");
        folder.Ddk("quote a.csv --column due=[Ship]-1 --format csv").Refused("come from a formula");
    }
}
