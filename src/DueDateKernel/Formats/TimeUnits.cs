namespace DueDateKernel.Formats;

internal static class TimeUnits
{
    private const int LongestWord = 16;

    private static readonly Dictionary<string, TimeUnit>.AlternateLookup<ReadOnlySpan<char>> ByWord = Words(
        (TimeUnit.Seconds, "s,sec,secs,second,seconds,sek,sekunden,seconde,secondes,segundos,с,сек,秒"),
        (TimeUnit.Minutes, "m,min,mins,minute,minutes,minuten,mn,minut,minuto,minutos,m:ss,mm:ss,мин,минут,минуты,分,分钟,分鐘,분"),
        (TimeUnit.Hours, "h,hr,hrs,hour,hours,std,stunde,stunden,heure,heures,hora,horas,ore,hod,hur,h:mm,hh:mm,h:mm:ss,hh:mm:ss,"
            + "ч,час,часа,часов,часы,時間,时,時,小时,小時,시간"),
        (TimeUnit.Days, "d,dy,dys,day,days,workdays,working days,tag,tage,tagen,jour,jours,día,días,dia,dias,"
            + "дн,дни,день,дня,дней,日,天,일"),
        (TimeUnit.Weeks, "w,wk,wks,week,weeks,woche,wochen,semaine,semaines,нед,週,周"));

    /// <summary>The unit that a word such as <c>h</c> or <c>Minutes</c> names, if any.</summary>
    public static TimeUnit? Named(ReadOnlySpan<char> word)
    {
        // A plural may be optional, as in Hour(s).
        ReadOnlySpan<char> bare = word.Trim(" .()[]");
        bare = bare is [_, _, .., '(', 's' or 'S'] ? bare[..^2] : bare;
        return bare.Length <= LongestWord && ByWord.TryGetValue(bare, out TimeUnit unit) ? unit : null;
    }

    /// <summary>How many of <paramref name="to"/> make one <paramref name="from"/>, unless that depends on a calendar.</summary>
    public static Rational? FixedRatio(TimeUnit from, TimeUnit to) =>
        from == to ? Rational.One
        : Seconds(from) is { } numerator && Seconds(to) is { } denominator ? new Rational(numerator, denominator)
        : null;

    private static Dictionary<string, TimeUnit>.AlternateLookup<ReadOnlySpan<char>> Words(
        params ReadOnlySpan<(TimeUnit Unit, string Words)> rows)
    {
        Dictionary<string, TimeUnit> units = new(StringComparer.OrdinalIgnoreCase);
        foreach ((TimeUnit unit, string words) in rows)
        {
            foreach (string word in words.Split(','))
            {
                units.Add(word, unit);
            }
        }

        return units.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    private static long? Seconds(TimeUnit unit) => unit switch
    {
        TimeUnit.Seconds => 1,
        TimeUnit.Minutes => 60,
        TimeUnit.Hours => 3600,
        TimeUnit.Days or TimeUnit.Weeks => null,
    };
}
