using System.Runtime.InteropServices;

namespace DueDateKernel.Cli.Io;

/// <summary>
/// A descriptor, such as standard output. It shares the parent's place in a file, waits where a non-blocking pipe is not
/// ready, and fails with the system's own error. The console's stream hides a closed pipe, and a file stream gives up on a
/// full one and takes a file that grows too large for a bad argument.
/// </summary>
internal sealed class DescriptorStream(int descriptor, FileStream? owned = null) : Stream
{
    public bool IsOpen => descriptor >= 0;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>One that the parent passed. The number of one that it closed may belong to a file of ours by now.</summary>
    public static DescriptorStream Inherited(int descriptor) => new(Libc.IsInherited(descriptor) ? descriptor : -1);

    /// <summary>Writes a file that we opened, from its current position, and closes it at the end.</summary>
    public static Stream Writing(FileStream file) => OperatingSystem.IsWindows()
        ? file
        : new BufferedStream(new DescriptorStream((int)file.SafeFileHandle.DangerousGetHandle(), file));

    public override int Read(Span<byte> buffer)
    {
        nint count;
        while ((count = Libc.Read(descriptor, buffer, buffer.Length)) < 0)
        {
            WaitOrThrow(toWrite: false);
        }

        return (int)count;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            if (Libc.Write(descriptor, buffer, buffer.Length) is >= 0 and nint count)
            {
                buffer = buffer[(int)count..];
            }
            else
            {
                WaitOrThrow(toWrite: true);
            }
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        owned?.Dispose();
        base.Dispose(disposing);
    }

    private void WaitOrThrow(bool toWrite)
    {
        int error = Marshal.GetLastPInvokeError();
        if (error != Libc.Interrupted && error != Libc.WouldBlock)
        {
            throw Libc.LastError();
        }

        Libc.WaitFor(descriptor, toWrite);
    }
}
