namespace DueDateKernel.Cli.Io;

/// <summary>Standard error. A message that cannot be written has nowhere else to go, and must not cost the result.</summary>
internal sealed class ErrorWriter(Stream stream) : TextWriter(CultureInfo.InvariantCulture)
{
    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    // One write, so that the line stays whole in a log that others write to.
    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            stream.Write(Encoding.GetBytes(value ?? ""));
        }
        catch (IOException)
        {
        }
    }
}
