using DueDateKernel.Files.Reading;

namespace DueDateKernel.Cli.Commands;

/// <summary>A file that is written as a draft beside its place, and takes that place only when it is whole.</summary>
internal sealed class OutputFile : IDisposable
{
    private const int MostLinks = 40;

    private readonly string _target;
    private readonly string? _draft;
    private readonly FileStream _stream;

    public OutputFile(string name, Shell shell)
    {
        try
        {
            string path = shell.PathOf(name);
            _target = Resolve(path);

            // Opening an existing file changes nothing, but shows whether it may be written and whether it is a device or a pipe.
            FileStream? existing = Path.Exists(path) ? new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null;
            if (existing is not null && (!existing.CanSeek || Path.GetDirectoryName(_target) == "/dev"))
            {
                _stream = existing;
                return;
            }

            existing?.Dispose();
            _draft = Path.Join(Path.GetDirectoryName(_target), $".ddk-{Path.GetRandomFileName()}");
            shell.Interruption.AddDraft(_draft);
            _stream = new(_draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
            if (existing is not null && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(_draft, File.GetUnixFileMode(_target));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error is DirectoryNotFoundException ? "Its folder does not exist."
                : Directory.Exists(shell.PathOf(name)) ? "This is a folder, not a file."
                : error is UnauthorizedAccessException ? "There is no permission to write it."
                : $"It cannot be written: {error.Message}";
            throw new InputException(Fault.FileAccess, cause, new Place(name));
        }
    }

    public Stream Stream => _stream;

    /// <summary>Whether two paths lead to one file, through whatever links. Case counts only where the system is Linux.</summary>
    public static bool AreSame(string left, string right) => string.Equals(
        Resolve(left), Resolve(right), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    public void Commit()
    {
        _stream.Dispose();
        if (_draft is not null)
        {
            File.Move(_draft, _target, overwrite: true);
        }
    }

    public void Dispose()
    {
        try
        {
            _stream.Dispose();
        }
        finally
        {
            if (_draft is not null)
            {
                File.Delete(_draft);
            }
        }
    }

    private static string Resolve(string path, int links = 0)
    {
        string resolved = Path.GetPathRoot(path) ?? "";
        foreach (string part in path[resolved.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries))
        {
            string next = Path.GetFullPath(part, resolved);
            resolved = links < MostLinks && new FileInfo(next).LinkTarget is { } target
                ? Resolve(Path.Combine(resolved, target), ++links)
                : next;
        }

        return resolved;
    }
}
