namespace DueDateKernel.Tests.Support;

/// <summary>The least of c·x over x ≥ 0 with rows a·x ≥ b, for c ≥ 0, by the dual simplex method with Bland's rule.</summary>
internal sealed class LinearProgramme(int variables)
{
    // Each row gives a basic variable: its last entry, plus the others times the variables that are not basic.
    private readonly List<Rational[]> _rows = [];

    public void AtLeast(Rational least, params (int Variable, Rational Factor)[] terms)
    {
        Rational[] row = [.. Enumerable.Repeat(Rational.Zero, variables), -least];
        Array.ForEach(terms, term => row[term.Variable] += term.Factor);
        _rows.Add(row);
    }

    /// <summary>The optimal x, or null if there is none.</summary>
    public Rational[] Minimise(Rational[] costs)
    {
        Rational[] objective = [.. costs, 0];
        int[] free = [.. Enumerable.Range(0, variables)];
        int[] basic = [.. Enumerable.Range(variables, _rows.Count)];
        IEnumerable<int> broken = Enumerable.Range(0, basic.Length).Where(row => _rows[row][^1] < 0).OrderBy(row => basic[row]);
        while (broken.ToArray() is [int leaving, ..])
        {
            Rational[] pivot = _rows[leaving];
            if (Enumerable.Range(0, variables).Where(column => pivot[column] > 0)
                .OrderBy(column => (objective[column] / pivot[column], free[column])).ToArray() is not [int entering, ..])
            {
                return null;
            }

            Rational[] solved = [.. pivot.Select((value, column) => (column == entering ? 1 : -value) / pivot[entering])];
            foreach (Rational[] row in _rows.Append(objective).Where(row => row != pivot && row[entering] != 0))
            {
                (Rational factor, row[entering]) = (row[entering], 0);
                for (int column = 0; column <= variables; column++)
                {
                    row[column] += factor * solved[column];
                }
            }

            (_rows[leaving], basic[leaving], free[entering]) = (solved, free[entering], basic[leaving]);
        }

        Rational ValueOf(int variable) => basic.IndexOf(variable) is >= 0 and int row ? _rows[row][^1] : 0;
        return [.. Enumerable.Range(0, variables).Select(ValueOf)];
    }
}
