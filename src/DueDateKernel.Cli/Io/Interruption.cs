using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace DueDateKernel.Cli.Io;

/// <summary>Ctrl-C. It stops a search, whose best schedule is then written; at any other time it ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private readonly ConcurrentDictionary<string, bool> _drafts = [];
    private PosixSignalRegistration[] _registrations = [];
    private volatile bool _isSearching;

    public CancellationToken Token => _source.Token;

    /// <summary>Whether a search is running that has a schedule worth keeping.</summary>
    public bool IsSearching { get => _isSearching; set => _isSearching = value; }

    public static Interruption OfThisProcess()
    {
        if (!OperatingSystem.IsWindows())
        {
            Libc.IgnoreFileSizeSignal();
        }

        Interruption interruption = new();
        interruption._registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = interruption.Interrupt()),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => interruption.DeleteDrafts()),
            PosixSignalRegistration.Create(PosixSignal.SIGQUIT, _ => interruption.DeleteDrafts()),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => interruption.DeleteDrafts()),
        ];
        return interruption;
    }

    /// <summary>Returns whether the run goes on, to write what it has. A second Ctrl-C never lets it.</summary>
    public bool Interrupt()
    {
        if (IsSearching && !_source.IsCancellationRequested)
        {
            _source.Cancel();
            return true;
        }

        DeleteDrafts();
        return false;
    }

    /// <summary>Names a half-written file that must not be left behind.</summary>
    public void AddDraft(string path) => _drafts[path] = true;

    /// <summary>Returns whether the file was still a draft.</summary>
    public bool RemoveDraft(string path) => _drafts.TryRemove(path, out _);

    public void Dispose()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        _source.Dispose();
    }

    private void DeleteDrafts()
    {
        foreach (string path in _drafts.Keys.Where(File.Exists))
        {
            File.Delete(path);
        }
    }
}
