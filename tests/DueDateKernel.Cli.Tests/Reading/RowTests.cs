namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>Which rows are jobs, and how the rows of one order belong together.</summary>
public sealed class RowTests
{
    private const string Book = "id,p,Status,Plant\nA,1,Open,1\nB,x,Closed,1\nC,3, released ,2\nD,4,,2";

    [Theory]
    [InlineData("where=status=open,Released", "A=1 C=3")]
    [InlineData("where=Status!=Closed", "A=1 C=3 D=4")]
    [InlineData("where=Status=", "D=4")]
    [InlineData("\"where=Status != Closed,\" where=Plant=2", "C=3")]
    [InlineData("where=Status=Opne", "")]
    public void Where_takes_only_some_rows(string options, string durations)
    {
        Parsed table = Parsed.Of(Book, options);
        Assert.Equal(durations, table.Durations);
        Assert.Contains("is left out by --where", table.Notes, StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_with_a_comma_stands_in_quotes() => Assert.Equal(
        ["Nord, AG", "Okabe"], Files.Reading.Options.RowCondition.Parse("Customer=\"Nord, AG\", Okabe").Values);

    [Theory]
    [InlineData("where=State=Open", "No column is headed 'State'")]
    [InlineData("where=Status", "--where: 'Status' is not HEADER=VALUE")]
    [InlineData("where=p>=3", "is not HEADER=VALUE")]
    public void A_condition_that_does_not_fit_is_refused(string options, string cause) =>
        Assert.Contains(cause, Parsed.Refusal(Book, options), StringComparison.Ordinal);

    [Fact]
    public void A_row_that_is_left_out_keeps_its_number_and_counts_as_done()
    {
        Parsed table = Parsed.Of("p,after,Status\n1,,Closed\n2,,Open\n3,1 2,Open", "where=Status=Open");
        Assert.Equal(("2=2 3=3", "3=2"), (table.Durations, table.Arcs()));
        Assert.Contains("line 4: The predecessor '1' is left out", table.Notes, StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_that_are_left_out_stay_in_the_filled_sheet()
    {
        using Folder folder = new Folder().With("a.csv", "id,p,Status\nA,1,Closed\nB,2,Open\n");
        Assert.Equal(
            "id,p,Status,Due\nA,1,Closed\nB,2,Open,2\n", folder.Ddk("quote a.csv --where Status=Open --format csv").Output);
    }

    [Theory]
    [InlineData("Order,Line,p\nSO-1,1,16\nSO-1,2,8\nSO-2,1,12", "", "SO-1/1=16 SO-1/2=8 SO-2=12", "")]
    [InlineData("Auftrag,Pos.,p,after\nA,10,1,\nA,20,2,\nB,10,4,A", "", "A/10=1 A/20=2 B=4", "B=A/10+A/20")]
    [InlineData("id,Rivi,p\nA,0010,1\nA,0020,2\nB,0010,4", "", "A/0010=1 A/0020=2 B=4", "")]
    [InlineData("id,Part,p\nA,bolt,1\nA,nut,2", "column=line=Part", "A/bolt=1 A/nut=2", "")]
    [InlineData("Sales order,Line,p\nA,1,1\nA,2,2", "quote", "A/1=1 A/2=2", "")]
    [InlineData("Order,Op,p\nW,20,1\nW,100,2\nW,10,4", "", "W/20=1 W/100=2 W/10=4", "W/20=W/10 W/100=W/20")]
    [InlineData("Order,Operation,p\nW,Saw,1\nW,Mill,2", "", "W/Saw=1 W/Mill=2", "W/Mill=W/Saw")]
    [InlineData("Order,Op,p\nW,,1\nW,20,2", "", "W=1 W/20=2", "W/20=W")]
    [InlineData("Order,Line,Op,p\nW,1,10,1\nW,2,10,2\nW,2,20,4", "", "W/1/10=1 W/2/10=2 W/2/20=4", "W/2/20=W/2/10")]
    [InlineData("id,Order,Op,p\na,W,10,1\nb,W,20,2", "", "a=1 b=2", "b=a")]
    [InlineData("Prod. Order No.,Operation No.,No.,p\nA,10,100,1\nA,20,200,2\nB,10,100,4", "", "A/10=1 A/20=2 B=4", "A/20=A/10")]
    [InlineData("id,Order,Operation,p,after\na,W,Paint,1,b\nb,W,Saw,2,", "", "a=1 b=2", "a=b")]
    [InlineData("Order,Job,p\nW,a,1\nW,b,2", "", "a=1 b=2", "")]
    public void The_rows_of_an_order_are_told_apart(string text, string options, string durations, string arcs)
    {
        Parsed table = Parsed.Of(text, options);
        Assert.Equal((durations, arcs, ""), (table.Durations, table.Arcs(), table.Warnings));
    }

    [Theory]
    [InlineData("Order,Line,p\nA,1,1\nA,2,1\nB,1,1", "quote", "A/1=A A/2=A")]
    [InlineData("id,order,p\na,W,1\nb,W,1\nc,,1\nd,,1", "quote", "a=W b=W")]
    [InlineData("id,Deal,p\na,W,1\nb,W,1", "quote column=order=Deal", "a=W b=W")]
    [InlineData("id,order,p\na,W,1\nb,W,1", "", "")]
    public void A_quote_knows_the_lines_of_an_order(string text, string options, string orders) =>
        Assert.Equal(orders, Parsed.Of(text, options).Show(job => job.Order));

    [Fact]
    public void Struck_out_rows_are_in_doubt_until_they_are_left_out()
    {
        byte[] book =
            File.ReadAllBytes(Path.Join(Folder.Repository, "tests/DueDateKernel.Cli.Tests/Reading/Exports/struck-out.xlsx"));
        (Parsed all, Parsed some) =
            (Parsed.Of(book, "quote start=2027-03-01"), Parsed.Of(book, "quote start=2027-03-01 skipStruckOut=true"));
        Assert.Equal(("struck-out-rows", "", 1), (all.Codes, some.Codes, all.Problem.Jobs.Count - some.Problem.Jobs.Count));
    }

    [Fact]
    public void A_quantity_is_not_taken_for_a_line() =>
        Run.Solve("a.csv", "Order,Antal,p\nA,5,1\nA,9,2").Refused("both called 'A'", "--column line=HEADER");
}
