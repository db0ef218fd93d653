namespace DueDateKernel.Formats;

/// <summary>How the fields of a request are spelt, in the order of the vocabulary.</summary>
internal sealed class RequestNames
{
    public const string Jobs = "jobs";
    public const string Machines = "machines";
    public const string Setups = "setups";

    private RequestNames(Func<string, string> spell)
    {
        Request = [.. Settings.All.Select(setting => spell(setting.Name)), spell(Machines), spell(Setups), spell(Jobs)];
        Job = [.. JobFields.Names.Select(spell)];
    }

    public static RequestNames Standard { get; } = new(name => name);

    /// <summary>As the serializer wrote a problem of release 1, which had no converter.</summary>
    public static RequestNames Release1 { get; } = new(Casing.Pascal);

    /// <summary>The settings, and then the machines, the set-ups and the jobs.</summary>
    public string[] Request { get; }

    public string[] Job { get; }
}
