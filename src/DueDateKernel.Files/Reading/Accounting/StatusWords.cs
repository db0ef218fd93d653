using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>The words that order systems and planners have for the state of an order, by their stems.</summary>
internal static partial class StatusWords
{
    private const string ClosedStems = "closed|completed?|finished|done|cancel\\p{L}*|canc|void(ed)?|deleted|rejected|shipped|delivered"
        + "|invoiced|resolved|stopped|archived|obsolete|(on.?)?hold|blocked|suspended|teco|clsd|dlv|dlfl|cnf|tabg|abgs|glft|rück|lövm"
        + "|abgeschl\\p{L}*|geschlossen|erledigt|fertig(gemeldet)?|beendet|storn\\p{L}*|(aus)?geliefert|gelöscht|gesperrt|abgebrochen"
        + "|termin(é|at|ad)\\p{L}*|cl[oô]tur\\p{L}*|fermée?|annul\\p{L}*|anul\\p{L}*|livrée?|soldée?|cerrad[oa]|complet(ad|at)[oa]"
        + "|finalizad[oa]|entreg(ad[oa]|ue)|chius[oa]|evas[oa]|conclu[ií]d[oa]|encerrad[oa]|fechad[oa]|gereed|gesloten|afge(rond|sloten)"
        + "|voltooid|geannuleerd|klaar|klar|avslut\\p{L}*|afsluttet|færdig|ferdig|makulerad|valmis|peruttu|suljettu|zakończ\\p{L}*"
        + "|zamknię\\p{L}*|zrealizowan\\p{L}*|gotow\\p{L}*|dokonč\\p{L}*|uzavř\\p{L}*|zruš\\p{L}*|hotov\\p{L}*|kész|lezárt|törölve"
        + "|tamamlandı|kapalı|iptal|закрыт\\p{L}*|выполнен\\p{L}*|заверш\\p{L}*|отмен\\p{L}*|готов[оа]?|отгружен\\p{L}*"
        + "|已?(完成|完工|关闭|取消)|完了|済|中止|キャンセル|완료|취소";

    private const string OpenStems = "open|released|(firm )?planned|firm|confirmed|approved|scheduled|active|pending|waiting|created"
        + "|not started|to.?do|rel|crtd|offen|frei(gegeben)?|(ein)?geplant|eröffnet|ouverte?|planifiée?|lancée?|abiert[oa]|pendiente"
        + "|apert[oa]|abert[oa]|gepland|öppen|åben|avoin|otwart\\p{L}*|otevřen\\p{L}*|nyitott|açık|открыт\\p{L}*|未着手|未开始";

    private const string BegunStems = "(work )?in.?(progress|process|production|arbeit|bearbeitung|corso)|started|running|wip"
        + "|begonnen|en.?(cours|curso|proceso)|w toku|в работе|进行中|進行中";

    /// <summary>The work is over, or is not to be done.</summary>
    [GeneratedRegex($@"^({ClosedStems})\z", RegexOptions.IgnoreCase)]
    public static partial Regex Closed { get; }

    /// <summary>The same among other words, as in <c>90 Closed</c> or SAP's <c>REL CNF TECO</c>.</summary>
    [GeneratedRegex($@"(?<!\p{{L}}|\b(not|nicht|non|no) )({ClosedStems})(?!\p{{L}})", RegexOptions.IgnoreCase)]
    public static partial Regex MentionsClosed { get; }

    /// <summary>All of the work is still to be done.</summary>
    [GeneratedRegex($@"^[0-9 .-]*({OpenStems})\z", RegexOptions.IgnoreCase)]
    public static partial Regex Open { get; }

    /// <summary>As <see cref="Open"/>, but these are said of much else too.</summary>
    [GeneratedRegex(@"^(new|neu|nouveau|nuev[oa]|nuov[oa]|nieuw|нов\p{L}+|ready|ok)\z", RegexOptions.IgnoreCase)]
    public static partial Regex New { get; }

    [GeneratedRegex($@"^[0-9 .-]*({BegunStems})\z", RegexOptions.IgnoreCase)]
    public static partial Regex Begun { get; }

    [GeneratedRegex(@"^(x|yes|y|true|1|ja|j|wahr|oui|vrai|s[ií]|sim|tak|ano|да|是|[✓✔☑√✅])\z", RegexOptions.IgnoreCase)]
    public static partial Regex Yes { get; }

    [GeneratedRegex(@"^(no|n|false|0|nein|falsch|non|faux|não|nee|nie|ne|нет|否|☐)\z", RegexOptions.IgnoreCase)]
    public static partial Regex No { get; }
}
