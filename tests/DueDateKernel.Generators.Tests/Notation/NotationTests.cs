extern alias generator;

using generator::DueDateKernel.Generators.Model;
using generator::DueDateKernel.Generators.Notation;

namespace DueDateKernel.Generators.Tests.Notation;

public sealed class NotationTests
{
    private const string Con = "1 | d_j := d | sum(alpha E_j + beta T_j + gamma d)";
    private const string Ppw = "1 | pmtn, prec, r_j, d_j := k p_j + q | Phi(k, q) + beta Tmax";
    private const string Weighted = "1 | prec, C_j <= d_j := p_j + q | sum(alpha_j E_j)";
    private const string Deviation = "1 | no-idle, d_j := k p_j + q | max |C_j - d_j|";

    private static readonly (string Written, string Canonical)[] Spellings =
    [
        ("1|dj=d|Σ(αEj+βTj+γd)", Con),
        ("1 | dⱼ ≔ d | ∑ (α·Eⱼ + β·Tⱼ) + n·γ·d", Con),
        (@"$1 | d_j := d \mid \sum_{j=1}^{n} \left(\alpha E_j + \beta T_j + \gamma d\right)$", Con),
        ("1 | CON | a sum E_i + b sum T_i + sum{dueDateCost * d_i}", Con),
        ("1 | d_i := d | Sum[Alpha*E + Beta*T + Gamma*d]", Con),
        ("1 | d_j := d | sum |C_j - d|", "1 | d_j := d | sum(E_j + T_j)"),
        ("1 | d_j := d | sum w_j (E_j + T_j)", "1 | d_j := d | sum(alpha_j E_j + beta_j T_j)"),
        ("1 | d_j := d | sum(2.50 T_j + 2/6 d)", "1 | d_j := d | sum(0 E_j + 2.5 T_j + 1/3 d)"),
        ("1 | pmtn, prec, r_j, d_j := k p_j + q | Phi(k, q) + alpha Tmax", Ppw),
        ("1|r_j; prec; prmp; d_j = q + kp_j|αT_{\\max} + Φ(q,k)", Ppw),
        ("1 | pmtn, prec, r_j, PPW | φ(k) + ϕ(q) + β max T_j", Ppw),
        ("1 | d_j := kp_j | γk + δk² + Tₘₐₓ", "1 | d_j := k p_j | Phi(k) + Tmax"),
        ("1 | d_j := k p_jᶜ | Φ(k, c) + αT_max", "1 | d_j := k p_j^c | Phi(k, c) + beta Tmax"),
        ("1 | pmtn, d_j := r_j + k p_j | 3 k^2 + Tmax", "1 | pmtn, r_j, d_j := r_j + k p_j | 3 k^2 + Tmax"),
        ("1|pmtn, prec, r_j, d_j := r_j + p_j + q|γq + T_max", "1 | pmtn, prec, r_j, d_j := r_j + p_j + q | gamma q + Tmax"),
        ("1 | prec, C_j ≤ d_j := p_j + q | φ(F, q)", Weighted + " + gamma q"),
        ("1 | prec, d_j := p_j + q, C_j <= d_j | Phi(sum w_j E_j, q)", Weighted + " + gamma q"),
        (@"1 | prec, C_j \leq d_j = p_j + q | F", Weighted),
        ("1 | chains, Cj<=dj, SLK | Σ wj exp(0.5 Ej)", "1 | sp-prec, C_j <= d_j := p_j + q | sum(alpha_j exp(0.5 E_j))"),
        (@"1 | d_j := kp_j + q | \max_{1 \leq j \leq n} |L_j|", Deviation),
        ("1 | d_j := k p_j + q | max|C_j − d_j|", Deviation),
        ("1 | q ≥ 0, PPW | max|L_j|", "1 | q >= 0, no-idle, d_j := k p_j + q | max |C_j - d_j|"),
        ("P2 | s_ij, M_j, r_j | Σ w_j T_j", "P | M_j, s_ij, r_j, d_j | sum(0 E_j + beta_j T_j)"),
        ("Qm | CON | Σ|C_j - d|", "Q | d_j := d | sum(E_j + T_j)"),
        ("1||ΣUj", "1 | d_j | sum(U_j)"),
        ("1 | due-from, a_i | sum(E_j + T_j)", "1 | a_i, due-from, d_j | sum(E_j + T_j)"),
        ("1 | window, SLK | Σ(E + T) + n δ w", "1 | window, d_j := p_j + q | sum(E_j + T_j + delta w)"),
        ("1 | window, CON | Σ(w E + T)", "1 | window, d_j := d | sum(alpha E_j + T_j + 0 w)"),
        ("1 | DIF | Σ(T + γ max{0, d_j - 8})", "1 | d_j := dif | sum(0 E_j + T_j + gamma max(0, d_j - 8))"),
        ("1 | r_j, DIF | Σ(T + 2 d_j)", "1 | r_j, d_j := dif | sum(0 E_j + T_j + 2 max(0, d_j - r_j))"),
        ("1||Tmax", "1 | d_j | Tmax"),
        ("1 | pmtn, r_j | f_max", "1 | pmtn, r_j, d_j | max(beta_j T_j)"),
    ];

    [Fact]
    public void Every_spelling_means_its_class() =>
        Assert.All(Spellings, pair => Assert.Equal(pair.Canonical, NotationWriter.Write(NotationParser.Parse(pair.Written))));

    [Fact]
    public void The_catalog_is_written_in_the_canonical_form() =>
        Assert.All(
            DueDates.Classes, entry => Assert.Equal(entry.Notation, NotationWriter.Write(NotationParser.Parse(entry.Notation))));

