using System.IO.Compression;
using CommunityToolkit.HighPerformance;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Reads the one sheet of an .xlsx file that holds jobs.</summary>
internal static class Workbook
{
    public static Request<T> Read<T>(ReadOnlyMemory<byte> bytes, Place file, ReadOptions options)
        where T : struct, INumber<T>
    {
        // The zip reader stops at an entry's declared length, so the declarations are a true bound.
        using ZipArchive archive = Guarded(() => new ZipArchive(bytes.AsStream()), file);
        long unpacked = Guarded(() => archive.Entries.Sum(entry => entry.Length), file);
        Limits.Check(unpacked, Limits.UnpackedWorkbookBytes, "bytes in this workbook when unpacked", file);
        Sheet sheet = Choose(Survey(bytes, file, options), file, options);
        Dictionary<(int, int), string> failures = Guarded(() => FailedFormulas.Find(archive, sheet.Name), file);
        Grid Open()
        {
            SheetGrid grid = new(bytes, file) { Failures = failures };
            for (int index = 0; index < sheet.Index; index++)
            {
                grid.NextSheet();
            }

            return grid;
        }

        return sheet.Header is null ? BareList.Read<T>(Open, options) : new TableReader<T>(Open, sheet.Header, options).Read();
    }

    /// <summary>Runs a step of the zip or workbook library, which throw almost any exception at a damaged file.</summary>
    public static TResult Guarded<TResult>(Func<TResult> step, Place file)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(
                Fault.InvalidSyntax, $"This is not an .xlsx workbook, or it is damaged: {error.Message}", file);
        }
    }

    private static List<Sheet> Survey(ReadOnlyMemory<byte> bytes, Place file, ReadOptions options)
    {
        List<Sheet> sheets = [];
        using SheetGrid grid = new(bytes, file);
        do
        {
            bool isWanted = options.Sheet is null
                ? grid.IsVisible
                : grid.Name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase);
            sheets.Add(new(sheets.Count, grid.Name, isWanted, isWanted ? Header.Find(grid, options) : null));
        }
        while (grid.NextSheet());
        return sheets;
    }

    private static Sheet Choose(List<Sheet> sheets, Place file, ReadOptions options)
    {
        static string List(IEnumerable<Sheet> some) => InputException.QuoteAll(some.Select(sheet => sheet.Name));

        Sheet[] tables = [.. sheets.Where(sheet => sheet.Header is not null)];
        if (tables.Length > 1)
        {
            string cause = $"Several sheets hold jobs: {List(tables)}. Choose one with --sheet.";
            throw new InputException(Fault.Ambiguous, cause, file);
        }

        if ((tables.FirstOrDefault() ?? sheets.Find(sheet => sheet.IsWanted)) is not { } chosen)
        {
            string lack = options.Sheet is null ? "visible" : $"called {InputException.Quote(options.Sheet)}";
            throw new InputException(Fault.InvalidOption, $"No sheet is {lack}. --sheet takes one of {List(sheets)}.", file);
        }

        if (options.Sheet is null && sheets.Count > 1)
        {
            options.Notice(file, $"The jobs come from the sheet {List([chosen])}, not from {List(sheets.Except([chosen]))}.");
        }

        return chosen;
    }

    private sealed record Sheet(int Index, string Name, bool IsWanted, Header? Header);
}
