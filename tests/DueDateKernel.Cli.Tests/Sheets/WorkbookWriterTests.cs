using System.IO.Compression;
using DueDateKernel.Files.Reading.Workbooks;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Cli.Tests.Sheets;

public sealed class WorkbookWriterTests
{
    [Fact]
    public void Texts_stay_texts_and_dates_are_numbers()
    {
        Cell[] texts = ["=1+1", "007", "2027-03-01", "a\u001b\r\nb", "_x0041_", "<&>😀"];
        MemoryStream file = new();
        using (WorkbookWriter writer = new(file))
        {
            writer.StartSheet("Plan", 20);
            writer.WriteHeader(texts);
            writer.WriteRow(0.1, default, new DateOnly(2027, 3, 1), new DateTime(2027, 3, 1), new DateTime(2027, 3, 1, 8, 30, 1));
            writer.Finish();
        }

        Cell[][] rows =
            [.. Assert.Single(new XlsxPackage(new ZipArchive(file)).Sheets).Rows().Select(row => row.Cells.ToArray())];
        Assert.Equal(texts, rows[0]);
        Assert.Equal(["0.1", "", "2027-03-01", "2027-03-01 00:00:00", "2027-03-01 08:30:01"], rows[1].Select(cell => $"{cell}"));
        Assert.Equal(46_447, rows[1][2].Number);
        Assert.Equal("0050-01-01T00:00:00", ((Cell)new DateOnly(50, 1, 1)).Text);
    }

    [Fact]
    public void A_text_that_no_cell_holds_is_refused()
    {
        using WorkbookWriter writer = new(Stream.Null);
        writer.StartSheet("Plan");
        Assert.Contains("32,767", Assert.ThrowsAny<Exception>(() => writer.WriteRow(new string('x', 40_000))).Message);
    }
}
