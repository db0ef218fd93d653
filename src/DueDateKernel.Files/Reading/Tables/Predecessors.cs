namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Splits cells such as <c>A, B</c>. An id may contain a comma or a space itself, so the ids decide where.</summary>
internal static class Predecessors
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    private static readonly string[] Nothing = ["-", "–", "—", "none", "n/a"];
    private static readonly char[][] Separators = [[';', '|', '\r', '\n'], [','], [' ', '\t']];

    /// <summary>Replaces each job's one unsplit cell by the ids in it.</summary>
    public static void Split<T>(List<Job<T>> jobs, Request<T> request)
        where T : struct, INumber<T>
    {
        HashSet<string> ids = new(jobs.Count, StringComparer.Ordinal);
        ids.UnionWith(Enumerable.Range(0, jobs.Count).Select(request.IdOf));
        List<string> found = [];
        long arcs = 0;
        for (int index = 0; index < jobs.Count; index++)
        {
            if (jobs[index].After is [string cell])
            {
                found.Clear();
                if (!Nothing.Contains(cell, StringComparer.OrdinalIgnoreCase) || ids.Contains(cell))
                {
                    Collect(cell is ['[', .., ']'] && !ids.Contains(cell) ? cell[1..^1] : cell, 0, ids, found);
                }

                Limits.Check(arcs += found.Count, Limits.Arcs, "arcs", request.Place);
                jobs[index] = jobs[index] with { After = found.ToArray() };
            }
        }
    }

    // What matches no id is kept, for the library to name as unknown.
    private static void Collect(string text, int level, HashSet<string> ids, List<string> found)
    {
        if (ids.TryGetValue(text, out string? id)
            || (text is ['"' or '\'', .., '"' or '\''] && ids.TryGetValue(text[1..^1], out id)))
        {
            found.Add(id);
            return;
        }

        string[] parts = text.Split(Separators[level], Tidy);
        if (level == Separators.Length - 1)
        {
            found.AddRange(parts.Any(ids.Contains) ? parts.Select(part => ids.TryGetValue(part, out id) ? id : part) : [text]);
            return;
        }

        foreach (string part in parts)
        {
            Collect(part, level + 1, ids, found);
        }
    }
}
