using Microsoft.Win32.SafeHandles;

namespace DueDateKernel.Cli.Io;

/// <summary>A file that is written beside its place, and takes that place only when it is whole and on the disk.</summary>
internal sealed class Draft : IDisposable
{
    private readonly string _target;
    private readonly string _path;
    private readonly FileStream _file;
    private readonly Interruption _interruption;
    private readonly bool _replaces;
    private readonly bool _mustBeCopied;

    public Draft(string target, Interruption interruption)
    {
        (_target, _interruption, _replaces) = (target, interruption, File.Exists(target));
        _path = Path.Join(Path.GetDirectoryName(target), $".ddk-{Path.GetRandomFileName()}");
        FileStreamOptions options = new() { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.Delete };
        if (_replaces && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        interruption.AddDraft(_path);
        _file = new(_path, options);
        Stream = DescriptorStream.Writing(_file);
        _mustBeCopied = _replaces && !OperatingSystem.IsWindows() && !TryTakeOverOwnerAndMode();
    }

    public Stream Stream { get; }

    public void FlushToDisk() => _file.Flush(flushToDisk: true);

    public void Commit()
    {
        if (_mustBeCopied)
        {
            CopyIntoTarget();
            return;
        }

        Stream.Dispose();
        if (_replaces && OperatingSystem.IsWindows())
        {
            File.Replace(_path, _target, null);
        }
        else
        {
            File.Move(_path, _target, overwrite: true);
            FlushFolder();
        }
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            if (_interruption.RemoveDraft(_path))
            {
                File.Delete(_path);
            }
        }
    }

    private bool TryTakeOverOwnerAndMode()
    {
        if (!OperatingSystem.IsLinux() || Libc.HasAccessList(_target) || !Libc.TryCopyOwner(_target, _file.SafeFileHandle))
        {
            return false;
        }

        File.SetUnixFileMode(_file.SafeFileHandle, File.GetUnixFileMode(_target));
        return true;
    }

    // Only root may give a file away, so a colleague's file is rewritten in place. Until that is done the draft stays.
    private void CopyIntoTarget()
    {
        using FileStream target = new(_target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        _interruption.RemoveDraft(_path);
        try
        {
            _file.Position = 0;
            _file.CopyTo(target);
            target.SetLength(_file.Length);
            target.Flush(flushToDisk: true);
        }
        catch (IOException error)
        {
            throw new IOException($"{error.Message}. All of it is in {_path}.", error);
        }

        File.Delete(_path);
    }

    // The new name is on the disk only when its folder is. Where a folder cannot be flushed, the file is still whole.
    private void FlushFolder()
    {
        try
        {
            if (!OperatingSystem.IsWindows())
            {
                using SafeFileHandle folder = Libc.OpenToRead(Path.GetDirectoryName(_target)!);
                RandomAccess.FlushToDisk(folder);
            }
        }
        catch (IOException)
        {
        }
    }
}
