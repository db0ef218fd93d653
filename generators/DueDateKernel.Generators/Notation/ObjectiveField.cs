namespace DueDateKernel.Generators.Notation;

/// <summary>
/// Finds the objective and the costs in the terms of the third field. A coefficient's role is what it multiplies.
/// </summary>
internal sealed class ObjectiveField(NotationText text, ConstraintField jobs, int start)
{
    private readonly Dictionary<Setting, Cost> _costs = [];
    private Objective _objective;

    public Shape Read(List<Term> terms)
    {
        _objective = ObjectiveOf(terms);
        if (_objective != Objective.MaxDeviation && jobs.DeviationItem is var (from, to))
        {
            throw text.Error(from, to, "{0} belongs to the objective 'max |C_j - d_j|', so remove it");
        }

        if (jobs.WindowItem is var (first, last) && !Uses(Setting.WindowCost))
        {
            throw text.Error(first, last, "{0} goes with the rules 'd' and 'p_j + q' under sum(E_j + T_j) only, so remove it");
        }

        foreach (Term term in terms)
        {
            Read(term);
        }

        // A term that is not written costs nothing, except that Φ stands for the squared term too.
        IEnumerable<Setting> used =
            Shape.Settings.Where(setting => Uses(setting) && jobs.Features.HasFlag(setting.Info().Feature));
        foreach (Setting setting in used.Except([.. _costs.Keys]))
        {
            Quantity? linear =
                setting switch { Setting.KSquaredCost => Quantity.K, Setting.QSquaredCost => Quantity.Q, _ => null };
            bool isOpen = setting == Setting.CMax || terms.Any(term => term.IsInPhi && term.Quantity == linear);
            _costs[setting] = isOpen ? new(setting, CostKind.Input, IsImplied: true) : Cost.Fixed(setting, Constant.Zero);
        }

        return Shape.Of(jobs.Rule, _objective, jobs.Features, _costs.Values);
    }

    private static bool IsAboutJobs(Term term) =>
        term.Quantity is Quantity.Earliness or Quantity.ExponentialEarliness or Quantity.Tardy || CountsTardiness(term);

    private static bool CountsTardiness(Term term) => term.Quantity is Quantity.Tardiness or Quantity.Deviation;

    private bool Uses(Setting setting) => ClassRules.Uses(jobs.Rule, _objective, setting);

    private NotationException Error(Term term, string message) => text.Error(term.Start, term.End, message);

    private Objective ObjectiveOf(List<Term> terms)
    {
        if (terms.Find(term => term.Quantity is null) is { } bare)
        {
            throw Error(bare, "{0} multiplies nothing, so add a quantity such as E_j, Tmax or q");
        }

        List<Term> measures = terms.FindAll(IsAboutJobs);
        if (measures.Find(term => term.Aggregate is not (Aggregate.Sum or Aggregate.Max)) is { } loose)
        {
            throw Error(loose, "{0} differs between jobs, so put it inside sum(...) or max(...)");
        }

        if (measures.Count == 0)
        {
            throw text.Error(
                start, text.Plain.Length, "the objective measures no job, so add a term such as sum(E_j + T_j) or Tmax");
        }

        if (measures.Find(term => term.Quantity == Quantity.Tardy) is { } count)
        {
            return measures.Count > 1 || count.Aggregate == Aggregate.Max || jobs.ForbidsTardiness
                ? throw Error(count, "{0} counts tardy jobs, so put it in a sum with no other term of the jobs, and allow them")
                : Objective.TardyJobs;
        }

        if (jobs.ForbidsTardiness)
        {
            return measures.Find(term => term.Aggregate == Aggregate.Max || CountsTardiness(term)) is { } tardy
                ? throw Error(tardy, "with 'C_j <= d_j' the objective is a sum of earliness, so remove either that or {0}")
                : Objective.Earliness;
        }

        if (measures.Find(term => term.Aggregate == Aggregate.Max) is { } largest)
        {
            return measures.Count > 1 || !CountsTardiness(largest)
                ? throw Error(
                    largest, "a maximum is either Tmax or max |C_j - d_j|, with no other term of the jobs, so change {0}")
                : largest.Quantity == Quantity.Tardiness ? Objective.MaxTardiness : Objective.MaxDeviation;
        }

        Term? onlyEarly = measures.Find(term => term.Quantity == Quantity.ExponentialEarliness)
            ?? (measures.TrueForAll(term => term.Quantity == Quantity.Earliness) ? measures[0] : null);
        return onlyEarly is null
            ? Objective.EarlinessTardiness
            : throw Error(
                onlyEarly, "{0} is an objective for jobs that may not be tardy, so add 'C_j <= d_j' to the second field");
    }

