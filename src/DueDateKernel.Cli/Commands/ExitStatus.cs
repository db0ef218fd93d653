namespace DueDateKernel.Cli.Commands;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Violation = 1;
    public const int BadInput = 2;

    // What a shell reports for any program that SIGINT or SIGPIPE has ended.
    public const int Interrupted = 130;
    public const int ClosedPipe = 141;
}
