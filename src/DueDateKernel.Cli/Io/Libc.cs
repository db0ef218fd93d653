using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace DueDateKernel.Cli.Io;

/// <summary>The few calls of Unix that .NET does not offer, or offers with rules of its own.</summary>
internal static partial class Libc
{
    public const int NoSuchFile = 2;
    public const int Interrupted = 4;
    public const int NotAFolder = 20;
    public const int BrokenPipe = 32;

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public static int ConnectionReset => OperatingSystem.IsLinux() ? 104 : 54;

    /// <summary>The failure of the last call, with its number as the <see cref="Exception.HResult"/>, as .NET gives it.</summary>
    public static IOException LastError() => new(Marshal.GetLastPInvokeErrorMessage(), Marshal.GetLastPInvokeError());

    /// <summary>Opens as <c>cat</c> does: the system reads the path, and no lock is asked for.</summary>
    public static SafeFileHandle OpenToRead(string path) =>
        Open(path, flags: 0) is >= 0 and int descriptor ? new(descriptor, ownsHandle: true) : throw LastError();

    /// <summary>Whether our parent passed this descriptor. The runtime marks its own to be closed on exec.</summary>
    public static bool IsInherited(int descriptor) => Control(descriptor, command: 1) == 0;

    /// <summary>Makes a write past the limit of <c>ulimit -f</c> fail like any other, where it would end the process.</summary>
    public static void IgnoreFileSizeSignal() => _ = SetSignal(signal: 25, handler: 1);

    /// <summary>Sleeps until a descriptor can be written or read, or has failed.</summary>
    public static void WaitFor(int descriptor, bool toWrite)
    {
        PollRequest request = new(descriptor, Events: (short)(toWrite ? 4 : 1), Returned: 0);
        _ = Poll(ref request, 1, milliseconds: -1);
    }

    /// <summary>Gives an open file the user and the group of another. Linux only.</summary>
    public static bool TryCopyOwner(string from, SafeFileHandle to)
    {
        const int WorkingFolder = -100, UserAndGroup = 0x18, UserAt = 5, GroupAt = 6;
        Span<uint> status = stackalloc uint[64];
        try
        {
            return Status(WorkingFolder, from, 0, UserAndGroup, status) == 0
                && ChangeOwner((int)to.DangerousGetHandle(), status[UserAt], status[GroupAt]) == 0;
        }
        catch (EntryPointNotFoundException)
        {
            return false;
        }
    }

    /// <summary>Whether a file has permissions beyond its mode. Linux only.</summary>
    public static bool HasAccessList(string path) => GetAttribute(path, "system.posix_acl_access", 0, 0) > 0;

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "isatty")]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool IsTerminal(int descriptor);

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint SetSignal(int signal, nint handler);

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    // Unlike stat's, its record has one layout on every processor.
    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Status(int folder, string path, int flags, uint mask, Span<uint> status);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial int ChangeOwner(int descriptor, uint user, uint group);

    [LibraryImport("libc", EntryPoint = "getxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint GetAttribute(string path, string name, nint value, nint size);

    private readonly record struct PollRequest(int Descriptor, short Events, short Returned);
}
