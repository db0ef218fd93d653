using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading;

/// <summary>
/// Reads the OR-Library's common due date files: the number of instances, then for each the number of jobs and a line
/// for each job with its duration, earliness cost and tardiness cost. A lone instance may leave out the first number.
/// </summary>
internal sealed partial class SchReader<T>(ReadOnlyMemory<byte> text, Place file, ReadOptions options)
    where T : struct, INumber<T>
{
    private static readonly JobField[] Columns = [JobField.Duration, JobField.EarlinessCost, JobField.TardinessCost];

    public List<Request<T>> Read()
    {
        using IEnumerator<Line> lines = Lines().GetEnumerator();
        int instances = Lines().ElementAtOrDefault(1)?.Words.Count > 1 ? 1 : ReadCount(lines, "instances");
        List<Request<T>> requests = [];
        while (requests.Count < instances)
        {
            requests.Add(ReadInstance(lines, requests.Count + 1));
        }

        return lines.MoveNext()
            ? throw new InputException(
                Fault.InvalidSyntax, "This line follows the last job that the file announces.", lines.Current.Place)
            : requests;
    }

    private static Job<T> ReadJob(Line line, int index)
    {
        Job<T> job = default;
        foreach ((JobField field, Match word) in Columns.Zip(line.Words))
        {
            try
            {
                job = job.With(field, NumberText.Parse<T>(word.Value), word.Value);
            }
            catch (InputException error)
            {
                throw error.At(line.Place with { Column = word.Index + 1 }, field.Of(null, index));
            }
        }

        return job;
    }

    private Request<T> ReadInstance(IEnumerator<Line> lines, int number)
    {
        int count = ReadCount(lines, $"jobs of instance {number}");
        Place place = lines.Current.Place;
        Limits.Check(count, Limits.Jobs, "jobs", place);
        (JobTable<T> jobs, List<long> jobLines) = (new(0), []);
        while (jobs.Count < count)
        {
            Line line = Next(
                lines,
                Columns.Length,
                $"job {jobs.Count + 1} of {count} in instance {number} (duration, earliness cost, tardiness cost)");
            jobs.Add(ReadJob(line, jobs.Count));
            jobLines.Add(line.Place.Line);
        }

        TimeScale scale = new(options.Unit, options.Calendar);
        scale.Bare(T.One);
        return new(scale.Finish(new Problem<T> { Jobs = jobs }), place, job => file with { Line = jobLines[job] });
    }

    private int ReadCount(IEnumerator<Line> lines, string what)
    {
        Line line = Next(lines, 1, $"the number of {what}");
        return int.TryParse(line.Words[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : throw new InputException(
                Fault.InvalidValue, $"{InputException.Quote(line.Words[0].Value)} is not a number of {what}.", line.Place);
    }

    private Line Next(IEnumerator<Line> lines, int words, string what) =>
        !lines.MoveNext() ? throw new InputException(Fault.InvalidSyntax, $"This OR-Library sch file ends before {what}.", file)
        : lines.Current.Words.Count == words ? lines.Current
        : throw new InputException(
            Fault.InvalidSyntax, $"In an OR-Library sch file this line must be {what}.", lines.Current.Place);

    private IEnumerable<Line> Lines()
    {
        using StringReader reader = new(Encoding.UTF8.GetString(text.Span));
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return new([.. Word.Matches(line).Take(Columns.Length + 1)], file with { Line = number });
            }
        }
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word { get; }

    private sealed record Line(List<Match> Words, Place Place);
}
