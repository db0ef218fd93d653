using System.Text.RegularExpressions;

namespace DueDateKernel.Generators.Notation;

/// <summary>The second field: the features of the jobs and the due-date rule. Without a rule, due dates are given.</summary>
internal sealed class ConstraintField
{
    private const string Items =
        "pmtn, prec, sp-prec, r_j, p_j = p, fixed-order, agreed, s_ij, M_j, a_i, due-from, window, no-idle, q >= 0, "
        + "C_j <= d_j or d_j := a rule";
    private const string Rules = "d, r_j + p_j + q, k p_j, k p_j^c, k p_j + q, r_j + k p_j, r_j + k p_j + q or dif";

    private static readonly Regex DueDate = new(@"^(?<onTime>cj<=)?dj(:?=(?<formula>.*))?$");

    private readonly NotationText _text;
    private (int Start, int End)? _rule;
    private (int Start, int End)? _slackWithoutRelease;

    public ConstraintField(NotationText text, int start, int end, ProblemFeatures machines)
    {
        (_text, Features) = (text, machines);
        foreach (string item in text.Plain[start..end].Split(','))
        {
            if (item.Length > 0)
            {
                // Jobs may be indexed by i as well as by j.
                Read(Regex.Replace(item.ToLowerInvariant(), @"(?<=[cdpr])i(?![a-z])", "j"), (start, start + item.Length));
            }

            start += item.Length + 1;
        }

        // Without a rule every date is agreed.
        Features &= Rule == Rule.Given ? ~ProblemFeatures.AgreedDates : Features;
        if (_slackWithoutRelease is var (from, to) && Features.HasFlag(ProblemFeatures.Releases))
        {
            throw text.Error(from, to, "with releases the slack rule counts from the release, so write 'd_j := r_j + p_j + q'");
        }
    }

    public Rule Rule { get; private set; } = Rule.Given;

    public ProblemFeatures Features { get; private set; }

    public bool ForbidsTardiness { get; private set; }

    /// <summary>Where <c>no-idle</c> or <c>q >= 0</c> stands. Both belong to one objective.</summary>
    public (int Start, int End)? DeviationItem { get; private set; }

    /// <summary>Where <c>window</c> stands.</summary>
    public (int Start, int End)? WindowItem { get; private set; }

    private static ProblemFeatures? FeatureOf(string item) => item.Replace("-", "") switch
    {
        "pmtn" or "prmp" or "preemption" => ProblemFeatures.Preemption,
        "prec" => ProblemFeatures.Precedence,
        "spprec" or "sp" or "spgraph" or "serpar" or "seriesparallel" => ProblemFeatures.SeriesParallel,
        "chain" or "chains" or "tree" or "intree" or "outtree" => ProblemFeatures.SeriesParallel,
        "fixedorder" or "keeporder" => ProblemFeatures.FixedOrder,
        "agreed" => ProblemFeatures.AgreedDates,
        "sij" or "sjk" or "sj" or "sf" or "sfg" or "setup" or "setups" => ProblemFeatures.Setups,
        "mj" => ProblemFeatures.Eligibility,
        "ai" or "ready" => ProblemFeatures.ReadyTimes,
        "duefrom" => ProblemFeatures.AgreedWindows | ProblemFeatures.AgreedDates,
        "window" => ProblemFeatures.ChosenWindow,
        _ => item switch
        {
            "rj" or "r" => ProblemFeatures.Releases,
            "pj=p" or "pj=1" => ProblemFeatures.EqualDurations,
            _ => null,
        },
    };

    private void Read(string item, (int Start, int End) span)
    {
        if (FeatureOf(item) is { } feature)
        {
            Features |= feature;
            WindowItem = feature == ProblemFeatures.ChosenWindow ? span : WindowItem;
        }
        else if (item is "no-idle" or "noidle" or "nmit" or "q>=0")
        {
            Features |= item == "q>=0" ? ProblemFeatures.NonNegativeQ : ProblemFeatures.None;
            DeviationItem = span;
        }
        else if (item is "con" or "slk" or "twk" or "twk-power" or "ppw" or "dif")
        {
            ReadRule(item, span);
        }
        else if (DueDate.Match(item) is { Success: true } match)
        {
            ForbidsTardiness |= match.Groups["onTime"].Success;
            if (match.Groups["formula"].Success)
            {
                ReadRule(match.Groups["formula"].Value, span);
            }
        }
        else
        {
            throw _text.Error(span.Start, span.End, $"{{0}} is not known in the second field, which takes {Items}");
        }
    }

    private void ReadRule(string formula, (int Start, int End) span)
    {
        if (_rule is not null)
        {
            throw _text.Error(span.Start, span.End, "{0} is a second due-date rule, so remove one of them");
        }

        _rule = span;
        string sum = string.Join(
            "+", formula.Split('+').Select(term => term == "pjk" ? "kpj" : term).OrderBy(term => term, StringComparer.Ordinal));
        Rule = sum switch
        {
            "d" or "con" => Rule.Con,
            "pj+q" or "pj+q+rj" or "slk" => Rule.Slk,
            "kpj" or "kpj+rj" or "twk" => Rule.Twk,
            "kpj^c" or "k(pj)^c" or "twk-power" => Rule.TwkPower,
            "kpj+q" or "kpj+q+rj" or "ppw" => Rule.Ppw,
            "dif" => Rule.Dif,
            _ => throw _text.Error(span.Start, span.End, $"{{0}} is not a known due-date rule, so write d_j := {Rules}"),
        };
        _slackWithoutRelease = sum == "pj+q" ? span : null;
        if (sum.EndsWith("+rj", StringComparison.Ordinal))
        {
            Features |= ProblemFeatures.Releases | (Rule == Rule.Slk ? ProblemFeatures.None : ProblemFeatures.FromRelease);
        }
    }
}
