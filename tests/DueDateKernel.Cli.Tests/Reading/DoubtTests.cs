using System.Text.RegularExpressions;

namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>What an unread column holds decides whether it is in doubt, whatever it is called.</summary>
public sealed partial class DoubtTests
{
    private const string March = "quote start=2027-03-01";
    private const string Quote = "quote a.csv --start 2027-03-01 --shifts \"Mon-Fri 08:00-16:00\"";

    [Theory]
    [InlineData("unread-dates", "Need By;2027-03-05;;", "Toimitus;5.3.2027;9.3.2027;", "Material;;3/14/27;", "X;14 Mar;TBD;")]
    [InlineData("unread-dates", "Zusage;KW 12;KW 13;", "KW;10;11;12", "X;46452;46455;", "X;20270305;;", "Closed on;2027-02-01;;")]
    [InlineData("unread-time", "Inspection (min);30;15;0", "Przezbrojenie;0,5;1,25;0", "X;0:30;0:15;")]
    [InlineData("unread-time", "X;2h;90 min;", "X;1,50;0,25;1,00")]
    [InlineData("unread-dates", "X;05.03;24.03;", "X;3/5;3/24;", "X;10/2027;11/2027;")]
    [InlineData("unread-time", "Drying hours;3;4;9", "Enhet;MIN;H;MIN")]
    [InlineData("unread-quantity", "Qty;200;50;10", "Ilość;200;50;10", "Kpl;10;20;30", "X;500 pcs;20 pcs;", "Item qty;5;5;5")]
    [InlineData("unread-quantity", "No. of parts;4;2;9", "X;10000;20000;15000")]
    [InlineData("work-done", "X;50%;0%;0%", "Avancement %;80;0;0", "Hours logged;3;0;0")]
    [InlineData("work-done", "Remaining (h);2;8;4", "Gutmenge;90;0;0")]
    [InlineData("unread-status", "X;Completed;Cancelled;Open", "Tila;Valmis;Avoin;Avoin")]
    [InlineData("unread-status", "X;REL CNF TECO;REL;CRTD", "X;已完成;未开始;未开始")]
    [InlineData("unread-status", "Status;90;10;10", "Erl.;x;;", "X;TRUE;FALSE;FALSE", "X;1;0;0", "X;In progress;Open;Open")]
    [InlineData("unread-status", "Remark;cancelled;;", "X;Закрыт;В работе;Новый")]
    [InlineData("", "Customer;Nord AG;Open Systems;Nord AG", "Asiakas;Nord;Okabe;Nord")]
    [InlineData("", "Remark;call when done;;by 3 March if possible")]
    [InlineData("", "Price;1200;850;40", "Preis/Stk;12;8;4", "X;1.200,50;99,90;15,00", "X;$1200;$850;", "Rate (€/h);80;95;80")]
    [InlineData("", "Customer no;17;4;17", "X;10023;10871;10023", "X;0042;0007;0042", "Lfd.;1;2;3", "Drawing;10-20-55;4-7;S12")]
    [InlineData("", "Order date;2027-02-01;2027-02-15;2027-03-01", "Status;Open;Released;New", "Qty;1;1;1", "Logged (h);0;0;0")]
    [InlineData("", "Length (m);5;2;9", "Weight (kg);12,5;3;8", "Priority;1;3;2", "Discount;5%;0%;10%")]
    [InlineData("", "X;;;", "Colour;red;red;blue")]
    [InlineData("", "Confirmed;2027-03-03;2027-03-09;", "Size;S;M;L", "Finish;Polished;Painted;Polished")]
    [InlineData("unread-time", "Machine hours;3;5;2", "Operation (min);30;15;5", "Line (h);1;2;2", "X;1,33;0,67;2,00")]
    [InlineData("unread-quantity", "Net qty;30;15;5", "Sales quantity;30;15;5", "Item lot size;30;15;5", "X;2;3;4")]
    [InlineData("unread-status", "State;C;O;O", "Closed;JS;;")]
    [InlineData("", "State;CA;NY;CA", "Lot no;17;4;17", "Net value;1200;850;40", "X;4,99;2,50;1,00")]
    public void A_column_is_judged_by_what_it_holds(string code, params string[] columns) => Assert.All(columns, column =>
    {
        string[] cells = column.Split(';');
        string table =
            $"Job;Due date;Duration (h);{cells[0]}\nA;2027-03-03;16;{cells[1]}\nB;2027-03-09;9;{cells[2]}\nC;;4;{cells[3]}";
        Assert.Equal(code, Parsed.Of(table, March).Codes);
    });

