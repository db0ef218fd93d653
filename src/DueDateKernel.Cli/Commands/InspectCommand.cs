using System.CommandLine;
using DueDateKernel.Files;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Accounting;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Cli.Commands;

/// <summary><c>ddk inspect</c>: shows how a table is read, and saves the options that read it right.</summary>
internal sealed class InspectCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = "A table, as text or in a workbook." };
    private readonly Option<string> _save = Flags.Text("--save", "profile.json", "Keep these options in a file, for --profile.");
    private readonly Option<string> _format = Flags.Choice<PlainFormat>("--format", "Default: table.");
    private readonly Option<string> _purpose =
        Flags.Choice<Purpose>("--for", "The command that is to read it. Default: quote, unless an option is one of solve alone.");
    private readonly RequestFlags _request = new(isQuote: null);
    private readonly Shell _shell;

    public InspectCommand(Shell shell)
        : base("inspect", "Show what each column of a table is read as, which rows are left out, and what is still in doubt.")
    {
        _shell = shell;
        Arguments.Add(_file);
        this.AddAll([_save, _purpose, _format, .. _request.FileOptions, .. _request.SettingOptions]);
        SetAction(Run);
    }

    private enum Purpose
    {
        Quote,
        Solve,
    }

    private static InputException NeedsFile() => new(Fault.InvalidOption, "--save needs the name of a file.");

    private int Run(ParseResult parsed)
    {
        (string input, ReadingProfile stated) = (parsed.GetRequiredValue(_file), _request.Stated(parsed, _shell));
        bool asJson = parsed.ReadChoice<PlainFormat>(_format) == PlainFormat.Json;
        ReadOptions unsaved = _request.Unsaved(parsed, _shell) with
        {
            IsQuote = parsed.ReadChoice<Purpose>(_purpose) is { } purpose
                ? purpose == Purpose.Quote
                : stated.Stated.All(value => value.Option.IsFor(isQuote: true)),
        };
        using Stream stream = _shell.OpenInput(input);
        Inspection inspection = Inspector.Inspect(stream, Shell.NameOf(input), stated, unsaved);
        Action<Stream, Inspection> write = asJson ? InspectionReport.WriteJson : InspectionReport.WriteTable;
        write(_shell.Output, inspection);
        _shell.Output.Flush();
        if (inspection.Error is { } error)
        {
            throw error;
        }

        if (parsed.GetValue(_save) is { } name)
        {
            Save(stated, name == Shell.StandardStream ? throw NeedsFile() : name);
        }

        return ExitStatus.Done;
    }

    // A profile names its files from its own folder.
    private void Save(ReadingProfile profile, string name)
    {
        string path = Path.GetFullPath(_shell.PathOf(name));
        RefuseUnlessProfile(name, path);
        string Rename(string file) => Path.IsPathRooted(file)
            ? file
            : Path.GetRelativePath(Path.GetDirectoryName(path)!, _shell.PathOf(file)).Replace(Path.DirectorySeparatorChar, '/');

        using OutputFile output = new(name, _shell);
        output.Stream.Write(Encoding.UTF8.GetBytes(profile.WithFiles(Rename).ToJson()));
        OutputFile.CommitAll(output);
        if (profile.Stated.Any(value => value.Option.Setting?.Id == Setting.Start && When.TryParse(value.Text, out _)))
        {
            _shell.Notice(new(name), "Its start is a fixed date. For use on any day, save it with --start now.");
        }
    }

    private void RefuseUnlessProfile(string name, string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 } || _shell.DescriptorOf(path) is not null)
        {
            return;
        }

        using Stream existing = _shell.OpenInput(name);
        try
        {
            _ = ReadingProfile.Read(existing, name);
        }
        catch (InputException)
        {
            throw new InputException(Fault.InvalidOption, "This file is no profile, so --save does not replace it.", new(name));
        }
    }
}
