using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Options;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Cli.Tests.Support;

/// <summary>A file as the readers give it, in exact numbers, with all that they said about it.</summary>
internal sealed record Parsed(Request<Rational>[] Requests, string Notes)
{
    public Problem<Rational> Problem => Assert.Single(Requests).Problem;

    public string Durations => Show(job => job.Duration);

    public string Dues => Show(job => job.Due);

    public string Warnings => string.Join('\n', Requests.SelectMany(request => request.Warnings));

    public string Codes =>
        string.Join(
            ' ', Requests.SelectMany(request => request.Warnings).Select(warning => Spelling.Of(warning.Code)).Distinct());

    /// <summary>Options are written as <c>start=2027-03-01 group=Machine</c>, by their names in a profile or shorter.</summary>
    /// <remarks>An option that names a file takes that file's text instead.</remarks>
    public static Parsed Of(string text, string options = "") => Of(Encoding.UTF8.GetBytes(text), options);

    public static Parsed Of(byte[] bytes, string options = "")
    {
        StringBuilder notes = new();
        ReadOptions read = Options(options, notes);
        InputFile file = new("a", new MemoryStream(bytes), read);
        Request<Rational>[] requests = [.. RequestReader.Read<Rational>(file, read).Items.Select(item => item())];
        return new(requests, notes.ToString());
    }

    public static string Refusal(string text, string options = "") => Refusal(Encoding.UTF8.GetBytes(text), options);

    public static string Refusal(byte[] bytes, string options = "") =>
        Assert.Throws<InputException>(() => Of(bytes, options)).Message;

    public static ReadOptions Options(string options, StringBuilder notes)
    {
        string[] words = Folder.Words(options);
        IEnumerable<StatedOption> stated =
            from word in words.Where(word => word != "quote")
            let pair = word.Split('=', 2)
            let name = pair[0] switch { "group" => "groupBy", "order" => "dateOrder", var other => other }
            select new StatedOption(ReadingOptions.All.Single(option => option.Name == name), pair[^1]);
        return new Files.ReadingProfile(stated).ApplyTo(new()
        {
            Notice = (place, text) => notes.Append(CultureInfo.InvariantCulture, $"{place}: {text}\n"),
            OpenFile = text => new MemoryStream(Encoding.UTF8.GetBytes(text)),
            IsQuote = words.Contains("quote"),
        });
    }

    /// <summary>One value of each job that has it, as <c>A=3 B=4</c>, with a bar between groups.</summary>
    public string Show(Func<Job<Rational>, object> value) => string.Join(" | ", Requests.Select(request => string.Join(
        ' ',
        request.Problem.Jobs.Index().Where(job => value(job.Item) is not null)
            .Select(job => $"{request.IdOf(job.Index)}={value(job.Item)}"))));

    public string Arcs() => Show(job => job.After is [_, ..] ? string.Join('+', job.After) : null);
}
