using System.Globalization;

namespace DueDateKernel.Formats;

/// <summary>The largest input that is read. docs/file-formats.md states the same figures.</summary>
internal static class Limits
{
    public const int Jobs = 10_000_000;
    public const int Arcs = 20_000_000;
    public const int SetupEntries = 20_000_000;

    /// <summary>Of a file, or of one line of JSON Lines.</summary>
    public const int FileBytes = 512 << 20;
    public const int UnpackedWorkbookBytes = 1 << 30;

    /// <summary>Rows times columns: the workbook reader visits the empty cells too.</summary>
    public const int SheetCells = 200_000_000;
    public const int JsonDepth = 16;
    public const int Digits = 1_000;

    /// <summary>An exact answer multiplies the numbers of its request, and must still be read back.</summary>
    public const int AnswerDigits = 50_000;
    public const int Exponent = 1_000;

    /// <summary>How many rows may stand above a table's header.</summary>
    public const int TitleRows = 100;

    /// <summary>Refuses an amount beyond its limit.</summary>
    public static void Check(long amount, long limit, string what, Place? place = null)
    {
        if (amount > limit)
        {
            string cause =
                string.Create(CultureInfo.InvariantCulture, $"There are more than {limit:N0} {what}, which is the limit.");
            throw new InputException(Fault.TooLarge, cause, place);
        }
    }
}