    private void Read(Term term)
    {
        bool isRounded = term.Coefficient is (CostKind.Constant, { IsFraction: false })
            || (term.Eta ?? term.FreeLeadTime) is { Kind: CostKind.Constant, Value.IsFraction: false };
        string? outOfRange = term.IsNegated ? "{0} has a negative cost, so make it zero or more"
            : term.Eta is { IsZero: true } ? "{0} has an eta of zero, so make it positive"
            : isRounded ? $"the number in {{0}} is not {Constant.ExactRange}, so shorten it or write a symbol"
            : null;
        if (outOfRange is not null)
        {
            NotationException error = Error(term, outOfRange);
            error.IsAboutConstant = true;
            throw error;
        }

        if (!IsAboutJobs(term))
        {
            ReadParameter(term);
        }
        else if (_objective == Objective.TardyJobs)
        {
            Add(Setting.TardyJobCost, term);
        }
        else if (_objective == Objective.MaxDeviation)
        {
            if (term.Coefficient is not null)
            {
                throw Error(term, "the largest deviation has no cost, so remove the coefficient of {0}");
            }
        }
        else
        {
            if (term.Quantity != Quantity.Tardiness)
            {
                Add(Setting.EarlinessCost, term);
            }

            if (CountsTardiness(term))
            {
                Add(Setting.TardinessCost, term);
            }

            if (term.Eta is { } eta)
            {
                _costs[Setting.Eta] = eta;
            }
        }
    }

    private void ReadParameter(Term term)
    {
        Setting setting = term.Quantity switch
        {
            Quantity.D or Quantity.LeadTime => Setting.DueDateCost,
            Quantity.W => Setting.WindowCost,
            Quantity.K => Setting.KCost,
            Quantity.KSquared => Setting.KSquaredCost,
            Quantity.Q => Setting.QCost,
            Quantity.QSquared => Setting.QSquaredCost,
            Quantity.C => Setting.CCost,
            null or Quantity.Earliness or Quantity.ExponentialEarliness or Quantity.Tardiness or Quantity.Deviation
                or Quantity.Tardy => throw Error(term, "{0} is no parameter of a rule"),
        };
        bool isForEachJob = term.Aggregate is Aggregate.Sum or Aggregate.TimesN;
        bool isPaidByEachJob = setting is Setting.DueDateCost or Setting.WindowCost;
        string? fault = !Uses(setting) || (term.FreeLeadTime is not null && !Uses(Setting.FreeLeadTime))
            ? "this rule and objective have no cost {0}, so remove it"
            : term.Coefficient?.Kind == CostKind.PerJob
                ? "the cost of a parameter is the same for all jobs, so remove the index in {0}"
            : isPaidByEachJob && !isForEachJob
                ? $"each job pays for the {(setting == Setting.WindowCost ? "window" : "due date")}, "
                    + "so put {0} inside the sum, or n before it"
            : !isPaidByEachJob && isForEachJob ? "{0} is paid once, so put it outside the sum and leave out n"
            : null;
        Add(setting, fault is null ? term : throw Error(term, fault));
        if (term.FreeLeadTime is { } free)
        {
            _costs[Setting.FreeLeadTime] = free;
        }
    }

    private void Add(Setting setting, Term term)
    {
        (CostKind kind, Constant value) = term.Coefficient
            ?? (term.IsInPhi && !IsAboutJobs(term) ? (CostKind.Input, default) : (CostKind.Constant, Constant.One));
        _costs[setting] = _costs.ContainsKey(setting)
            ? throw Error(term, "{0} repeats an earlier term, so join the two")
            : new(setting, kind, value);
    }
}
