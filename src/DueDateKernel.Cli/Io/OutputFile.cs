namespace DueDateKernel.Cli.Io;

/// <summary>
/// What <c>--output</c> or <c>--gantt</c> names. A stored file is replaced through a <see cref="Draft"/>. A pipe, a device and
/// a file that is open for us, such as a redirected log, are written as they are.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly Draft? _draft;

    public OutputFile(string name, Shell shell)
    {
        string path = shell.PathOf(name);
        try
        {
            if (shell.DescriptorOf(path) is { } descriptor)
            {
                Stream = DescriptorStream.Inherited(descriptor) is { IsOpen: true } open
                    ? new BufferedStream(open)
                    : throw new IOException("It is not open.");
            }
            else
            {
                string real = RealPath.Of(path);
                Stream = OpenUnlessStored(path, real) is { } file
                    ? DescriptorStream.Writing(file)
                    : (_draft = new(real, shell.Interruption)).Stream;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error is DirectoryNotFoundException or FileNotFoundException ? "Its folder does not exist."
                : Directory.Exists(path) ? "This is a folder, not a file."
                : error is UnauthorizedAccessException ? "There is no permission to write it."
                : $"It cannot be written: {error.Message}";
            throw new InputException(Fault.FileAccess, cause, new Place(name));
        }
    }

    public Stream Stream { get; }

    /// <summary>Puts the files in their places. All are on the disk first, so that a full one replaces none.</summary>
    public static void CommitAll(params OutputFile?[] files)
    {
        foreach (OutputFile? file in files)
        {
            file?.Stream.Flush();
            file?._draft?.FlushToDisk();
        }

        foreach (OutputFile? file in files)
        {
            file?._draft?.Commit();
        }
    }

    public void Dispose() => ((IDisposable?)_draft ?? Stream).Dispose();

    // Opening an existing file changes nothing, but shows whether it may be written and whether it is a pipe.
    private static FileStream? OpenUnlessStored(string path, string real)
    {
        if (RealPath.IsDescriptor(path))
        {
            return new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
        }

        FileStream? existing = Path.Exists(real) ? new(real, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null;
        if (existing is { CanSeek: true } && !RealPath.IsDevice(real))
        {
            existing.Dispose();
            return null;
        }

        return existing;
    }
}
