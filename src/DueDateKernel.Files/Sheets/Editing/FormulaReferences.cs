using System.Text.RegularExpressions;
using System.Xml.Linq;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets.Editing;

/// <summary>Finds the cells that a formula reads: by address, through a defined name, or as columns of a table.</summary>
internal sealed partial class FormulaReferences(EditedPackage package)
{
    private readonly ILookup<string?, string> _names = package.Workbook.Child("definedNames").Children("definedName")
        .ToLookup(name => (string?)name.Attribute("name"), name => name.Value, StringComparer.OrdinalIgnoreCase);

    private readonly ILookup<string?, (string Sheet, XElement Table)> _tables = package.Source.Sheets.OfType<XlsxSheet>()
        .SelectMany(package.Source.TablesOf, (sheet, path) => (sheet.Name, Table: package[path]))
        .ToLookup(each => (string?)each.Table.Attribute("displayName"), StringComparer.OrdinalIgnoreCase);

    /// <param name="formula">Its text.</param>
    /// <param name="sheet">The name of its sheet.</param>
    /// <param name="cell">Where it stands.</param>
    /// <param name="origin">The cell for which the text is written, which is another if the formula is shared.</param>
    public IEnumerable<(string Sheet, Area Area)> Of(
        string formula, string sheet, (int Row, int Column) cell, (int Row, int Column) origin)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        Queue<(string, (int, int))> texts = new([(formula, origin)]);
        while (texts.TryDequeue(out (string Text, (int Row, int Column) For) next))
        {
            foreach (GroupCollection token in Token.Matches(next.Text).Select(match => match.Groups))
            {
                string name = token["name"].Value;
                if (token["from"].Success)
                {
                    (int, int) shift = (cell.Row - next.For.Row, cell.Column - next.For.Column);
                    string stated = token["sheet"].Value.Replace("''", "'");
                    yield return (stated == "" ? sheet : stated, AreaOf(token["from"].Value, token["to"].Value, shift));
                }

                // Within a table its own name may be left out.
                bool isOwn = name == "" && token["columns"].Success;
                foreach ((string owner, XElement table) in isOwn ? At(sheet, cell) : _tables[name])
                {
                    yield return (owner, AreaOf(table, token["columns"].Value, cell.Row));
                }

                foreach (string meaning in _names.Contains(name) && seen.Add(name) ? _names[name] : [])
                {
                    texts.Enqueue((meaning, (1, 0)));
                }
            }
        }
    }

    [GeneratedRegex(
        """
        "[^"]*"
        | (('(?<sheet>([^']|'')+)' | (?<sheet>[\w.]+))!)?
          ( ( (?<from>\$?[A-Z]{1,3}\$?[0-9]{1,7}) (:(?<to>\$?[A-Z]{1,3}\$?[0-9]{1,7}))?
            | (?<from>\$?[A-Z]{1,3}):(?<to>\$?[A-Z]{1,3})
            | (?<from>\$?[0-9]{1,7}):(?<to>\$?[0-9]{1,7}) ) (?![\w.(\[])
          | (?=[\w\\\[]) (?<name>[\w.\\]*) (?<columns>\[(\[[^\]]*\] | [^\[\]])*\])? )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Token { get; }

    private IEnumerable<(string Sheet, XElement Table)> At(string sheet, (int Row, int Column) cell) =>
        from each in _tables.SelectMany(named => named)
        let area = Area.Parse((string)each.Table.Attribute("ref")!)
        where each.Sheet == sheet && area.HasRow(cell.Row) && area.HasColumn(cell.Column)
        select each;

    private static Area AreaOf(string from, string to, (int Rows, int Columns) shift)
    {
        ((int? top, int? left), (int? bottom, int? right)) = (Corner(from, shift), Corner(to == "" ? from : to, shift));
        return new(top ?? 1, bottom ?? int.MaxValue, left ?? 0, right ?? int.MaxValue);
    }

    // A whole column has no row, and a whole row no column. A part without $ moves with the formula.
    private static (int? Row, int? Column) Corner(string text, (int Rows, int Columns) shift)
    {
        string letters = string.Concat(text.Where(char.IsAsciiLetter));
        int digits = text.AsSpan().IndexOfAnyInRange('0', '9');
        int? row = digits < 0 ? null : int.Parse(text.AsSpan(digits), CultureInfo.InvariantCulture);
        int? column = letters == "" ? null : letters.Aggregate(0, (number, letter) => (26 * number) + (letter % 32)) - 1;
        return (row + (digits > 0 && text[digits - 1] == '$' ? 0 : shift.Rows), column + (text[0] == '$' ? 0 : shift.Columns));
    }

    private static Area AreaOf(XElement table, string columns, int row)
    {
        Area area = Area.Parse((string)table.Attribute("ref")!);
        string plain = columns.Replace("'", "");
        int[] named =
        [
            .. from column in table.Child("tableColumns").Children("tableColumn").Index()
               let name = column.Item.Attribute("name")?.Value.Replace("'", "")
               where plain.Contains($"[{name}]", StringComparison.OrdinalIgnoreCase)
               select area.FirstColumn + column.Index,
        ];
        area = named.Length == 0 ? area : area with { FirstColumn = named[0], LastColumn = named[^1] };
        bool isOneRow = columns.Contains("#This Row", StringComparison.OrdinalIgnoreCase);
        return isOneRow ? area with { FirstRow = row, LastRow = row } : area;
    }
}
