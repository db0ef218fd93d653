using System.Text.RegularExpressions;

namespace DueDateKernel.Generators.Notation;

/// <summary>Reads the three-field notation: machine | jobs and due-date rule | objective.</summary>
internal static class NotationParser
{
    private static readonly Regex SeveralMachines = new("^(?<kind>[PQ])(?<count>m|[1-9][0-9]*)?$");

    /// <exception cref="NotationException">It does not parse.</exception>
    public static Shape Parse(string notation)
    {
        NotationText text = new(notation);
        string plain = text.Plain;

        // Any later bars belong to an absolute value.
        int first = plain.IndexOf('|');
        int second = plain.IndexOf('|', first + 1);
        if (second < 0)
        {
            throw text.Error(0, plain.Length, "write three fields with '|' between them, as in '1 | d_j := d | sum(E_j + T_j)'");
        }

        ProblemFeatures machines = MachinesOf(plain[..first]) ?? throw text.Error(
            0, Math.Max(first, 1), "write '1' as the first field, 'P' for identical machines, or 'Q' for machines with speeds");
        ConstraintField jobs = new(text, first + 1, second, machines);
        List<Term> terms = new TermParser(text, second + 1, jobs.Features.HasFlag(ProblemFeatures.ChosenWindow)).Parse();
        return new ObjectiveField(text, jobs, second + 1).Read(terms);
    }

    // The number of machines comes with the shop, so P2 is P.
    private static ProblemFeatures? MachinesOf(string field) => field == "1" ? ProblemFeatures.None
        : SeveralMachines.Match(field) is { Success: true } match
            ? (match.Groups["count"].Value == "1" ? ProblemFeatures.None : ProblemFeatures.Machines)
                | (match.Groups["kind"].Value == "Q" ? ProblemFeatures.Speeds : ProblemFeatures.None)
        : null;
}
