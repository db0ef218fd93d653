namespace DueDateKernel.Generators.Notation;

/// <summary>Reads the three-field notation: machine | jobs and due-date rule | objective.</summary>
internal static class NotationParser
{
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

        if (plain[..first] != "1")
        {
            throw text.Error(0, Math.Max(first, 1), "there is one machine, so write '1' as the first field");
        }

        ConstraintField jobs = new(text, first + 1, second);
        List<Term> terms = new TermParser(text, second + 1).Parse();
        return new ObjectiveField(text, jobs, second + 1).Read(terms);
    }
}
