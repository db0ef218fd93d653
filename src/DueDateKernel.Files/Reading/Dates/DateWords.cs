using System.Collections.Frozen;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>The words in dates: English, German, French, Spanish, Italian, Dutch and Russian, whole or cut short.</summary>
internal static class DateWords
{
    private const int ShortestMonth = 3;

    private static readonly string[] Months =
    [
        "january januar jänner janvier enero gennaio januari январь января",
        "february februar février fevrier febrero febbraio februari февраль февраля",
        "march märz mrz maerz mars marzo maart mrt март марта",
        "april avril abril aprile апрель апреля",
        "may mai mayo maggio mei май мая",
        "june juni juin junio giugno июнь июня",
        "july juli juillet julio luglio июль июля",
        "august août aout agosto augustus август августа",
        "september septembre septiembre settembre сентябрь сентября",
        "october oktober octobre octubre ottobre октябрь октября",
        "november novembre noviembre ноябрь ноября",
        "december dezember décembre decembre diciembre dicembre декабрь декабря",
    ];

    // A beginning that two months share names neither.
    private static readonly FrozenDictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> ByBeginning =
        (from month in Months.Index()
         from name in month.Item.Split(' ')
         from length in Enumerable.Range(ShortestMonth, name.Length - ShortestMonth + 1)
         group month.Index + 1 by name[..length])
        .Where(months => months.Distinct().Count() == 1)
        .ToFrozenDictionary(months => months.Key, months => months.First(), StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Fillers =
        ("monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun "
        + "montag dienstag mittwoch donnerstag freitag samstag sonntag mo di mi do fr sa so пн вт ср чт пт сб вс "
        + "lundi mardi mercredi jeudi vendredi samedi dimanche lun mer jeu ven sam dim "
        + "st nd rd th er of de at um à t г")
        .Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The month that a word names, from 1, or else 0.</summary>
    public static int Month(ReadOnlySpan<char> word) => ByBeginning.TryGetValue(word, out int month) ? month : 0;

    /// <summary>
    /// Whether a word adds nothing to a date: a weekday, the <c>th</c> of <c>14th</c>, the <c>at</c> before a time.
    /// </summary>
    public static bool IsFiller(ReadOnlySpan<char> word) => Fillers.Contains(word);
}
