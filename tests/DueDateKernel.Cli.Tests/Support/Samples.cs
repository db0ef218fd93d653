namespace DueDateKernel.Cli.Tests.Support;

internal static class Samples
{
    public const string OrderCosts = "--earliness-cost 11 --tardiness-cost 18 --due-date-cost 5";

    /// <summary>A table with a header and so many rows, which get their number and a seeded source of values.</summary>
    public static string Table(string header, int rows, Func<int, Random, string> row)
    {
        Random random = new(rows);
        return header + "\n" + string.Concat(Enumerable.Range(1, rows).Select(number => row(number, random) + "\n"));
    }

    public static string Durations(int rows) =>
        Table("id,duration", rows, (number, random) => $"J{number},{random.Next(1, 100)}");

    /// <summary>
    /// A common due date with arcs and job costs, which is hard, at a size whose search does not end by itself.
    /// </summary>
    public static string Hard => Table("p,alpha,beta,after", 300, (number, random) =>
        $"{random.Next(1, 100)},{random.Next(1, 10)},{random.Next(1, 15)},{(number > 20 ? random.Next(1, number) : "")}");
}
