namespace DueDateKernel.Cli.Tests.Support;

/// <summary>How one run of the tool ended.</summary>
internal sealed record Run(int Status, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public JsonElement[] JsonLines => [.. Lines.Select(line => JsonElement.Parse(line))];

    /// <summary>The only answer of a run that succeeded.</summary>
    public JsonElement Json => Assert.Single(Succeeded().JsonLines);

    /// <summary>Each job's id and duration, by id, from an exact answer with no interruptions.</summary>
    public string Durations => string.Join(' ', Json.GetProperty("jobs").EnumerateArray()
        .Select(
            job => $"{job.Text("id")}={Rational.Parse(job.Text("completion"), null) - Rational.Parse(job.Text("start"), null)}")
        .Order(StringComparer.Ordinal));

    /// <summary>Solves one file in a folder of its own.</summary>
    public static Run Solve(string name, byte[] bytes, string options = "--format json --exact")
    {
        using Folder folder = new();
        return folder.With(name, bytes).Ddk($"solve {name} {options}");
    }

    public static Run Solve(string name, string text, string options = "--format json --exact") =>
        Solve(name, Encoding.UTF8.GetBytes(text), options);

    public Run Succeeded()
    {
        Assert.True(Status == 0, $"Exit status {Status}: {Error}{Output}");
        return this;
    }

    /// <summary>The run ended with bad input, wrote no result, and said all these things.</summary>
    public void Refused(params string[] fragments)
    {
        Assert.True(Status == 2 && Output == "", $"Exit status {Status}: {Output}");
        Assert.All(fragments, fragment => Assert.Contains(fragment, Error, StringComparison.Ordinal));
    }
}

internal static class JsonExtensions
{
    /// <summary>The value at a path such as <c>parameters.d</c>, as text.</summary>
    public static string Text(this JsonElement json, string path) =>
        path.Split('.').Aggregate(
            json, (value, name) => int.TryParse(name, out int index) ? value[index] : value.GetProperty(name)).ToString();

    public static string[] Texts(this JsonElement json, params string[] paths) => [.. paths.Select(path => json.Text(path))];
}
