using System.Diagnostics;

namespace DueDateKernel.Cli.Tests.Io;

/// <summary>The tool under a shell, with the redirections, locks, links and owners that scripts give it.</summary>
public sealed class UnixTests : IDisposable
{
    private const string Result = "id,due,start,completion,earliness,tardiness\n1,3,0,3,0,0\n";

    private readonly Folder _folder = new Folder().With("in.csv", "p\n3").With("log", "before\n").With("old.svg", "old");

    public UnixTests() => Assert.SkipUnless(OperatingSystem.IsLinux(), "The scripts use the tools of Linux.");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("/dev/stderr", "2>>log")]
    [InlineData("/dev/fd/1", ">>log")]
    [InlineData("/proc/self/fd/7", "7>>log")]
    [InlineData("log", "2>>log")]
    public void A_redirected_log_is_added_to(string output, string redirection)
    {
        Sh($"$DDK solve in.csv --format csv --output {output} {redirection}").Succeeded();
        Assert.Equal("before\n" + Result, _folder.Read("log"));
    }

    [Fact]
    public void A_log_that_is_not_appended_to_shares_its_place_with_the_script()
    {
        Sh("ln -s /dev/fd/3 out.csv; { echo a >&3; $DDK solve in.csv --output out.csv; echo z >&3; } 3>log").Succeeded();
        Assert.Equal($"a\n{Result}z\n", _folder.Read("log"));
    }

    [Fact]
    public void A_log_of_another_process_is_added_to()
    {
        Sh("exec 7>>log; $DDK solve in.csv --format csv --output /proc/$$/fd/7 && echo after >&7").Succeeded();
        Assert.Equal($"before\n{Result}after\n", _folder.Read("log"));
    }

    [Fact]
    public void A_descriptor_that_was_not_passed_is_not_written() =>
        Sh("$DDK solve in.csv --output /dev/fd/5 5>&-").Refused("It is not open");

    // dd sets the flag on the pipe that it shares with the tool.
    [Fact]
    public void Non_blocking_pipes_lose_nothing()
    {
        _folder.With("many.csv", Samples.Durations(20_000));
        Run run = Sh("""
            { sleep 0.5; cat many.csv; } |
            { dd iflag=nonblock oflag=nonblock count=0 status=none; $DDK solve - --format csv; } |
            { read -r header; sleep 0.3; wc -l; }
            """);
        Assert.Equal(("20000\n", ""), (run.Output, run.Error));
    }

    [Theory]
    [InlineData(">/dev/full", "cannot be written")]
    [InlineData("--output /dev/full", "cannot be written")]
    [InlineData(">>old.svg", "same file")]
    public void A_run_that_cannot_write_its_result_leaves_the_chart(string output, string cause)
    {
        Sh($"$DDK solve in.csv --gantt old.svg {output}").Refused(cause);
        Assert.Equal("old", _folder.Read("old.svg"));
        Assert.Equal(["in.csv", "log", "old.svg"], _folder.Files);
    }

    [Theory]
    [InlineData("--output", "out.json")]
    [InlineData("--output", "out.xlsx")]
    [InlineData("--gantt", "out.html")]
    public void A_limit_on_file_size_is_named_and_leaves_the_old_file_and_no_draft(string option, string file)
    {
        _folder.With(file, "old");
        AssertTooLarge($"{option} {file}");
        Assert.Equal("old", _folder.Read(file));
        Assert.Equal(["in.csv", "log", "many.csv", "old.svg", file], _folder.Files);
    }

    [Theory]
    [InlineData(">&7")]
    [InlineData("--output /dev/fd/7")]
    [InlineData("--output /proc/$$/fd/7")]
    public void A_limit_on_file_size_is_named_for_a_log_too(string output)
    {
        AssertTooLarge($"--format csv {output}");
        Assert.StartsWith("before\nid,due,", _folder.Read("log"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_owner_and_the_mode_stay()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Only root can make a file of another user.");
        Run run = Sh("chown 1234:5678 log; chmod 640 log; $DDK solve in.csv --format csv --output log; stat -c %u:%g:%a log");
        Assert.Equal(("1234:5678:640\n", Result), (run.Output, _folder.Read("log")));
    }

    [Fact]
    public void Without_the_right_to_give_a_file_away_it_is_rewritten_in_place()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Only root can make a file of another user.");
        _folder.With("log", new string('x', 1000));
        Run run = Sh("""
            chown 1234:5678 log
            setpriv --bounding-set -chown $DDK solve in.csv --format csv --output log
            stat -c %u:%g log
            """);
        Assert.Equal(("1234:5678\n", "", Result), (run.Output, run.Error, _folder.Read("log")));
        Assert.Equal(["in.csv", "log", "old.svg"], _folder.Files);
    }

    [Fact]
    public void Two_dots_after_a_link_lead_where_cat_goes()
    {
        Directory.CreateDirectory(_folder.PathOf("far/inner"));
        Directory.CreateSymbolicLink(_folder.PathOf("link"), "far/inner");
        _folder.With("far/in.csv", "p\n8").Ddk("solve link/../in.csv --output link/../out.json").Succeeded();
        Assert.Equal("8", JsonElement.Parse(_folder.Read("far/out.json")).Text("parameters.d"));
        _folder.Ddk("solve link/../in.csv --output far/in.csv").Refused("never overwritten");
        _folder.Ddk("solve nowhere/../in.csv").Refused("no such file");
    }

    [Theory]
    [InlineData("flock in.csv flock log $DDK solve in.csv --format csv --output log")]
    [InlineData("top=$PWD; mkdir gone; cd gone; rmdir ../gone; $DDK solve ../in.csv --format csv --output $top/log")]
    [InlineData("printf 'p,colour\\n3,red' | $DDK solve - --format csv --output log 2>/dev/full")]
    [InlineData("printf 'p,colour\\n3,red' | $DDK solve - --format csv --output log 2>&-")]
    public void Odd_surroundings_do_not_cost_the_result(string script)
    {
        Sh(script).Succeeded();
        Assert.Equal(Result, _folder.Read("log"));
    }

    [Fact]
    public void A_refusal_keeps_its_status_when_standard_error_is_full() => Sh("$DDK solve missing.csv 2>/dev/full").Refused();

    // The runtime keeps its compiled code in a file of its own unless it is told not to. The exit keeps the shell a process
    // of its own.
    private void AssertTooLarge(string options)
    {
        _folder.With("many.csv", Samples.Durations(200));
        Run run = Sh($"exec 7>>log; ulimit -f 1; DOTNET_EnableWriteXorExecute=0 $DDK solve many.csv {options}; exit $?");
        Assert.Equal((2, "ddk: The result cannot be written: File too large\n"), (run.Status, run.Error));
    }

    private Run Sh(string script)
    {
        using Process shell = Process.Start(new ProcessStartInfo("sh", ["-c", script])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DDK"] = $"dotnet {Path.Join(AppContext.BaseDirectory, "ddk.dll")}" },
        });
        (string output, string error) = (shell.StandardOutput.ReadToEnd(), shell.StandardError.ReadToEnd());
        shell.WaitForExit();
        return new(shell.ExitCode, output, error);
    }
}
