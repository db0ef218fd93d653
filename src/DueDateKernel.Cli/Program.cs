using DueDateKernel.Cli.Commands;

using Interruption interruption = Interruption.OfThisProcess();
return Tool.Run(args, Shell.OfThisProcess(interruption));
