namespace DueDateKernel.Cli.Tests.Io;

public sealed class OutputFileTests : IDisposable
{
    private readonly Folder _folder = new Folder().With("in.csv", "p\n3\n4").With("out.csv", "old").With("out.svg", "old");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_run_replaces_its_files_and_leaves_no_draft()
    {
        Assert.Equal("", _folder.Ddk("solve in.csv --output out.csv --gantt out.svg").Succeeded().Output);
        Assert.Equal(_folder.Ddk("solve in.csv --format csv --output -").Output, _folder.Read("out.csv"));
        Assert.StartsWith("<svg", _folder.Read("out.svg"), StringComparison.Ordinal);
        Assert.Equal(["in.csv", "out.csv", "out.svg"], _folder.Files);
    }

    [Theory]
    [InlineData("p\nx", "")]
    [InlineData("p\n3", "--q-cost 2")]
    [InlineData("p\n1e400", "--exact")]
    [InlineData("{\"jobs\": [-1]}", "")]
    public void A_failed_run_leaves_them_whole(string input, string options)
    {
        _folder.Ddk($"solve - --output out.csv --gantt out.svg {options}", input).Refused();
        Assert.Equal(("old", "old"), (_folder.Read("out.csv"), _folder.Read("out.svg")));
        Assert.Equal(["in.csv", "out.csv", "out.svg"], _folder.Files);
    }

    [Fact]
    public void A_name_with_dashes_can_be_meant()
    {
        _folder.Ddk("solve in.csv --output=--exact").Succeeded();
        Assert.StartsWith("Due date", _folder.Read("--exact"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_batch_is_kept_unless_all_of_it_failed()
    {
        _folder.Ddk("solve - --output out.csv --format json", "{\"jobs\": [-1]}\n{\"jobs\": [-2]}").Refused();
        Assert.Equal("old", _folder.Read("out.csv"));
        _folder.Ddk("solve - --output out.csv --format json", "{\"jobs\": [-1]}\n{\"jobs\": [2]}").Refused();
        Assert.Equal(2, _folder.Read("out.csv").Count('\n'));
    }

    [Theory]
    [InlineData("--output in.csv", "never overwritten")]
    [InlineData("--output examples/../in.csv", "never overwritten")]
    [InlineData("--output out.svg --gantt ./out.svg --format csv", "same file")]
    [InlineData("--output nowhere/out.csv", "folder does not exist")]
    [InlineData("--output nowhere/../out.csv", "folder does not exist")]
    [InlineData("--output --exact", "--output needs a value")]
    [InlineData("--sheet --output out.csv", "--sheet needs a value")]
    [InlineData("--output examples", "This is a folder")]
    [InlineData("--output out.xls", "an .xlsx workbook")]
    [InlineData("--format xlsx", "--output plan.xlsx")]
    public void A_wrong_place_is_refused(string options, string cause)
    {
        _folder.Ddk($"solve in.csv {options}").Refused(cause);
        Assert.Equal("p\n3\n4", _folder.Read("in.csv"));
    }

    [Theory]
    [InlineData("out.pdf")]
    [InlineData("out.ods")]
    public void The_name_of_another_format_gets_the_table_and_a_note(string name)
    {
        Run run = _folder.Ddk($"solve in.csv --output {name}").Succeeded();
        Assert.Contains("as plain text", run.Error, StringComparison.Ordinal);
        Assert.Equal(_folder.Ddk("solve in.csv").Output, _folder.Read(name));
    }

    [Fact]
    public void Links_are_followed_and_permissions_kept()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links need a privilege, and there are no file modes.");
            return;
        }

        Directory.CreateSymbolicLink(_folder.PathOf("here"), ".");
        File.CreateSymbolicLink(_folder.PathOf("alias.svg"), "here/in.csv");
        _folder.Ddk("solve in.csv --gantt alias.svg").Refused("never overwritten");

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(_folder.PathOf("out.csv"), Private);
        File.CreateSymbolicLink(_folder.PathOf("latest.csv"), "out.csv");
        _folder.Ddk("solve in.csv --output latest.csv").Succeeded();
        Assert.StartsWith("id,due", _folder.Read("out.csv"), StringComparison.Ordinal);
        Assert.Equal(Private, File.GetUnixFileMode(_folder.PathOf("out.csv")));
    }
}