    [Theory]
    [InlineData("id,p (h),due,Ástand\nA,1,2027-02-01,Lokið\nB,2,2027-02-08,Lokið\nC,4,2027-03-09,Opið", "", "unread-status")]
    [InlineData("id,p (h),due,Kaupandi\nA,1,2027-02-01,Jón\nB,2,2027-02-08,Anna\nC,4,2027-03-09,Jón", "", "")]
    [InlineData("id,Qty,Valmiit,min/pc\nA,100,90,12\nB,20,0,12", "", "work-done")]
    [InlineData("id,p (h),Unit price,Total\nA,1,12.5,1250\nB,2,8,640", "", "")]
    [InlineData("id,p (h),Amount,Currency\nA,1,1250,EUR", "", "")]
    [InlineData("id,p (h),Amount,Price\nA,1,10,12", "", "unread-quantity")]
    [InlineData("id,p (h),due\nA,1,2027-03-09\nB,1,12", "", "number-among-dates")]
    [InlineData("id,p (h),Due date\nA,1,12", "", "number-among-dates")]
    [InlineData("id,p (h),Due week\nA,1,2", "", "number-among-dates")]
    [InlineData("id,p (h),due,Release date\nA,1,12,0", "", "")]
    [InlineData("id,p (h)\nA,1\nB,2\nC,4\nBacklog,7", "", "totals-row")]
    [InlineData("id,p (h)\nSO-1,1\nSO-2,2\nRazem,3", "", "totals-row")]
    [InlineData("id,p (h),Stage\nA,1,Open\nB,2,Closed\nC,4,Open\nBacklog,7,", "where=Stage!=Closed", "totals-row")]
    [InlineData("id,p (h)\nSO-1,1\nSO-2,2\nSO-3,4\nSO-4,7", "", "")]
    [InlineData("id,p (h)\nA,8\nB,4\nNew,12", "", "")]
    [InlineData("Order,Cell,p (h)\nW1,Saw,8\nW1,Mill,4", "group=Cell", "order-spans-groups")]
    [InlineData("id,Order,Cell,p (h)\na,W1,Saw,8\nb,W1,Mill,4", "group=Cell", "order-spans-groups")]
    [InlineData("Order,Cell,p (h)\nW1,Saw,8\nW2,Mill,4", "group=Cell", "")]
    [InlineData("id,p (h),Status\nA,1,Closed\nB,2,Cancelled", "where=Status!=Closed", "unread-status")]
    [InlineData("id,p (h),Qty\nA,1,5", "accept=unread-quantity", "")]
    public void So_are_rows_and_cells(string table, string options, string code) =>
        Assert.Equal(code, Parsed.Of(table, $"{March} {options}").Codes);

