using DueDateKernel;

namespace QuoteService;

/// <summary>The section <c>Shop</c> of the configuration. Lengths of time are working hours.</summary>
/// <remarks>
/// Dates are bound as text and then parsed, so that native AOT needs no reflection and a wrong one stops the start.
/// </remarks>
public sealed class ShopOptions
{
    // Any day before the first order will do. Times are counted from it.
    private static readonly DateOnly Origin = new(2024, 1, 1);

    public string? TimeZone { get; set; }

    public string? Shifts { get; set; }

    /// <summary>Days such as <c>2027-03-29</c>, or ranges of them.</summary>
    public string[] Closed { get; set; } = [];

    /// <summary>Stretches such as <c>2027-03-06T08:00..2027-03-06T12:00</c>.</summary>
    public string[] ClosedHours { get; set; } = [];

    public string[] Open { get; set; } = [];

    /// <summary>The speed of each machine, by its id. Without any there is one.</summary>
    public Dictionary<string, double> Machines { get; set; } = [];

    public double Setup { get; set; }

    /// <summary>The set-up from each family to each other.</summary>
    public Dictionary<string, Dictionary<string, double>> Setups { get; set; } = [];

    public double Margin { get; set; }

    public double Frozen { get; set; }

    /// <summary>Added to every offer. It is how long an offer outlasts the clock while a machine stands idle.</summary>
    public double Buffer { get; set; }

    /// <summary>How long a hold lasts, in real time.</summary>
    public double HoldMinutes { get; set; } = 15;

    public BookSettings<double> ToSettings() => new()
    {
        Calendar = new(Origin, TimeUnit.Hours, Shifts, TimeZone, Closed.Select(DayRange.Parse))
        {
            ClosedHours = [.. ClosedHours.Select(Stretch.Parse)],
            Open = [.. Open.Select(Stretch.Parse)],
        },
        Machines = Machines.Count == 0
            ? null
            : [.. Machines.Select(machine => new Machine<double>(machine.Key) { Speed = machine.Value })],
        Setup = Setup,
        Setups = [.. Setups.SelectMany(from => from.Value, (from, to) => new Changeover<double>(from.Key, to.Key, to.Value))],
        Margin = Margin,
        Frozen = Frozen,
    };
}
