using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Splits cells such as <c>A, B</c>. An id may contain a comma or a space itself, so the ids decide where.</summary>
/// <param name="group">The jobs, each with its cells unsplit.</param>
/// <param name="groups">All the groups of the table.</param>
/// <param name="summaries">The jobs for which a name stands that is no job's own, such as that of a summary row.</param>
/// <param name="notices">Told of a link that is dropped.</param>
internal sealed class Predecessors<T>(
    JobGroup<T> group, List<JobGroup<T>> groups, Dictionary<string, List<string>> summaries, RowNotices notices)
    where T : struct, INumber<T>
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    private static readonly string[] Nothing = ["-", "–", "—", "none", "n/a"];
    private static readonly char[][] Separators = [[';', '|', '\r', '\n'], [','], [' ', '\t']];

    private readonly HashSet<string> _ids = new(group.Jobs.Count, StringComparer.Ordinal);
    private readonly List<string> _found = [];
    private int _job;

    /// <summary>Replaces each job's cells by the ids in them.</summary>
    public void Split()
    {
        _ids.UnionWith(IdsOf(group));
        long arcs = 0;
        for (int job = 0; job < group.Jobs.After.Length; job++)
        {
            if (group.Jobs.After[job] is { } cells)
            {
                try
                {
                    _job = job;
                    _found.Clear();
                    foreach (string cell in cells)
                    {
                        CollectCell(cell);
                    }
                }
                catch (InputException error)
                {
                    throw error.At(group.PlaceOf(job), JobField.After.Of(group.IdOf(job), job));
                }

                Limits.Check(arcs += _found.Count, Limits.Arcs, "arcs", group.Place);
                group.Jobs.SetAfter(job, _found.ToArray());
            }
        }
    }

    private static IEnumerable<string> IdsOf(JobGroup<T> some) => Enumerable.Range(0, some.Jobs.Count).Select(some.IdOf);

    private void CollectCell(string cell)
    {
        if (!TryAdd(cell) && !Nothing.Contains(cell, StringComparer.OrdinalIgnoreCase))
        {
            Collect(cell is ['[', .., ']'] ? cell[1..^1] : cell, 0);
        }
    }

    private void Collect(string text, int level)
    {
        if (TryAdd(text) || (text is ['"' or '\'', .., '"' or '\''] && TryAdd(text[1..^1])))
        {
            return;
        }

        // 'A EA' is two jobs if there is one called EA.
        if (Link.Parse(text) is { } link && IsKnown(link.Id) && !Array.TrueForAll(text.Split(' ', Tidy), IsKnown))
        {
            link.RefuseUnlessPlain();
            TryAdd(link.Id);
            return;
        }

        string[] parts = level < Separators.Length ? text.Split(Separators[level], Tidy) : [];
        if (level >= Separators.Length - 1 && !Array.Exists(parts, part => IsKnown(part) || IsKnown(Link.Parse(part)?.Id)))
        {
            AddStranger(text);
            return;
        }

        foreach (string part in parts)
        {
            Collect(part, level + 1);
        }
    }

    private bool IsKnown(string? id) => id is not null && (_ids.Contains(id) || summaries.ContainsKey(id));

    private bool TryAdd(string text)
    {
        // A sheet that was written back has an apostrophe before a name that looks like a formula.
        if (_ids.TryGetValue(text, out string? id)
            || (text is ['=' or '+' or '-' or '@', ..] && _ids.TryGetValue("'" + text, out id)))
        {
            _found.Add(id);
            return true;
        }

        if (summaries.GetValueOrDefault(text) is [])
        {
            notices.Add("left out", group.PlaceOf(_job), $"The predecessor {Quote(text)} is left out, so it counts as done");
        }

        foreach (string job in summaries.GetValueOrDefault(text) ?? [])
        {
            _found.Add(_ids.Contains(job) ? job : throw InOtherGroup(job)!);
        }

        return summaries.ContainsKey(text);
    }

    // What matches no id is kept, for the library to name as unknown.
    private void AddStranger(string text)
    {
        if (groups.Count > 1)
        {
            throw InOtherGroup(text) ?? InOtherGroup(Link.Parse(text)?.Id ?? text.Split(' ')[0])
                ?? new InputException(ErrorCode.UnknownJob, $"It comes after {Quote(text)}, which is not a job.", null);
        }

        _found.Add(text);
    }

    private InputException? InOtherGroup(string id) => groups.Find(other => IdsOf(other).Contains(id)) is { } holder
        ? new(
            Fault.InvalidValue,
            $"It is in the group {Quote(group.Name)}, and comes after {Quote(id)} in the group {Quote(holder.Name)}. "
            + "Groups are solved apart, so no arc may join two. Remove it, or leave out --group-by.")
        : null;
}
