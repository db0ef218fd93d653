using System.Globalization;
using System.Text.RegularExpressions;

namespace DueDateKernel.Generators.Notation;

/// <summary>Reads the third field into a flat sum of terms. <c>sum</c> and <c>max</c> are factors like any other.</summary>
/// <param name="text">The notation.</param>
/// <param name="position">Where the field begins.</param>
/// <param name="hasWindow">Whether a w at the end of a term is the width of a window, and not a coefficient.</param>
internal sealed class TermParser(NotationText text, int position, bool hasWindow)
{
    private const int DeepestNesting = 8;
    private const string Index = "[ji]";
    private const string Range = $@"({Index}=1\^n|1<={Index}<=n|{Index})?";
    private const string Fraction = "(?<top>[0-9]{1,15})/(?<bottom>[1-9][0-9]{0,14})(?![0-9.])";
    private const string Decimal = @"[0-9]{1,30}(\.[0-9]{1,30})?([eE][-+]?[0-9]{1,2})?";
    private const string Number = $"{Fraction}|{Decimal}";
    private const string Symbol =
        "(?i:alpha|beta|gamma|delta|lambda|eta|(earliness|tardiness|tardyjob|window|duedate|[kq]squared|[kqc])cost)|[abguvw]";

    // The first that matches wins, so longer spellings stand before their beginnings.
    private static readonly (Regex Pattern, Func<Match, Term, Term> Read)[] Factors =
    [
        (At(Number), (match, term) => term with { Coefficient = (CostKind.Constant, ValueOf(match)) }),
        (At($"(?i:sum){Range}"), (_, term) => term with { Aggregate = Aggregate.Sum }),
        (At($@"(?i:max)\(0,d{Index}(-r{Index})?(-(?<free>{Number}|A))?\)"), LeadTime),
        (At($"(?i:max){Range}"), (_, term) => term with { Aggregate = Aggregate.Max }),
        (At($@"(?i:exp)\((?<eta>{Number}|{Symbol})?E{Index}?\)"), Exponential),
        (At($"({Symbol})(?<index>{Index})?"), (match, term) => term with { Coefficient = (KindOf(match), default) }),
        (At("(?i:tmax)"), (_, term) => term with { Quantity = Quantity.Tardiness, Aggregate = Aggregate.Max }),
        (At("fmax"), (_, term) => Weighted(term, Quantity.Tardiness, Aggregate.Max)),
        (At("F"), (_, term) => Weighted(term, Quantity.Earliness, Aggregate.Sum)),
        (At("n"), (_, term) => term with { Aggregate = Aggregate.TimesN }),
        Measure($@"\|(C{Index}?-d{Index}?|d{Index}?-C{Index}?|L{Index}?)\|", Quantity.Deviation),
        Measure($"E(?!max){Index}?", Quantity.Earliness),
        Measure($"T{Index}?", Quantity.Tardiness),
        Measure($"U{Index}?", Quantity.Tardy),
        Measure($"d{Index}?", Quantity.D),
        Measure(@"k\^2", Quantity.KSquared),
        Measure(@"q\^2", Quantity.QSquared),
        Measure("k", Quantity.K),
        Measure("q", Quantity.Q),
        Measure("c", Quantity.C),
    ];

    private static readonly Regex Lateness = At("L");
    private static readonly Regex Width = At("w(?=$|[-+)])");
    private static readonly Regex Opening = At(@"(?<phi>(?i:phi))?\(");

    private char Next => position < text.Plain.Length ? text.Plain[position] : '\0';

    public List<Term> Parse()
    {
        List<Term> terms = ParseSum(0);
        return position == text.Plain.Length ? terms : throw text.Error(position, position + 1, "remove the stray {0}");
    }

    private static Regex At(string pattern) => new($@"\G({pattern})", RegexOptions.CultureInvariant);

    private static (Regex, Func<Match, Term, Term>) Measure(string pattern, Quantity quantity) =>
        (At(pattern), (_, term) => term with { Quantity = quantity });

    private static CostKind KindOf(Match symbol) => symbol.Groups["index"].Success ? CostKind.PerJob : CostKind.Input;

    private static Term Weighted(Term term, Quantity quantity, Aggregate aggregate) =>
        term with { Quantity = quantity, Aggregate = aggregate, Coefficient = (CostKind.PerJob, default) };

    private static Term Exponential(Match match, Term term)
    {
        string eta = match.Groups["eta"].Value;
        Cost rate = eta.Length == 0 ? Cost.Fixed(Setting.Eta, Constant.One)
            : char.IsDigit(eta[0]) ? Cost.Fixed(Setting.Eta, ValueOf(match, eta))
            : new(Setting.Eta, CostKind.Input);
        return term with { Quantity = Quantity.ExponentialEarliness, Eta = rate };
    }

