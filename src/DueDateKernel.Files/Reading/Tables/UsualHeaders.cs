namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The headers that people and programs give their columns, in lower case and without spaces.</summary>
internal static class UsualHeaders
{
    private const string Kinds = "expected planned original estimated est standard std operation op machine work task job "
        + "activity run process production required";

    private const string Times = "time hours hrs minutes mins days";

    // Of two columns for one field, that with the earlier line here is read.
    private static readonly UsualHeader[] Lines =
    [
        new(JobField.Id, "id"),
        new(JobField.Id, "jobid orderid taskid jobno orderno jobnumber ordernumber"),
        new(JobField.Id, "job task order j auftrag заказ работа задание"),
        new(JobField.Id, "name jobname ordername taskname название имя"),
        new(JobField.Id, "no nr number # № номер"),
        new(JobField.Id, "issuekey activityid") { IsTentative = true },
        new(JobField.Id, "key wo auftragsnummer auftragsnr fertigungsauftrag "
            + Joined("workorder productionorder manufacturingorder shoporder salesorder", " id no nr number"))
        {
            IsTentative = true,
            IsDated = true,
        },
        new(JobField.Duration, "duration durations p pj processingtime processingtimes processing proctime jobduration dur "
            + "dauer bearbeitungszeit durée duree duración длительность продолжительность"),
        new(JobField.Duration, "runtime"),
        new(JobField.Duration, "hours hrs minutes mins seconds") { IsVague = true },
        new(JobField.Duration, "time days время") { IsVague = true },
        new(JobField.Duration, Joined(Kinds + " scheduled", "duration")) { IsOfExport = true },
        new(JobField.Duration, Joined(Kinds + " processing", Times) + " originalestimate timeestimate vorgabezeit laufzeit")
        {
            IsOfExport = true,
        },
        new(JobField.Duration, "cycletime unittime piecetime unitruntime stückzeit") { IsPerPiece = true, IsOfExport = true },
        new(JobField.Duration, "length") { IsVague = true },
        new(JobField.Duration, Joined("total", "duration runtime " + Times) + " estimate") { IsVague = true },
        new(JobField.Release,
            "release r rj releasetime releasedate released ready readytime readydate readyat arrival arrivaltime earlieststart"),
        new(JobField.Release, "earlieststartdate arrivaldate availablefrom notbefore") { IsVague = true, IsDated = true },
        new(JobField.After,
            "after predecessors predecessor pred preds prec precedence dependson dependencies vorgänger предшественники"),
        new(JobField.Due, "due duedate duetime dj deadline"),
        new(JobField.Due, "d"),
        new(JobField.Due, "promise promised promisedate promiseddate dueby dueon dueat fällig fälligkeit") { IsDated = true },
        new(JobField.Due, "fälligkeitsdatum " + Joined("promised committed confirmed", "delivery deliverydate shipdate"))
        {
            IsDated = true,
        },
        new(JobField.Due, "deliverydate confirmeddate committeddate liefertermin termin срок") { IsVague = true, IsDated = true },
        new(JobField.Due, "deliveryweek lieferwoche lieferkw") { IsVague = true, IsDated = true },
        new(JobField.Requested, "requested requesteddate requestdate requesteddeliverydate wunschtermin"),
        new(JobField.DueFrom, "duefrom windowstart windowfrom"),
        new(JobField.TardyJobCost, "tardyjobcost tardyjobpenalty latejobcost"),
        new(JobField.EarlinessCost,
            "earlinesscost alpha alphaj α αj earlinesspenalty earlinessweight earlycost earlypenalty holdingcost"),
        new(JobField.TardinessCost, "tardinesscost beta betaj β βj tardinesspenalty tardinessweight tardycost tardypenalty "
            + "latecost latepenalty latenesscost latenesspenalty"),
    ];

