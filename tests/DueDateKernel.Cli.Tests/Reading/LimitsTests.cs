using DueDateKernel.Files.Reading;

namespace DueDateKernel.Cli.Tests.Reading;

public sealed class LimitsTests
{
    [Theory]
    [InlineData("1e999999999", "--exact", "exponent")]
    [InlineData("1e-1001", "--exact", "exponent")]
    [InlineData("1e99999999999999999999", "", "exponent")]
    [InlineData("1e309", "", "too large for a double")]
    [InlineData("1e-400", "", "too close to 0")]
    [InlineData("1e-320", "", "too close to 0")]
    [InlineData("9007199254740993", "", "would be rounded")]
    [InlineData("9007199254740993.0", "", "would be rounded")]
    public void A_number_is_not_lost_in_silence(string number, string option, string cause)
    {
        Run.Solve("a.csv", $"p\n{number}", option).Refused("line 2, column 1", cause);
        Run.Solve("a.json", $"[{number}]", option).Refused("line 1, column 2", cause);
        Run.Solve("a.json", "[1]", $"--due-date-cost {number} {option}").Refused("--due-date-cost", cause);
    }

    [Fact]
    public void What_a_double_cannot_hold_is_kept_exactly() =>
        Assert.Equal(
            $"1=9007199254740993 2=1/1{new string('0', 400)}", Run.Solve("a.json", "[9007199254740993, 1e-400]").Durations);

    [Fact]
    public void Sums_beyond_a_double_are_mentioned_or_refused()
    {
        Assert.Contains("2^53", Run.Solve("a.json", "[9007199254740992, 1]", "").Succeeded().Error, StringComparison.Ordinal);
        Run.Solve("a.json", "[1e308, 1e308]", "").Refused("overflows");
    }

    [Fact]
    public void Too_many_digits_are_refused() => Run.Solve("a.csv", "p\n" + new string('7', 1001)).Refused("1,000 characters");

    [Fact]
    public void Too_deep_json_is_refused() =>
        Run.Solve("a.json", new string('[', 100_000)).Refused("column 17", "more than 16 deep");

    [Fact]
    public void Too_many_jobs_are_refused() =>
        Run.Solve("a.json", $"[{string.Concat(Enumerable.Repeat("1,", Limits.Jobs))}1]").Refused("10,000,000 jobs");

    [Fact]
    public void Too_large_a_file_is_refused_unread()
    {
        using Folder folder = new();
        using (FileStream sparse = File.Create(folder.PathOf("a.csv")))
        {
            sparse.Write("duration\n"u8);
            sparse.SetLength(Limits.FileBytes + 1L);
        }

        folder.Ddk("solve a.csv").Refused("536,870,912 bytes");
    }

    [Fact]
    public void Too_long_a_row_is_refused() =>
        Run.Solve("a.csv", "id,p\n" + new string('x', 17_000_000)).Refused("line 2", "16 million");

    [Fact]
    public void Fractions_that_would_grow_without_end_are_refused() =>
        Run.Solve("a.csv", Samples.Table("p", 20_000, (number, _) => $"1/{number + 100}")).Refused("common denominator");

    [Fact]
    public void A_quadratic_class_is_refused_only_on_data_that_makes_it_so()
    {
        const string Earliness = "--rule slk --objective earliness";
        const string Given = "--rule given --objective max-tardiness --preemption";
        static Run Solve(string header, int rows, Func<int, Random, string> row, string options) =>
            Run.Solve("a.csv", Samples.Table(header, rows, row), options);

        Solve("p,after", 15_000, (number, _) => number == 2 ? "1,1" : "1,", Earliness).Refused("too many for slk-earliness");
        Solve("p,after", 15_000, (number, _) => number > 1 ? $"1,{number - 1}" : "1,", Earliness).Succeeded();
        Solve("p", 15_000, (_, _) => "1", Earliness).Succeeded();
        Solve("p,alpha", 21_000, (_, random) => $"1,{random.Next(1, 9)}", "--rule twk").Refused("too many for twk-et");
        Solve("p,alpha,beta", 21_000, (number, _) => $"1,{number}e-1,{3 * number}e-1", "--rule twk").Succeeded();
        Solve("p,due,beta", 301_000, (number, _) => $"1,9,{number % 7}", Given).Refused("too many for given-max-cost");
        Solve("p,due,beta,r", 301_000, (number, _) => $"1,9,{number % 7},{2 * number}", Given).Succeeded();
    }
}
