namespace DueDateKernel.Files.Reading.Formulas;

/// <summary>The value of a part of a formula, with its dimension.</summary>
/// <param name="Value">The number. That of a date is the working time from the start.</param>
/// <param name="Unit">Its unit of time, which matters unless the power is 0.</param>
/// <param name="Power">1 for a time, −1 for a rate, and 0 for a plain number.</param>
/// <param name="Dates">The dates that were added, less those subtracted: 1 for a date, and 0 for the time between two.</param>
internal readonly record struct Amount(Rational Value, TimeUnit Unit = default, int Power = 0, int Dates = 0)
{
    public Amount Negated => this with { Value = -Value, Dates = -Dates };

    public Amount Inverse => this with { Value = 1 / Value, Power = -Power };

    /// <summary>What a message calls it.</summary>
    public string Dimension => Dates switch
    {
        1 => "a date",
        not 0 => "a sum of dates",
        _ => Power switch { 0 => "a plain number", 1 => "a time", -1 => "a rate", _ => "a product of times or of rates" },
    };

    public Amount In(TimeUnit unit, TimeScale scale)
    {
        Rational value = Value;
        for (int power = 0; unit != Unit && power < Math.Abs(Power); power++)
        {
            value *= Power > 0 ? scale.Ratio(Unit, unit) : scale.Ratio(unit, Unit);
        }

        return this with { Value = value, Unit = unit };
    }

    /// <summary>The sum with an amount of the same power.</summary>
    public Amount Plus(Amount other, TimeScale scale) =>
        this with { Value = Value + other.In(Unit, scale).Value, Dates = Dates + other.Dates };

    public Amount Times(Amount other, TimeScale scale) => Power == 0
        ? other with { Value = Value * other.Value }
        : this with { Value = Value * other.In(Unit, scale).Value, Power = Power + other.Power };
}