    [Theory]
    [InlineData("Job,Duration (h),Need By\nA,16,2027-03-05\nB,16,2027-03-02\nNew,4,", "03T12:00")]
    [InlineData("Job,Duration (h),Due Date,Revised\nA,16,2027-03-19,2027-03-02\nB,2,2027-03-03,\nNew,7,,", "04T09:00")]
    [InlineData("ID,Expected Time Required (In Mins),Total Time in Mins,Due Date\nA,960,0,2027-03-02\nNew,240,0,", "03T12:00")]
    [InlineData("Order,Input Quantity,Run Time,Run Time Unit,Due Date\nA,200,6,MIN,2027-03-03\nNew,50,12,MIN,", "04T14:00")]
    [InlineData("Order,Status,Duration (h),Due date\nA,Completed,40,2027-02-12\nB,Cancelled,24,\nNew,Open,4,", "01T12:00")]
    [InlineData("Order,Qty,Qty done,Time per piece (min),Due date\nA,100,90,12,2027-03-01\nNew,20,0,12,", "01T12:00")]
    [InlineData("Order,Duration (h),% complete,Due date\nA,8,75,2027-03-01\nNew,7,0,", "02T09:00")]
    [InlineData("Order,Duration (h),Hours logged,Due date\nA,8,6,2027-03-01\nNew,7,0,", "02T09:00")]
    [InlineData("Order,Duration (h),Due date\nA,8,2027-03-01\nB,1,2027-03-09\nNew,4,\nWorkload,13,", "02T12:00")]
    public void The_first_option_that_a_warning_names_settles_it(string table, string promise)
    {
        using Folder folder = new Folder().With("a.csv", table);
        Run doubted = folder.Ddk(Quote).Succeeded();
        folder.Ddk(Quote + " --strict").Refused("--strict allows no warning");
        string options = Advice.Match(doubted.Error).Groups[1].Value;
        JsonElement settled = folder.Ddk($"{Quote} {options} --strict --format json").Json;
        Assert.Equal(
            $"2027-03-{promise}:00+00:00",
            settled.GetProperty("jobs").EnumerateArray().Single(job => job.Text("id") == "New").Text("dueAt"));
    }

    [Fact]
    public void A_few_cells_far_down_a_large_table_are_seen()
    {
        string rows =
            string.Concat(Enumerable.Range(1, 25_000).Select(job => $"J{job},1,{(job == 24_001 ? "2027-04-01" : "")}\n"));
        Assert.Equal("unread-dates", Parsed.Of("id,p (h),Revised\n" + rows, March).Codes);
    }

    [Theory]
    [InlineData("J11001", "order-spans-groups")]
    [InlineData("J0", "")]
    public void So_is_one_order_in_two_groups(string id, string code)
    {
        string rows = string.Concat(Enumerable.Range(1, 12_000).Select(job => $"J{job},1,Saw\n"));
        Assert.Equal(code, Parsed.Of($"id,p,Cell\n{rows}{id},1,Mill", "group=Cell").Codes);
    }

    [Theory]
    [InlineData("a.csv", "p (h)\n40", "--start 2027-03-01 --shifts \"Mon-Fri 9-5\"")]
    [InlineData("a.json", """{"start": "2027-03-01", "unit": "hours", "shifts": "Mon-Fri 9-5", "jobs": [40]}""", "")]
    public void No_date_is_called_safe_while_a_doubt_stands(string file, string text, string options)
    {
        using Folder folder = new Folder().With(file, text);
        Run run = folder.Ddk($"quote {file} {options}").Succeeded();
        Assert.Contains("optimal only if the input is read right: check 1 warning (ambiguous-shift)", run.Output);
        Assert.DoesNotContain("safe", run.Output);
        Assert.Contains("no earlier date is safe", folder.Ddk($"quote {file} {options} --accept ambiguous-shift").Output);
    }

    [Fact]
    public void Each_request_among_many_is_refused_under_strict()
    {
        using Folder folder = new Folder().With("a.jsonl", """{"jobs": [{"duration": 1, "due": 0}]}""" + "\n{\"jobs\": [1]}\n");
        Run run = folder.Ddk("solve a.jsonl --strict --format json");
        Assert.Equal(
            (2, "blank-due-dates", "optimal"),
            (run.Status, run.JsonLines[0].Text("error.code"), run.JsonLines[1].Text("status")));
    }

    [Theory]
    [InlineData("bakery.json", "orders.csv", "print-shop.csv", "workshop.csv --rule slk --objective max-tardiness --q-cost 1")]
    [InlineData("week.csv --start 2027-03-22", "order-book.csv --start 2027-03-01")]
    public void The_examples_are_clean(params string[] commands)
    {
        using Folder folder = new();
        Assert.All(commands, command => folder.Ddk($"solve examples/{command} --strict").Succeeded());
    }

    [GeneratedRegex("""warning: .*?pass ((--[a-z-]+ "[^"]*" ?)+)""")]
    private static partial Regex Advice { get; }
}
