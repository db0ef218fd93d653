using DueDateKernel.Files.Reporting;
using Microsoft.Win32.SafeHandles;

namespace DueDateKernel.Cli.Io;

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

    /// <summary>Whether the standard streams are the descriptors 0, 1 and 2 of this process.</summary>
    private bool HasDescriptors { get; init; }

    // The working folder is left to the system, since it may have been deleted.
    public static Shell OfThisProcess(Interruption interruption) => OperatingSystem.IsWindows()
        ? OfConsole(interruption)
        : new(
            DescriptorStream.Inherited(0),
            new BufferedStream(DescriptorStream.Inherited(1)),
            new ErrorWriter(DescriptorStream.Inherited(2)),
            directory: "",
            interruption)
        {
            ErrorIsTerminal = Libc.IsTerminal(2) && Environment.GetEnvironmentVariable("TERM") != "dumb",
            HasDescriptors = true,
        };

    public static string NameOf(string file) => file == StandardStream ? "standard input" : file;

    public string PathOf(string file) =>
        file.Length > 0 ? Path.Combine(directory, file) : throw new InputException(Fault.InvalidOption, "A file name is empty.");

    /// <summary>Whether a path leads to the stored file that a standard stream is redirected to.</summary>
    public bool IsRedirectedTo(int descriptor, string path) =>
        HasDescriptors && RealPath.AreOneFile($"/dev/fd/{descriptor}", path);

    /// <summary>The descriptor through which a path is to be written, if we were given it open.</summary>
    public int? DescriptorOf(string path) => RealPath.DescriptorOf(path)
        ?? (IsRedirectedTo(1, path) ? 1 : IsRedirectedTo(2, path) ? 2 : null);

    public Stream OpenInput(string file)
    {
        try
        {
            return file == StandardStream ? input : new FileStream(OpenToRead(PathOf(file)), FileAccess.Read, bufferSize: 0);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            bool isMissing = failure is FileNotFoundException or DirectoryNotFoundException
                or { HResult: Libc.NoSuchFile or Libc.NotAFolder };
            string cause = isMissing ? file.StartsWith('-') ? "There is no such option or file." : "There is no such file."
                : Directory.Exists(PathOf(file)) ? "This is a folder, not a file."
                : $"It cannot be read: {failure.Message}";
            throw new InputException(Fault.FileAccess, cause, new Place(file));
        }
    }

    public void Complain(string message) => Error.WriteLine($"ddk: {SafeText.Visible(message)}");

    /// <summary>Tells the user something that does not stop the run, once.</summary>
    public void Notice(Place place, string text) => SayOnce($"note: {place}: {text}");

    /// <summary>Tells the user, once, why an answer may not be the one that was wanted.</summary>
    public void Warn(Place place, IEnumerable<PlanWarning> warnings)
    {
        foreach (PlanWarning warning in warnings)
        {
            SayOnce($"warning: {place}: {warning.Message} [{Spelling.Of(warning.Code)}]");
        }
    }

    private static Shell OfConsole(Interruption interruption)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        return new(
            Console.OpenStandardInput(),
            new BufferedStream(Console.OpenStandardOutput()),
            new ErrorWriter(Console.OpenStandardError()),
            directory: "",
            interruption)
        {
            ErrorIsTerminal = !Console.IsErrorRedirected,
        };
    }

    private static SafeFileHandle OpenToRead(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }

        SafeFileHandle handle = Libc.OpenToRead(path);
        if (File.GetAttributes(handle).HasFlag(FileAttributes.Directory))
        {
            handle.Dispose();
            throw new IOException("Is a directory");
        }

        return handle;
    }

    private void SayOnce(string message)
    {
        if (_noticesGiven.Count < MostNoticesKept ? _noticesGiven.Add(message) : !_noticesGiven.Contains(message))
        {
            Complain(message);
        }
    }
}
