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

    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Nones =
        ("na,n/a,n.a.,none,null,nil,asap,a.s.a.p.,tbd,tba,tbc,t.b.d.,t.b.a.,t.b.c.,open,pending,unknown,not set,no date,(blank),"
        + "to be confirmed,to be determined,offen,sofort,schnellstmöglich,baldmöglichst,unbekannt,kein,keiner,ohne,k.a.,n.v.,"
        + "n.n.,dès que possible,au plus tôt,à définir,à confirmer,aucune,pendiente,por definir,por confirmar,sin fecha,"
        + "lo antes posible,da definire,da confermare,subito,a definir,n/d,n.d.,z.s.m.,zsm,n.t.b.,ntb,n.v.t.,onbekend,brak,нет,"
        + "срочно,н/д,未定,待定")
        .Split(',').ToFrozenSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Whether a cell says that there is no date, as <c>TBD</c>, dashes and <c>00.00.0000</c> do.</summary>
    public static bool IsNone(ReadOnlySpan<char> text) => text switch
    {
        [] or [>= '1' and <= '9', ..] => false,
        ['0', ..] => text is ['0', '0', _, _, _, _, _, _, ..] && text.Trim("0-./: ").IsEmpty && text[1..].Count('.') != 1,
        _ => text.Trim("-–—?./ ").IsEmpty || Nones.Contains(text),
    };

    /// <summary>The month that a word names, from 1, or else 0.</summary>
    public static int Month(ReadOnlySpan<char> word) => ByBeginning.TryGetValue(word, out int month) ? month : 0;

    /// <summary>
    /// Whether a word adds nothing to a date: a weekday, the <c>th</c> of <c>14th</c>, the <c>at</c> before a time.
    /// </summary>
    public static bool IsFiller(ReadOnlySpan<char> word) => Fillers.Contains(word);
}
