namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>The words that order systems and planners have for the state of an order.</summary>
internal static class StatusWords
{
    /// <summary>The work is over, or is not to be done.</summary>
    public static readonly WordList Closed = new(
        "closed complete completed finished done cancel* canc void voided deleted rejected shipped delivered invoiced resolved "
        + "stopped archived obsolete hold on_hold blocked suspended teco clsd dlv dlfl cnf tabg abgs glft rück lövm abgeschl* "
        + "geschlossen erledigt fertig fertiggemeldet beendet storn* geliefert ausgeliefert gelöscht gesperrt abgebrochen "
        + "terminé* terminat* terminad* clôtur* clotur* fermé* annul* anul* livré* soldé* cerrad* completad* completat* "
        + "finalizad* entregad* entregue chius* evaso evasa concluíd* concluid* encerrad* fechad* gereed gesloten afgerond "
        + "afgesloten voltooid geannuleerd klaar klar avslut* afsluttet færdig ferdig makulerad valmis peruttu suljettu zakończ* "
        + "zamknię* zrealizowan* gotow* dokonč* uzavř* zruš* hotov* kész lezárt törölve tamamlandı kapalı iptal закрыт* "
        + "выполнен* заверш* отмен* готов готово готова отгружен* 已完* 完成 完工 *关闭 *取消 完了 *済 中止 キャンセル 완료 취소");

    /// <summary>All of the work is still to be done.</summary>
    public static readonly WordList Open = new(
        "open released planned firm_planned firm confirmed approved scheduled active pending waiting created not_started to_do "
        + "todo rel crtd offen frei freigegeben geplant eingeplant eröffnet ouvert ouverte planifié* lancé* abiert* pendiente "
        + "aperto aperta aberto aberta gepland öppen åben avoin otwart* otevřen* nyitott açık открыт* 未着手 未开始");

    /// <summary>As <see cref="Open"/>, but these are said of much else too.</summary>
    public static readonly WordList New = new("new neu nouveau nuevo nueva nuovo nuova nieuw новый новая ready ok");

    public static readonly WordList Begun = new(
        "in_progress work_in_progress in_process in_production started running wip in_arbeit in_bearbeitung begonnen en_cours "
        + "en_curso en_proceso in_corso w_toku в_работе 进行中 進行中");

    private static readonly WordList Yes = new("x yes y true ja j wahr oui vrai si sí sim tak ano да 是");
    private static readonly WordList No = new("no n false nein falsch non faux não nee nie ne нет 否");

    public static bool IsYes(string text) => text is "1" or "✓" or "✔" or "☑" or "√" or "✅" || IsWord(text, Yes);

    public static bool IsNo(string text) => text is "0" or "☐" || IsWord(text, No);

    /// <summary>Whether a closed state stands among other words, as in SAP's <c>REL CNF TECO</c>, and is not denied.</summary>
    public static bool MentionsClosed(string text) =>
        Closed.IsIn(text) && !WordList.WordsOf(text).Exists(word => word is "not" or "nicht" or "non" or "no");

    private static bool IsWord(string text, WordList words) => text.All(char.IsLetter) && words.Has(text);
}
