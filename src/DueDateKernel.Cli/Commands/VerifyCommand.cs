using System.CommandLine;
using DueDateKernel.Files.Checking;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Json;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Cli.Commands;

/// <summary><c>ddk verify</c>: pairs each request with its answer, and reports what <see cref="AnswerCheck"/> finds.</summary>
internal sealed class VerifyCommand : Command
{
    private const string DefaultTolerance = "1e-12";

    private readonly Argument<string> _requestFile = new("REQUEST") { Description = "The jobs, in any file that solve reads." };

    private readonly Argument<string> _answerFile = new("ANSWER")
    {
        Description = "The schedule, as solve --format json writes it. "
            + "Only the parameters and each job's id, start and completion are needed.",
    };

    private readonly Option<string> _format = Flags.Choice<PlainFormat>("--format", "Default: table.");

    private readonly Option<string> _tolerance = Flags.Text(
        "--tolerance",
        "number",
        $"The relative rounding allowed in an answer's JSON numbers; 0 allows none. Default: {DefaultTolerance}.");

    private readonly RequestFlags _request = new();
    private readonly SearchFlags _search = new();

    public VerifyCommand(Shell shell)
        : base("verify", "Check a schedule from anywhere, in exact arithmetic, and give its cost and its gap to the optimum.")
    {
        Arguments.Add(_requestFile);
        Arguments.Add(_answerFile);
        this.AddAll([_format, _tolerance, .. _request.SettingOptions, .. _search.Options, .. _request.FileOptions]);
        SetAction(parsed => Run(parsed, shell));
    }

    private static Rational ParseTolerance(string text) =>
        NumberText.NotNegative(NumberText.Parse<Rational>(text), text) is var value && value < 1
            ? value
            : throw new InputException(Fault.InvalidOption, $"{InputException.Quote(text)} is not below 1.");

    private static Batch<Answer<Rational>> ReadAnswers(string name, Stream stream, Shell shell)
    {
        ReadOptions options = new() { Notice = shell.Notice };
        InputFile file = new(Shell.NameOf(name), stream, options);
        return RequestReader.Detect(file) is (InputFormat.Json or InputFormat.Jsonl) and var format
            ? JsonFile.Read(file, format)
                .Select(value => new JsonAnswerReader<Rational>(value, notice => shell.Notice(file.Place, notice)).Read())
            : throw new InputException(
                Fault.InvalidSyntax, "An answer must be JSON, as 'ddk solve --format json' writes it.", file.Place);
    }

    private static IEnumerable<Func<(Request<Rational>, Answer<Rational>)>> Pair(
        Batch<Request<Rational>> requests, Batch<Answer<Rational>> answers)
    {
        using IEnumerator<Func<Answer<Rational>>> answer = answers.Items.GetEnumerator();
        foreach (Func<Request<Rational>> request in requests.Items)
        {
            yield return answer.MoveNext()
                ? () => (request(), answer.Current())
                : throw new InputException(Fault.MissingValue, "There are fewer answers than requests.", answers.Place);
        }

        if (answer.MoveNext())
        {
            throw new InputException(Fault.InvalidValue, "There are more answers than requests.", answers.Place);
        }
    }

    private static void NoteWhatIsUnchecked(Request<Rational> request, Answer<Rational> answer, Shell shell)
    {
        Place file = new(answer.Place.File);
        bool hasDates = answer.Jobs.Exists(row => (row.StartAt ?? row.CompletionAt ?? row.DueAt).HasValue);
        if (hasDates && request.Problem.Calendar is null)
        {
            shell.Notice(file, "Its dates are not checked, since the request has no start.");
        }

        if (answer is { MayBeQuote: true, IsQuote: false })
        {
            shell.Notice(file, "Its status is not checked: without an objective it may be that of a quote, which has no cost.");
        }
    }

    private int Run(ParseResult parsed, Shell shell)
    {
        (string requestName, string answerName) = (parsed.GetRequiredValue(_requestFile), parsed.GetRequiredValue(_answerFile));
        if (requestName == Shell.StandardStream && answerName == Shell.StandardStream)
        {
            throw new InputException(Fault.InvalidOption, "Only one of the two files can be standard input.");
        }

        bool asJson = parsed.ReadChoice<PlainFormat>(_format) == PlainFormat.Json;
        Rational tolerance = parsed.Read<Rational?>(_tolerance, text => ParseTolerance(text)) ?? Rational.Parse(DefaultTolerance);
        ReferenceSolver referenceSolver = new(_search.Read(parsed, shell), shell.Notice);
        ReadOptions options = _request.Read(parsed, shell);
        using Stream requestStream = shell.OpenInput(requestName), answerStream = shell.OpenInput(answerName);
        Batch<Request<Rational>> requests =
            RequestReader.Read<Rational>(new(Shell.NameOf(requestName), requestStream, options), options);
        Batch<(Request<Rational> Request, Answer<Rational> Answer)> pairs =
            new(Pair(requests, ReadAnswers(answerName, answerStream, shell)), requests.IsMany, requests.Place);

        using StreamWriter table = Utf8Text.Writer(shell.Output);
        using JsonLines lines = new(shell.Output);
        BatchLoop loop = new(shell);
        bool allValid = true;
        loop.Run(pairs, asJson ? lines.WriteError : _ => { }, (pair, number) =>
        {
            NoteWhatIsUnchecked(pair.Request, pair.Answer, shell);
            shell.Warn(pair.Request.Place, pair.Request.Warnings);
            Finding finding = new AnswerCheck(pair.Request, pair.Answer).Run(tolerance, referenceSolver);
            allValid &= finding.IsValid;
            if (asJson)
            {
                lines.WriteLine(json => FindingReport.WriteJson(json, finding, pair.Request.Group));
            }
            else
            {
                FindingReport.WriteTable(table, finding, pair.Request.Group, number);
            }
        });
        return loop.Status == ExitStatus.Done && !allValid ? ExitStatus.Violation : loop.Status;
    }
}
