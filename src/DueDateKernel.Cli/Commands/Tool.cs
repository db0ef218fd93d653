using System.CommandLine;
using System.CommandLine.Help;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Cli.Commands;

/// <summary>The <c>ddk</c> command: runs a subcommand, and turns each kind of failure into a message and a status.</summary>
internal static class Tool
{
    private const string Description = """
        Chooses the due dates to promise and the order in which to work.

        Examples:
          ddk solve orders.csv --earliness-cost 11 --tardiness-cost 18 --due-date-cost 5
          ddk solve orders.xlsx --rule slk --objective earliness --front --gantt plan.html
          ddk inspect export.csv --where Status=Open --start now --shifts Mon-Fri --save shop.json
          ddk quote export.csv --profile shop.json --strict --output quoted.csv
          ddk verify request.json answer.json

        Exit status: 0 solved or valid, 1 verify found a violation, 2 bad input.
        """;

    public static int Run(IReadOnlyList<string> arguments, Shell shell)
    {
        try
        {
            return Invoke(arguments, shell);
        }
        catch (Exception error) when (error is InputException or DueDateException)
        {
            shell.Complain(error.Message);
        }
        catch (IOException error) when (error.HResult == Libc.BrokenPipe || error.HResult == Libc.ConnectionReset)
        {
            return ExitStatus.ClosedPipe;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            shell.Complain($"The result cannot be written: {error.Message}");
        }
        catch (OutOfMemoryException)
        {
            shell.Complain("There is not enough memory for this input.");
        }

        return ExitStatus.BadInput;
    }

    private static int Invoke(IReadOnlyList<string> arguments, Shell shell)
    {
        Command root = new("ddk", Description)
        {
            new HelpOption(),
            new VersionOption(),
            new SolveCommand(shell),
            new QuoteCommand(shell),
            new InspectCommand(shell),
            new VerifyCommand(shell),
            new ProblemsCommand(shell),
        };

        // Without response files, a name that begins with @ is a file like any other.
        ParseResult parsed =
            root.Parse(arguments.Count == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        RefuseOptionAsValue(arguments, parsed.CommandResult.Command);
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(Fault.InvalidOption, Explain(parsed));
        }

        using StreamWriter output = Utf8Text.Writer(shell.Output);
        return parsed.Invoke(new() { Output = output, Error = shell.Error, EnableDefaultExceptionHandler = false });
    }

    // The parser takes whatever follows an option for its value, so a forgotten file name would make a file called --exact.
    private static void RefuseOptionAsValue(IReadOnlyList<string> arguments, Command command)
    {
        string[] words = [.. arguments.TakeWhile(word => word != "--")];
        foreach ((string name, string value) in words.Zip(words.Skip(1)))
        {
            if (value is ['-', '-', _, ..] or "-h" or "-?"
                && command.Options.Any(option => option.Name == name && option.Arity.MinimumNumberOfValues > 0))
            {
                string cause = $"{name} needs a value, but {InputException.Quote(value)} follows it.";
                throw new InputException(Fault.InvalidOption, $"{cause} If that is the value, write {name}={value}.");
            }
        }
    }

    private static string Explain(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string[] known =
            [.. command.Options.Select(option => option.Name), .. command.Subcommands.Select(subcommand => subcommand.Name)];
        string[] files =
            [.. command.Arguments.SelectMany(file => parsed.GetResult(file)?.Tokens ?? []).Select(token => token.Value)];

        // An unknown option before the file is taken for the file, which is then what the parser complains of.
        string? unknown =
            files.Where(word => word.StartsWith("--", StringComparison.Ordinal)).Concat(parsed.UnmatchedTokens).FirstOrDefault();
        string fault = unknown is not null ? $"{InputException.Quote(unknown)} is not understood here."
            : files.Length < command.Arguments.Count ? $"{command.Arguments[files.Length].Name} is missing."
            : parsed.Errors[0].Message;
        return unknown is not null && Spelling.Nearest(unknown.Split('=')[0], known) is { } meant
            ? $"{fault} Did you mean '{meant}'?"
            : $"{fault} See 'ddk {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help'.";
    }
}
