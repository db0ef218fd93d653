namespace DueDateKernel.Cli.Tests.Support;

/// <summary>Standard error as a terminal, which tells a test what is drawn on it.</summary>
internal sealed class Terminal(Action<string> onWrite) : StringWriter(CultureInfo.InvariantCulture)
{
    public override void Write(string value)
    {
        base.Write(value);
        onWrite(value);
    }
}
