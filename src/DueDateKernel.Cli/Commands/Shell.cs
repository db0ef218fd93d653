using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reporting;
using Microsoft.Win32.SafeHandles;

namespace DueDateKernel.Cli.Commands;

/// <summary>Everything around one run of the tool, so that a test can stand in for it.</summary>
internal sealed class Shell(Stream input, Stream output, TextWriter error, string directory, Interruption interruption)
{
    /// <summary>The file name that means a standard stream.</summary>
    public const string StandardStream = "-";

    // An endless stream of requests must not fill memory with the notices that it has had.
    private const int MostNoticesKept = 1_000;

    private readonly HashSet<string> _noticesGiven = [];

    public Stream Output { get; } = output;

    public TextWriter Error { get; } = error;

    public Interruption Interruption { get; } = interruption;

    public bool ErrorIsTerminal { get; init; }

    /// <summary>A path to whatever standard input reads, where the system has one.</summary>
    public string? InputPath { get; init; }

    public static Shell OfThisProcess(Interruption interruption)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        StreamWriter error = new(Console.OpenStandardError()) { AutoFlush = true };
        return new(
            Console.OpenStandardInput(), new BufferedStream(OpenOutput()), error, Environment.CurrentDirectory, interruption)
        {
            ErrorIsTerminal = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            InputPath = OperatingSystem.IsLinux() ? "/dev/stdin" : null,
        };
    }

    public static string NameOf(string file) => file == StandardStream ? "standard input" : file;

    public string PathOf(string file) =>
        file.Length > 0
            ? Path.GetFullPath(file, directory)
            : throw new InputException(Fault.InvalidOption, "A file name is empty.");

    public Stream OpenInput(string file)
    {
        try
        {
            return file == StandardStream
                ? input
                : new FileStream(PathOf(file), FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string cause = failure is FileNotFoundException or DirectoryNotFoundException
                ? file.StartsWith('-') ? "There is no such option or file." : "There is no such file."
                : Directory.Exists(PathOf(file)) ? "This is a folder, not a file."
                : $"It cannot be read: {failure.Message}";
            throw new InputException(Fault.FileAccess, cause, new Place(file));
        }
    }

    public void Complain(string message) => Error.WriteLine($"ddk: {SafeText.Visible(message)}");

    /// <summary>Tells the user something that does not stop the run, once.</summary>
    public void Notice(Place place, string text)
    {
        string notice = $"note: {place}: {text}";
        if (_noticesGiven.Count < MostNoticesKept ? _noticesGiven.Add(notice) : !_noticesGiven.Contains(notice))
        {
            Complain(notice);
        }
    }

    // The console's stream hides a closed pipe, and would have the tool go on solving for nobody.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            FileStream direct = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0);
            if (!direct.CanSeek)
            {
                return direct;
            }

            direct.Dispose();
        }

        return Console.OpenStandardOutput();
    }
}
