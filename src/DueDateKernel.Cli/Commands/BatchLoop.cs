using DueDateKernel.Files.Reading;

namespace DueDateKernel.Cli.Commands;

/// <summary>Takes the entries of a file in turn. Among many, a bad one is reported and the rest go on.</summary>
internal sealed class BatchLoop(Shell shell)
{
    private long _done;
    private long _refused;
    private bool _isCutShort;

    /// <summary>Whether the output accounts for every entry, and holds at least one result.</summary>
    public bool IsWorthKeeping => _done > 0 && !_isCutShort;

    public int Status => shell.Interruption.Token.IsCancellationRequested ? ExitStatus.Interrupted
        : _refused > 0 ? ExitStatus.BadInput
        : ExitStatus.Done;

    /// <param name="batch">The entries.</param>
    /// <param name="refuse">Holds the place of a bad entry among many.</param>
    /// <param name="handle">Takes an entry, with its number if it is one of many.</param>
    public void Run<TItem>(Batch<TItem> batch, Action<InputException> refuse, Action<TItem, long?> handle)
    {
        foreach (Func<TItem> item in batch.Items)
        {
            try
            {
                handle(item(), batch.IsMany ? _done + _refused + 1 : null);
                _done++;
            }
            catch (InputException error) when (batch.IsMany)
            {
                _refused++;
                shell.Complain(error.Message);
                refuse(error);
            }

            if (shell.Interruption.Token.IsCancellationRequested)
            {
                _isCutShort = batch.IsMany;
                string rest = batch.IsMany ? ", and no later request is read" : "";
                shell.Complain($"Interrupted. The search stopped at its best so far{rest}.");
                return;
            }
        }

        if (_done + _refused == 0)
        {
            throw new InputException(Fault.MissingValue, "It holds no request.", batch.Place);
        }
    }
}
