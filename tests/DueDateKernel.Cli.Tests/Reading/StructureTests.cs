namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>Outlines, links, machines and groups.</summary>
public sealed class StructureTests
{
    [Theory]
    [InlineData("id,p,Outline level\nAll,2 days,0\nF,,1\nA,3 h,2\nB,2 h,2\nC,4 h,1", "A=3 B=2 C=4")]
    [InlineData("WBS,Name,p\n1.2,B,2\n1,F,3\n1.1,A,3\n2,C,4", "B=2 A=3 C=4")]
    [InlineData("id,p,Summary\nF,5,Yes\nA,3,No\nB,2,No", "A=3 B=2")]
    [InlineData("id,p\n1,5\n1.1,3\n1.2,2\n2,4", "1.1=3 1.2=2 2=4")]
    [InlineData("id,p,Level\nF,5,1\nA,3,2\nB,2,2", "A=3 B=2")]
    [InlineData("ID,Task Name,p\n1,F,5 hrs\n2,   A,3 hrs\n3,   B,2 hrs\n4,C,1 hr", "2=3 3=2 4=1")]
    [InlineData("p,Outline level\n5,1\n3,2\n2,2", "2=3 3=2")]
    public void A_summary_row_is_no_job(string text, string durations)
    {
        Parsed table = Parsed.Of(text);
        Assert.Equal(durations, table.Durations);
        Assert.Contains("summary row", table.Notes, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("id,p,Level\nA,4,1\nB,3,2\nC,2,2", "A=4 B=3 C=2")]
    [InlineData("id,p,Level\nA,3,1\nB,3,2", "A=3 B=3")]
    [InlineData("id,p,after\n1,5,\n1.1,2,1\n1.2,3,1.1", "1=5 1.1=2 1.2=3")]
    [InlineData("id,p,Indent\nA,4,1001\nB,3,1002", "A=4 B=3")]
    [InlineData("id,p\n1,4\n1.1,3\n1.2,2", "1=4 1.1=3 1.2=2")]
    [InlineData("id,p\nA,4\n  B,3\n  C,2", "A=4 B=3 C=2")]
    [InlineData("id,p,WBS\nA,4,1.1\nB,3,1.1\nC,2,1.2", "A=4 B=3 C=2")]
    public void Rows_that_only_resemble_an_outline_are_jobs(string text, string durations) =>
        Assert.Equal(durations, Parsed.Of(text).Durations);

    [Fact]
    public void What_a_summary_says_holds_for_the_jobs_under_it()
    {
        Parsed table = Parsed.Of(
            "id,p,after,release,due,Outline level\nF,5,,,,1\nA,3,,0,,2\nB,2,A,0,,2\nG,9,FFS,4,30,1\nC,4,,6,20,2\nD,5,C,0,,2");
        Assert.Equal("B=A C=A+B D=C+A+B", table.Arcs());
        Assert.Equal(("A=0 B=0 C=6 D=4", "C=20 D=30"), (table.Show(job => job.Release), table.Dues));
    }

    [Theory]
    [InlineData("1FS,2FS", "1FS; 2", "1 FS, 2 FS", "1: FS, 2: FS", "1FS+0 days,2fs", "1EA;2EA", "1FS 2FS")]
    public void A_finish_to_start_link_is_a_predecessor(params string[] cells) =>
        Assert.All(cells, cell => Assert.Equal("3=1+2", Parsed.Of($"id\tp\tafter\n1\t1\n2\t1\n3\t1\t{cell}").Arcs()));

    [Theory]
    [InlineData("1SS", "start-to-start link (SS)")]
    [InlineData("2, 1FF", "finish-to-finish")]
    [InlineData("1SF-1d", "start-to-finish")]
    [InlineData("1FS+2 days", "has a lag of +2 days")]
    [InlineData("2,1FS-50%", "has a lag of -50%")]
    [InlineData("1+3d", "has a lag of +3d")]
    [InlineData("1: FS 5", "has a lag of 5")]
    public void Another_link_is_refused_by_name(string cell, string cause)
    {
        string message = Parsed.Refusal($"id\tp\tafter\n1\t1\n2\t1\n3\t1\t{cell}");
        Assert.StartsWith("a, line 4: after of job '3'", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void Indents_show_what_is_under_a_flagged_summary() => Assert.Equal(
        "3=1 4=3", Parsed.Of("ID,Name,p,after,Summary\n1,X,1,,No\n2,F,5,1,Yes\n3,  A,2,,No\n4,Z,1,2,No").Arcs());

    [Theory]
    [InlineData("Issue key,p,after\nP-1,3,\nP-2,4,P-1", "", "P-1=3 P-2=4")]
    [InlineData("Issue key,p,after\nP-1,3,\nP-2,4,1", "", "1=3 2=4")]
    [InlineData("Activity ID,p,after\n10,3,\n20,4,10FS", "", "10=3 20=4")]
    [InlineData("Activity ID,p\nX,3\nX,4", "", "1=3 2=4")]
    [InlineData("Issue key,p\nP-1,3\nP-2,4", "", "1=3 2=4")]
    [InlineData("Activity ID,Original Duration\nA10,3\nA20,4", "", "A10=3 A20=4")]
    [InlineData("Work order,p\nW1,3\nW2,4", "", "1=3 2=4")]
    [InlineData("Work order,p\nW1,3\nW2,4", "quote", "W1=3 W2=4")]
    public void A_foreign_key_is_the_id_only_where_it_can_serve(string text, string options, string durations) =>
        Assert.Equal(durations, Parsed.Of(text, options).Durations);

    [Theory]
    [InlineData("EA", "AA", "FS")]
    public void An_id_that_looks_like_a_type_of_link_is_an_id(params string[] ids) =>
        Assert.All(ids, id => Assert.Equal($"C=A+{id}", Parsed.Of($"id,p,after\nA,1\n{id},1\nC,1,A {id}").Arcs()));

    [Fact]
    public void An_id_that_looks_like_a_link_is_an_id() =>
        Assert.Equal("B=1SS", Parsed.Of("id,p,after\n1,1\n1SS,1\nB,1,1SS").Arcs());

    [Theory]
    [InlineData("id,p,Work Center\nA,1,M1\nB,1,M2", "'Work Center' has 'M1', 'M2'")]
    [InlineData("id,p,Machine\nA,1,Lathe\nB,1,LATHE\nC,1,", "")]
    [InlineData("id,p,Set-up time (min)\nA,1,0\nB,1,15", "The set-up times in 'Set-up time (min)' are ignored")]
    [InlineData("id,p,Setup\nA,1,0:00", "")]
    [InlineData("id,p,Std setup hrs/lot\nA,1,2", "The set-up times")]
    [InlineData("id,p,Setup cost\nA,1,2", "")]
    [InlineData("id,p,Machine group\nA,1,X\nB,1,Y", "'Machine group' has")]
    public void What_the_class_cannot_take_is_warned_of(string text, string warning)
    {
        string warnings = Parsed.Of(text, "preemption=true").Warnings;
        Assert.Equal(warning == "", warnings == "");
        Assert.StartsWith(warning, warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_group_is_a_request()
    {
        Parsed table = Parsed.Of("id,p,after,Line\nA,1 h,,x\nA,30 min,,y\nB,2 h,A,y\nC,3 h,A,X", "group=line");
        Assert.Equal(("A=1 C=3 | A=1/2 B=2", "C=A | B=A"), (table.Durations, table.Arcs()));
        Assert.Equal(4, table.Requests[1].PlaceOfJob(1).Line);
        Assert.Equal(" | 3=2", Parsed.Of("p,after,Line\n1,,x\n1,,y\n1,2,y", "group=line").Arcs());
    }

    [Theory]
    [InlineData("id,p,after,Line\nA,1,,x\nB,1,AFS,y", "group=line", "in the group 'y', and comes after 'A' in the group 'x'")]
    [InlineData("id,p,Line\nA,1,x\nB,1,", "group=line", "line 3, column 3: 'Line' is empty")]
    [InlineData("id,p\nA,1", "group=line", "No column is headed 'line'. The table has 'id', 'p'.")]
    [InlineData("id,p,after,Summary\nX,1,,No\nF,5,X,Yes\nA,2,,No", "", "line 3: This summary row has a predecessor")]
    [InlineData("[1]", "group=line", "tables only")]
    [InlineData("id,p\nA,1\n\nResources\nName,Role,Rate\nBo,Welder,3", "", "line 4: A second table begins here, headed 'Name'")]
    [InlineData("id,p\nA,1\nid,p\nB,2", "", "line 3: A second table")]
    [InlineData("id,p\nA,1\n\nB,x", "", "'x' is not a number")]
    [InlineData("Title,Effort,Comment\nCut,3,a;b;c;d", "", "this row has 'Title', 'Effort', 'Comment'")]
    [InlineData("<html><table><tr><td>p", "", "web page")]
    public void A_table_that_does_not_hold_together_is_refused(string text, string options, string cause) =>
        Assert.Contains(cause, Parsed.Refusal(text, options), StringComparison.Ordinal);

    [Theory]
    [InlineData("End date", "Start date", "Lead time", "Order date", "Run date", "Latest", "Rate cost")]
    public void Only_a_slip_of_the_pen_gets_a_hint(params string[] headers) => Assert.All(
        headers, header => Assert.DoesNotContain("did you mean", Parsed.Of($"p,{header}\n1,x").Notes, StringComparison.Ordinal));

    [Theory]
    [InlineData(1250, "Hřídel", "Čep", "Příruba", "Těsnění", "Šroub čtyřhran", "Wał", "Łożysko", "Część", "Śruba", "Pierścień")]
    [InlineData(1250, "Fedél csapágyhoz erősítő", "Kućište ploča", "Hriadeľ", "Piuliţă")]
    [InlineData(1250, "Kroužek vnější", "Obudowa górna złącze")]
    [InlineData(1252, "Gehäuse", "Pièce à côté", "Crème", "Señal", "Søren", "Rør blå")]
    [InlineData(1252, "Peça não", "Così più", "Tank 5m³", "Århus")]
    [InlineData(1252, "Første række", "Fenêtre", "Piñón", "Cartões", "Modèle", "Caffè", "Køkken", "Høj", "Système", "Arrière")]
    public void The_code_page_shows_in_the_words(int page, params string[] names) => Assert.All(names, name => Assert.Equal(
        $"{name}=3", Parsed.Of(Files.Reading.Text.Encodings.Named($"{page}").GetBytes($"id;p\n{name};3")).Durations));
}
