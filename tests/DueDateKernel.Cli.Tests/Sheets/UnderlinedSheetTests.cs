namespace DueDateKernel.Cli.Tests.Sheets;

public sealed class UnderlinedSheetTests
{
    [Theory]
    [InlineData("Job,Duration,Due\n---,---,---\nA,3,4\nB,2,", "out.csv")]
    [InlineData("Job;Duration;Due\n===;===;===\nA;3;4\nB;2;", "out.tsv")]
    [InlineData("| Job | Duration | Due |\n|---|--:|:-:|\n| A | 3 | 4 |\n| B | 2 | |", "out.csv")]
    public void A_quote_reads_back_the_dashes_that_it_has_written(string book, string output)
    {
        using Folder folder = new Folder().With("in.csv", book);
        folder.Ddk($"quote in.csv --output {output}").Succeeded();
        Assert.Equal("A=4 B=5", Parsed.Of(folder.Read(output)).Dues);
    }
}