    [Theory]
    [InlineData("«»", "three fields")]
    [InlineData("«1 | d_j := d»", "three fields")]
    [InlineData("«F2» | d_j := d | sum(E_j + T_j)", "'P' for identical machines")]
    [InlineData("1 | «batch», d_j := d | sum(E_j + T_j)", "'batch' is not known")]
    [InlineData("1 | «d_j := p_j - q» | Tmax", "not a known due-date rule")]
    [InlineData("1 | CON, «TWK» | Tmax", "second due-date rule")]
    [InlineData("1 | r_j, «d_j := p_j + q» | Tmax", "r_j + p_j + q")]
    [InlineData("1 | «no-idle», CON | sum(E_j + T_j)", "belongs to the objective")]
    [InlineData("1 | d_j «|»", "is missing")]
    [InlineData("1 | d_j | Tmax «+»", "is missing")]
    [InlineData("1 | d_j | «Lmax»", "write Tmax")]
    [InlineData("1 | d_j | sum(T_j + «U_j»)", "counts tardy jobs")]
    [InlineData("1 | «window», TWK | sum(E_j + T_j)", "goes with the rules")]
    [InlineData("1 | window, CON | sum(E_j + T_j) + «δ w»", "each job pays for the window")]
    [InlineData("1 | CON | sum(E_j + T_j + «γ max(0, d_j - A)»)", "have no cost")]
    [InlineData("1 | d_j | «Cmax»", "'Cmax' is not known")]
    [InlineData("1 | d_j | Tmax + «bogus» q", "'bogus' is not known")]
    [InlineData("1 | CON | sum«(E_j + T_j»", "close the bracket")]
    [InlineData("1 | CON | sum(E_j + T_j)«)»", "stray")]
    [InlineData("1 | CON | sum(«E_j T_j»)", "two quantities")]
    [InlineData("1 | CON | sum(«2 α» E_j + T_j)", "two coefficients")]
    [InlineData("1 | CON | «α E_j» + sum T_j", "inside sum")]
    [InlineData("1 | CON | sum(E_j + T_j) + «γ d»", "each job pays")]
    [InlineData("1 | CON | sum(E_j + T_j) + «γ q»", "no cost 'γ q'")]
    [InlineData("1 | CON | sum(E_j + T_j + «2 T_j»)", "repeats")]
    [InlineData("1 | CON | sum(E_j + T_j) + «7»", "multiplies nothing")]
    [InlineData("1 | SLK | sum(E_j + T_j + «γ q»)", "paid once")]
    [InlineData("1 | SLK | «sum w_j E_j»", "add 'C_j <= d_j'")]
    [InlineData("1 | SLK | «γ q»", "measures no job")]
    [InlineData("1 | SLK, C_j <= d_j | «Tmax»", "sum of earliness")]
    [InlineData("1 | PPW | «2 max |L_j|»", "has no cost")]
    public void An_error_points_at_its_cause_and_says_what_to_do(string marked, string advice)
    {
        string notation = marked.Replace("«", "").Replace("»", "");
        NotationException error = Assert.Throws<NotationException>(() => NotationParser.Parse(notation));
        Assert.Contains(advice, error.Message, StringComparison.Ordinal);
        Assert.Equal(marked, notation.Insert(error.Start + error.Length, "»").Insert(error.Start, "«"));
    }

    [Fact]
    public void Deep_nesting_is_an_error_and_not_a_stack_overflow() =>
        Assert.Throws<NotationException>(() => NotationParser.Parse("1 | d_j | " + new string('(', 100_000)));

    [Fact]
    public void A_mutated_notation_parses_to_a_class_that_round_trips_or_gives_our_own_error()
    {
        string[] seeds = [.. Spellings.Select(pair => pair.Written), .. DueDates.Classes.Select(entry => entry.Notation)];
        string[] noise = [.. "|(){}[]+-,;^_\\/.0 \n\0\"<~٣\ud83d".Select(
            letter => $"{letter}"), "1e99", "9999999999999999999999", "1/0", "{0}"];
        Random random = new(4);
        int parsed = 0;
        for (int round = 0; round < 30_000; round++)
        {
            string text = seeds[random.Next(seeds.Length)];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                string donor = seeds[random.Next(seeds.Length)];
                int from = random.Next(donor.Length);
                string patch = random.Next(3) switch
                {
                    0 => "",
                    1 => noise[random.Next(noise.Length)],
                    _ => donor[from..Math.Min(donor.Length, from + random.Next(12))],
                };
                int at = random.Next(text.Length + 1);
                text = text[..at] + patch + text[Math.Min(text.Length, at + random.Next(4))..];
            }

            parsed += Survives(text) ? 1 : 0;
        }

        Assert.InRange(parsed, 1_000, 20_000);
    }

    private static bool Survives(string text)
    {
        Shape shape;
        try
        {
            shape = NotationParser.Parse(text);
        }
        catch (NotationException error)
        {
            Assert.True(error.Start >= 0 && error.Length >= 0 && error.Start + error.Length <= text.Length, text);
            Assert.DoesNotContain(error.Message, char.IsControl);
            return false;
        }

        string written = NotationWriter.Write(shape);
        Shape again = NotationParser.Parse(written);
        Assert.True((shape.Rule, shape.Objective, shape.Features) == (again.Rule, again.Objective, again.Features), text);
        Assert.Equal(written, NotationWriter.Write(again));
        return true;
    }
}
