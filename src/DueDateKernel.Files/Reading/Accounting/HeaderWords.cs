using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>
/// The words of a header that tell a price or a part number from a quantity, which the numbers alone cannot. A header that is
/// not known leaves its numbers in doubt, so a word that is missing here costs a warning and never a wrong date.
/// </summary>
internal static partial class HeaderWords
{
    private const string Begin = @"((?<!\p{L})|(?-i:(?<=\p{Ll})(?=\p{Lu})))";
    private const string End = @"((?!\p{L})|(?-i:(?<=\p{Ll})(?=\p{Lu})))";

    /// <summary>Whether a header says that its numbers count neither work nor time.</summary>
    public static bool NamesLabel(string header) => Money.IsMatch(header)
        || (Label.IsMatch(header) && !Measure.IsMatch(header) && !Done.IsMatch(header) && !Status.IsMatch(header));

    [GeneratedRegex(
        @"\p{Sc}|price|preis|prix|precio|prezzo|preço|prijs|cena|цена|сумма|стоимость|价|価|金额|金額|cost|kost|coût|custo|betrag"
        + $"|umsatz|rabatt|revenue|invoice|discount|penalty|margin|(value|wert){End}|{Begin}(pris|hinta|fiyat|ár|montant|importe"
        + $"|importo|valor|valeur|valore|wartość|bedrag|net|netto|gross|brutto|sales|fee|tax|vat|mwst|eur|usd|gbp|chf|pln|czk){End}",
        RegexOptions.IgnoreCase)]
    public static partial Regex Money { get; }

    [GeneratedRegex($"{Begin}(kg|g|t|lbs?){End}", RegexOptions.IgnoreCase)]
    public static partial Regex Mass { get; }

    /// <summary>Names, numbers that only identify, remarks, and measures other than time.</summary>
    [GeneratedRegex(
        @"customer|client|kunde|klant|klient|клиент|заказчик|客户|顧客|supplier|vendor|lieferant|comment|remar|bemerkung|descri|"
        + $@"bezeichnung|phone|telefon|prio|(nummer|nr|gewicht){End}|\p{{L}}.*{Begin}(no|num|number)\.?$|#$|{Begin}(id|name|nom|nombre"
        + "|code|key|ref|reference|notes?|text|item|part|article|artikel|material|product|sku|drawing|rev|revision|version|po|zip"
        + "|plz|postcode|plant|werk|year|jahr|rank|weight|length|width|height|thickness|diameter|size|kg|mm|cm|lbs?|номер|код"
        + $"|артикул|примечание|备注|備考){End}",
        RegexOptions.IgnoreCase)]
    private static partial Regex Label { get; }

    /// <summary>What makes a count or a time of a header that has a label's word too, as <c>Item qty</c> has.</summary>
    [GeneratedRegex(
        $"qty|quant|menge|anzahl|stück|cantidad|aantal|ilość|кол-?во|количество|数量|{Begin}(count|pcs|pieces|lot|batch|order size"
        + $"|time|zeit|duration){End}",
        RegexOptions.IgnoreCase)]
    public static partial Regex Measure { get; }

    [GeneratedRegex(
        "done|complet|finish|produced|confirmed|actual|logged|spent|progress|yield|delivered|shipped|fertig|erledigt|gutmenge"
        + $"|rückgemeldet|fortschritt|geliefert|réalis|realiz|avance|hech|gereed|wykonan|выполн|готов|完成|完了|{Begin}(made|ist|fait){End}",
        RegexOptions.IgnoreCase)]
    public static partial Regex Done { get; }

    [GeneratedRegex($"remain|outstanding|pendiente|остат|{Begin}(left|open|offen|rest|to do)", RegexOptions.IgnoreCase)]
    public static partial Regex Left { get; }

    [GeneratedRegex(
        $"status|statut|zustand|статус|состояние|状态|状態|ステータス|상태|{Begin}(stage|phase|état|etat|estado|stato|stav|stan|tila|durum){End}",
        RegexOptions.IgnoreCase)]
    public static partial Regex Status { get; }
}
