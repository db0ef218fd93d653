using System.Diagnostics;

namespace DueDateKernel.Cli.Tests.Io;

/// <summary>What only a real process shows: pipes, signals and the environment.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Request = """{"jobs": [{"id": "Ä", "duration": 1.5}]}""";

    private readonly Folder _folder = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Dispose();

    [Fact(Timeout = 60_000)]
    public async Task Each_line_is_answered_before_the_next_is_sent_until_the_pipe_closes()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The console hides a closed pipe on Windows.");
        using Process ddk = Start("solve - --format json");
        for (int line = 0; line < 3; line++)
        {
            await ddk.StandardInput.WriteLineAsync(Request);
            Assert.Contains("""{"id":"Ä","due":1.5,""", await ddk.StandardOutput.ReadLineAsync(Token), StringComparison.Ordinal);
        }

        ddk.StandardOutput.Close();
        await ddk.StandardInput.WriteLineAsync(Request);
        Assert.Equal((141, ""), await End(ddk));
    }

    [Fact(Timeout = 60_000)]
    public async Task Ctrl_c_leaves_the_old_file_and_no_draft()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There is no kill command.");
        _folder.With("out.json", "old");
        using Process ddk = Start("solve - --output out.json");
        await ddk.StandardInput.WriteLineAsync("""{"jobs": [-1]}""");
        await ddk.StandardError.ReadLineAsync(Token);
        Assert.Equal(2, _folder.Files.Length);
        using Process kill = Process.Start("sh", ["-c", $"kill -INT {ddk.Id}"]);
        Assert.Equal((130, ""), await End(ddk));
        Assert.Equal("old", _folder.Read(Assert.Single(_folder.Files)));
    }

    private static async Task<(int Status, string Error)> End(Process ddk)
    {
        string error = await ddk.StandardError.ReadToEndAsync(Token);
        await ddk.WaitForExitAsync(Token);
        return (ddk.ExitCode, error);
    }

    // A test run in the background inherits an ignored Ctrl-C, which env takes back.
    private Process Start(string command)
    {
        string[] prefix = OperatingSystem.IsLinux() ? ["env", "--default-signal=INT"] : [];
        string[] line = [.. prefix, "dotnet", Path.Join(AppContext.BaseDirectory, "ddk.dll"), .. Folder.Words(command)];
        return Process.Start(new ProcessStartInfo(line[0], line[1..])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "de_DE.ISO-8859-1" },
        });
    }
}
