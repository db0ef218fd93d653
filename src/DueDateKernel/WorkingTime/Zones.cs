using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;

namespace DueDateKernel.WorkingTime;

/// <summary>
/// The IANA time zones, from the copy inside Noda Time. <see cref="TimeZoneInfo"/> asks the operating system, whose rules
/// differ from one machine to the next, and on Windows it knows IANA names only with ICU, which invariant mode leaves out.
/// </summary>
internal static partial class Zones
{
    private const string Advice = "Use an IANA name such as Europe/Berlin or America/New_York.";

    public static bool IsUtc(string? name) => name is null || name.Equals("UTC", StringComparison.OrdinalIgnoreCase);

    /// <summary>The offset at <paramref name="from"/>, and each change of it up to <paramref name="to"/>, all in ticks.</summary>
    public static List<(long Instant, long Offset)> Offsets(string? name, long from, long to) =>
        IsUtc(name) ? [(from, 0)] : OffsetsInDatabase(name!, from, to);

    // A method of its own, so that UTC never loads the library.
    private static List<(long Instant, long Offset)> OffsetsInDatabase(string name, long from, long to)
    {
        DateTimeZone zone = DateTimeZoneProviders.Tzdb.GetZoneOrNull(name) ?? InAnyCase(name);
        long epoch = DateTime.UnixEpoch.Ticks;
        List<(long, long)> offsets = [];
        for (long instant = from; instant <= Math.Min(to, DateTime.MaxValue.Ticks);)
        {
            ZoneInterval interval = zone.GetZoneInterval(Instant.FromUnixTimeTicks(instant - epoch));
            offsets.Add((instant, interval.WallOffset.Ticks));
            instant = interval.HasEnd ? interval.End.ToUnixTimeTicks() + epoch : long.MaxValue;
        }

        return offsets;
    }

    private static DateTimeZone InAnyCase(string name)
    {
        IReadOnlyList<string> known = DateTimeZoneProviders.Tzdb.Ids;
        if (known.FirstOrDefault(id => id.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } match)
        {
            return DateTimeZoneProviders.Tzdb[match];
        }

        if (OffsetName.Match(name) is { Success: true, Groups: var parts })
        {
            // The database has these zones under the opposite sign.
            string fixedZone = $"Etc/GMT{(parts["sign"].Value == "+" ? '-' : '+')}{parts["hours"].Value}";
            throw Unknown(name, known.Contains(fixedZone) ? $"{Advice} For that offset all year, write {fixedZone}." : Advice);
        }

        string city = "/" + name[(name.LastIndexOf('/') + 1)..].Replace(' ', '_');
        string? meant = TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.GetValueOrDefault(name)
            ?? known.FirstOrDefault(id => id.EndsWith(city, StringComparison.OrdinalIgnoreCase));
        throw Unknown(name, meant is null ? Advice : $"Did you mean {meant}?");
    }

    [GeneratedRegex("^(GMT|UTC)? ?(?<sign>[-+])0?(?<hours>[0-9]{1,2})(:?00)?$", RegexOptions.IgnoreCase)]
    private static partial Regex OffsetName { get; }

    private static DueDateException Unknown(string name, string advice) =>
        new(ErrorCode.InvalidCalendar, $"The time zone '{name}' is unknown. {advice}", "timeZone");
}
