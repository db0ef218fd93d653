namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>
/// The words of a header that tell a price or a part number from a quantity, which the numbers alone cannot. A header that is
/// not known leaves its numbers in doubt, so a word that is missing here costs a warning and never a wrong date.
/// </summary>
internal static class HeaderWords
{
    public static readonly WordList Mass = new("kg g t lb lbs");

    /// <summary>What may be money or a count.</summary>
    public static readonly WordList Sum = new("total amount sum summe gesamt totale totaal suma");

    public static readonly WordList Currency = new("currency curr ccy währung devise moneda valuta валюта");

    public static readonly WordList Count =
        new("*qty* quant* qté *menge *anzahl stückzahl cantidad aantal ilość количество *数量*");

    public static readonly WordList Done = new(
        "done complet* finished produced confirmed actual logged spent progress yield delivered shipped made ist fertig erledigt "
        + "gutmenge rückgemeldet* fortschritt geliefert fait réalis* realiz* avance* hech* gereed wykonan* выполн* готов* "
        + "*完成* *完了*");

    public static readonly WordList Left = new("remain* outstanding left open to_do offen* rest* pendiente остат*");

    public static readonly WordList Status = new(
        "*status* stage phase *zustand statut état etat estado stato stav stan tila durum статус состояние *状态 *状態 ステータス 상태");

    // What makes a count or a time of a header that has a label's word too, as 'Item qty' has.
    private static readonly WordList Measure =
        new("stück* кол count pcs pieces lot_size batch_size order_size run_size job_size time *zeit duration");

    private static readonly WordList Price = new(
        "*price* *cost* revenue discount penalty margin fee tax vat eur usd gbp chf pln czk sek *preis* *kost* *betrag umsatz "
        + "rabatt mwst prix coût montant precio importe prezzo importo preço custo *prijs bedrag *pris hinta fiyat ár cena цена "
        + "сумма стоимость *价* *価* *金额 *金額");

    // Money, unless the header goes on as 'Net qty' does.
    private static readonly WordList Worth = new("value invoice* net gross sales *wert netto brutto valeur valor valore wartość");

    // Names, numbers that only identify, remarks, and measures other than time.
    private static readonly WordList Label = new(
        "customer* client* kunde* klant* klient* клиент заказчик *客户* *顧客* supplier vendor lieferant comment* remar* note notes "
        + "text descri* bemerkung* bezeichnung примечание 备注 備考 *phone telefon prio* rank id name nom nombre code key ref "
        + "reference *nummer *nr номер код item part article artikel артикул material product sku drawing rev revision version "
        + "po zip plz postcode plant werk year jahr weight *gewicht length width height thickness diameter size kg mm cm lb lbs");

    public static bool NamesMeasure(string header) => Count.IsIn(header) || Measure.IsIn(header);

    public static bool NamesMoney(string header) => Price.IsIn(header) || (Worth.IsIn(header) && !NamesMeasure(header))
        || header.Any(sign => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol);

    /// <summary>Whether a header says that its numbers count neither work nor time.</summary>
    public static bool NamesLabel(string header) => NamesMoney(header)
        || ((Label.IsIn(header) || header.EndsWith('#') || WordList.WordsOf(header) is [_, .., "no" or "num" or "number"])
            && !NamesMeasure(header) && !Done.IsIn(header) && !Status.IsIn(header));
}
