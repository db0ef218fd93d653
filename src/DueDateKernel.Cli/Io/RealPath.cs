using System.Text.RegularExpressions;

namespace DueDateKernel.Cli.Io;

/// <summary>Where a path leads. .NET drops <c>link/..</c> from the text, but Unix follows the link first.</summary>
internal static partial class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The full path, with no link left in it. Its last part need not exist.</summary>
    public static string Of(string path) => Follow(path, stopsAtDescriptor: false);

    /// <summary>The descriptor of this process that a path such as <c>/dev/stderr</c> stands for, if any.</summary>
    public static int? DescriptorOf(string path) =>
        Descriptor.Match(Follow(path, stopsAtDescriptor: true)) is { Success: true, Groups: [_, var process, var number] }
            && (!process.Success || process.Value == new FileInfo("/proc/self").LinkTarget)
            ? int.Parse(number.ValueSpan, CultureInfo.InvariantCulture)
            : null;

    /// <summary>Whether a path leads through a descriptor of any process, to a file that someone is writing.</summary>
    public static bool IsDescriptor(string path) => Descriptor.IsMatch(Follow(path, stopsAtDescriptor: true));

    /// <summary>Whether a real path is a terminal, another device or a nameless pipe, and so holds nothing to lose.</summary>
    public static bool IsDevice(string real) =>
        Path.GetDirectoryName(real) is "/dev" or "/dev/pts" or "/dev/fd" || real.StartsWith("/proc/", StringComparison.Ordinal);

    /// <summary>Whether two paths lead to one stored file. Case counts only where the system is Linux.</summary>
    public static bool AreOneFile(string left, string right)
    {
        try
        {
            StringComparer names = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
            return Of(left) is var real && !IsDevice(real) && names.Equals(real, Of(right));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static string Follow(string path, bool stopsAtDescriptor)
    {
        Stack<string> parts = [];
        string real = "";
        void Enter(string route)
        {
            string root = Path.GetPathRoot(route) ?? "";
            real = root == "" ? real : root;
            foreach (string part in route[root.Length..].Split(Path.DirectorySeparatorChar).Reverse())
            {
                parts.Push(part);
            }
        }

        Enter(OperatingSystem.IsWindows() ? Path.GetFullPath(path)
            : Path.IsPathRooted(path) ? path
            : Path.Join(Environment.CurrentDirectory, path));
        for (int links = 0; parts.TryPop(out string? part);)
        {
            string next = Directory.Exists(real) ? Path.GetFullPath(part, real) : throw new DirectoryNotFoundException();
            bool stops = stopsAtDescriptor && parts.Count == 0 && Descriptor.IsMatch(next);
            if (stops || new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
            }
            else
            {
                Enter(++links <= MostLinks ? target : throw new IOException("Its links go round in a circle."));
            }
        }

        return real;
    }

    [GeneratedRegex("^(?:/dev|/proc/([0-9]+)(?:/task/[0-9]+)?)/fd/([0-9]{1,9})$")]
    private static partial Regex Descriptor { get; }
}