    private static Term LeadTime(Match match, Term term) => term with
    {
        Quantity = Quantity.LeadTime,
        FreeLeadTime = match.Groups["free"].Value switch
        {
            "A" => new(Setting.FreeLeadTime, CostKind.Input),
            "" => Cost.Fixed(Setting.FreeLeadTime, Constant.Zero),
            string digits => Cost.Fixed(Setting.FreeLeadTime, ValueOf(match, digits)),
        },
    };

    private static Constant ValueOf(Match number, string? digits = null) => number.Groups["top"].Success
        ? Constant.Of(
            long.Parse(number.Groups["top"].Value, CultureInfo.InvariantCulture),
            long.Parse(number.Groups["bottom"].Value, CultureInfo.InvariantCulture))
        : Constant.Of(double.Parse(digits ?? number.Value, CultureInfo.InvariantCulture));

    private List<Term> ParseSum(int depth)
    {
        List<Term> terms = [];
        do
        {
            (int start, bool isNegated) = (position, Next == '-');
            position += Next is '+' or '-' ? 1 : 0;
            Term sign = new(isNegated ? start : position, position) { IsNegated = isNegated };
            terms.AddRange(ParseProduct(sign, depth));
        }
        while (Next is '+' or '-');
        return terms;
    }

    private List<Term> ParseProduct(Term sign, int depth)
    {
        int start = position;
        List<Term> product = [sign];
        while (position < text.Plain.Length && Next is not ('+' or '-' or ')' or ','))
        {
            List<Term> factor = ParseFactor(depth);
            if (product.Count > 1 && factor.Count > 1)
            {
                throw text.Error(start, position, "{0} multiplies two sums, so write its terms out");
            }

            product = [.. product.SelectMany(_ => factor, Multiply)];
        }

        return position > start ? product : throw text.Error(start, start, "a term such as 'beta Tmax' is missing after {0}");
    }

    private List<Term> ParseFactor(int depth)
    {
        int start = position;
        if (Take(Opening) is { } opening)
        {
            return depth < DeepestNesting
                ? ParseBrackets(opening, depth + 1)
                : throw text.Error(start, position, "the brackets nest too deeply, so write the terms out");
        }

        if (hasWindow && Take(Width) is not null)
        {
            return [new(start, position) { Quantity = Quantity.W }];
        }

        foreach ((Regex pattern, Func<Match, Term, Term> read) in Factors)
        {
            if (Take(pattern) is { } match)
            {
                return [read(match, new(start, position))];
            }
        }

        throw text.ErrorAtWord(start, Take(Lateness) is not null
            ? "{0} is lateness, which may be negative, so write Tmax, the largest tardiness, which the same order minimises"
            : "{0} is not known in the objective, which is built from sum, max, E_j, T_j, U_j, Tmax, |C_j - d_j|, exp(eta E_j), "
                + "max(0, d_j - A), Phi, d, k, q, c, w and coefficients such as alpha, beta_j or 2");
    }

    private List<Term> ParseBrackets(Match opening, int depth)
    {
        bool isPhi = opening.Groups["phi"].Success;
        List<Term> terms = ParseSum(depth);
        while (isPhi && Next == ',')
        {
            position++;
            terms.AddRange(ParseSum(depth));
        }

        if (Next != ')')
        {
            throw text.Error(opening.Index, position, "close the bracket of {0}");
        }

        position++;
        return isPhi ? [.. terms.Select(term => term with { IsInPhi = true })] : terms;
    }

    private Term Multiply(Term left, Term right)
    {
        // A factor that a bracket hands to several terms is not part of the text of any of them.
        (int start, int end) = right.Start > left.End ? (right.Start, right.End) : (left.Start, Math.Max(left.End, right.End));
        string? doubled = left.Quantity is not null && right.Quantity is not null ? "quantities"
            : left.Coefficient is not null && right.Coefficient is not null ? "coefficients"
            : left.Aggregate is not null && right.Aggregate is not null ? "of sum, max and n"
            : null;
        if (doubled is not null)
        {
            throw text.Error(left.Start, position, $"{{0}} multiplies two {doubled}, so keep one");
        }

        return new(start, end)
        {
            Quantity = left.Quantity ?? right.Quantity,
            Aggregate = left.Aggregate ?? right.Aggregate,
            Coefficient = left.Coefficient ?? right.Coefficient,
            Eta = left.Eta ?? right.Eta,
            FreeLeadTime = left.FreeLeadTime ?? right.FreeLeadTime,
            IsNegated = left.IsNegated != right.IsNegated,
            IsInPhi = left.IsInPhi || right.IsInPhi,
        };
    }

    private Match? Take(Regex pattern)
    {
        Match match = pattern.Match(text.Plain, position);
        position += match.Length;
        return match.Success ? match : null;
    }
}
