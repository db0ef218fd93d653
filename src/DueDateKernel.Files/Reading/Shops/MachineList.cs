using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>The machines of <c>--machines</c>. Their times wait for the unit and the calendar of each request.</summary>
internal sealed class MachineList(List<MachineList.Entry> entries)
{
    public IEnumerable<string> Ids => entries.Select(entry => entry.Id);

    public IEnumerable<string> Families => entries.Select(entry => entry.Family).OfType<string>();

    /// <summary>Whether the option's value is meant as a count, and not as the name of a file.</summary>
    public static bool IsCount(string text) => NumberSpelling.IsNumber(text);

    public static MachineList OfCount(string text)
    {
        Rational count = NumberText.Parse<Rational>(text);
        Limits.Check(long.CreateSaturating(count), ShopChecks.MostMachines, "machines");
        return Rational.IsInteger(count) && count >= 1
            ? new([.. Enumerable.Range(0, int.CreateChecked(count)).Select(index => new Entry(JobFields.DefaultId(index)))])
            : throw new InputException(Fault.InvalidOption, $"{InputException.Quote(text)} is not a whole number from 1 up.");
    }

    /// <param name="scale">The unit and the calendar of a request.</param>
    /// <param name="families">How its families are spelt.</param>
    public Machine<T>[] In<T>(TimeScale scale, Names families)
        where T : struct, INumber<T> => [.. entries.Select(entry => MachineOf<T>(entry, scale, families))];

    private static Machine<T> MachineOf<T>(Entry entry, TimeScale scale, Names families)
        where T : struct, INumber<T>
    {
        try
        {
            return new(entry.Id)
            {
                Speed = NumberText.Narrow<T>(entry.Speed, entry.Speed.ToString()),
                Ready = entry.ReadyAt is { } date
                    ? scale.Date<T>(date, JobField.Release)
                    : entry.ReadyAfter?.In<T>(scale) ?? T.Zero,
                Family = entry.Family is null ? null : families[entry.Family],
            };
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(entry.Row);
        }
    }

    /// <summary>One machine as it is written.</summary>
    public sealed record Entry(string Id, Place? Row = null)
    {
        public Rational Speed { get; init; } = 1;

        public When? ReadyAt { get; init; }

        public Length? ReadyAfter { get; init; }

        public string? Family { get; init; }
    }
}