    private static readonly (ColumnRole Role, string Names)[] RoleLines =
    [
        (ColumnRole.Quantity, "qty quantity pieces pcs lotsize batchsize menge stückzahl anzahl quantité cantidad "
            + "количество колво "
            + Joined("order ordered job operation planned lot batch production required", "qty quantity") + " qtyordered"),
        (ColumnRole.Unit, "unit units uom um unitofmeasure unitofmeasurecode einheit unité unidad едизм"),
        (ColumnRole.TimeUnit, "unitoftime zeiteinheit ze"),
        (ColumnRole.OutlineLevel, "outlinelevel wbslevel indentlevel gliederungsebene"),
        (ColumnRole.OutlineNumber, "wbs wbscode wbsnumber outlinenumber gliederungsnummer pspcode сдр"),
        (ColumnRole.Level, "level indent ebene уровень"),
        (ColumnRole.Summary, "summary issummary summarytask sammelvorgang"),
        (ColumnRole.Machine, "machines resources resourcenames mach workctr wkctr wrkctr wc productionline workcell "
            + "maschine maschinen arbeitsplatz ressource máquina macchina maszyna stroj maskin kone makine станок 设备 機械 "
            + "eligiblemachines allowedmachines "
            + Joined(
                "machine workcenter workcentre workstation station resource equipment",
                " id no nr number name code group description desc")),
        (ColumnRole.Family, "family productfamily partfamily jobfamily familie famille familia rüstfamilie rüstgruppe "
            + Joined("setup changeover", "family group class type code")),
        (ColumnRole.IssueKey, "issuekey"),
        (ColumnRole.Order, "auftrag auftragsnummer auftragsnr fertigungsauftrag заказ wo "
            + Joined("order workorder productionorder prodorder manufacturingorder shoporder", " id no nr number")),
        (ColumnRole.Line, "ln zeile ligne línea linea riga regel pozycja позиция строка positionsnummer "
            + Joined("line orderline lineitem pos position", " id no nr number")),
        (ColumnRole.Operation, "opr oper vorgang vorgangsnummer vrg arbeitsgang avo ag opération operación operazione fase "
            + "bewerking operacja операция 工序 " + Joined("op operation step routingstep", " id no nr number seq sequence")),
        (ColumnRole.Priority, "priority prio weight w wj importance priorität priorité prioridad приоритет"),
    ];

    public static Dictionary<string, (UsualHeader Line, int Rank)> Fields { get; } = Ranked();

    public static Dictionary<string, ColumnRole> Roles { get; } =
        new(RoleLines.SelectMany(line => line.Names.Split(' ').Select(name => KeyValuePair.Create(name, line.Role))));

    private static string Joined(string firsts, string seconds) =>
        string.Join(' ', firsts.Split(' ').SelectMany(first => seconds.Split(' ').Select(second => first + second)));

    private static Dictionary<string, (UsualHeader, int)> Ranked()
    {
        Dictionary<string, (UsualHeader, int)> byName = [];
        for (int at = 0, rank = 0; at < Lines.Length; at++)
        {
            rank = at > 0 && Lines[at].Field == Lines[at - 1].Field ? rank + 1 : 0;
            foreach (string name in Lines[at].Names.Split(' '))
            {
                byName.TryAdd(name, (Lines[at], rank));
            }
        }

        return byName;
    }
}

/// <summary>Names that stand equally well for a field.</summary>
internal sealed record UsualHeader(JobField Field, string Names)
{
    /// <inheritdoc cref="Column.IsVague"/>
    public bool IsVague { get; init; }

    /// <inheritdoc cref="Column.IsTentative"/>
    public bool IsTentative { get; init; }

    /// <inheritdoc cref="Column.IsOfExport"/>
    public bool IsOfExport { get; init; }

    public bool IsPerPiece { get; init; }

    /// <summary>
    /// Whether it counts only in a plan with dates or in a quote. Elsewhere such a column is just for the reader.
    /// </summary>
    public bool IsDated { get; init; }
}
