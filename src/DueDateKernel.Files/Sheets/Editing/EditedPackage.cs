using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Files.Sheets.Editing;

/// <summary>The parts of an .xlsx file. Those that are asked for are held as trees, and the others are only copied.</summary>
internal sealed class EditedPackage(XlsxPackage source)
{
    private const string PlainWorkbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";

    private readonly Dictionary<ZipArchiveEntry, XElement> _parts = [];
    private readonly HashSet<ZipArchiveEntry> _removed = [];

    public XlsxPackage Source => source;

    public XElement Workbook => this[source.WorkbookPath];

    /// <summary>The root of a part. One that is absent is an empty element, which is not saved.</summary>
    public XElement this[string path]
    {
        get
        {
            if (source.Part(path) is not { } entry)
            {
                return new("absent");
            }

            if (!_parts.TryGetValue(entry, out XElement? root))
            {
                using XmlReader xml = source.Open(path)!;
                _parts[entry] = root = XElement.Load(xml);
            }

            return root;
        }
    }

    /// <summary>Makes a plain workbook of a template or of one with macros, which Excel would not open as .xlsx.</summary>
    /// <returns>Whether it had macros.</returns>
    public bool MakePlain()
    {
        static bool IsOfMacros(string? name) => name?.Contains("vbaProject", StringComparison.OrdinalIgnoreCase) == true;

        XElement types = this["[Content_Types].xml"];

        // A default type for all .bin parts stays, since the settings of a printer may rely on it.
        types.Elements().Where(type => IsOfMacros((string?)type.Attribute("PartName"))).Remove();
        foreach (XAttribute type in types.Elements().Attributes("ContentType"))
        {
            type.Value = type.Value.EndsWith(".main+xml", StringComparison.Ordinal) ? PlainWorkbook : type.Value;
        }

        this[XlsxPackage.LinksPath(source.WorkbookPath)].Elements()
            .Where(link => IsOfMacros((string?)link.Attribute("Type"))).Remove();
        _removed.UnionWith(source.Archive.Entries.Where(entry => IsOfMacros(entry.Name)));
        return _removed.Count > 0;
    }

    public void Save(Stream stream, Place file)
    {
        using ZipArchive copy = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (ZipArchiveEntry entry in source.Archive.Entries.Except(_removed))
        {
            using Stream target = copy.CreateEntry(entry.FullName).Open();
            if (_parts.TryGetValue(entry, out XElement? root))
            {
                using XmlWriter xml = XmlWriter.Create(
                    target,
                    new() { Encoding = new UTF8Encoding(), CheckCharacters = false, NewLineHandling = NewLineHandling.Entitize });
                root.Save(xml);
            }
            else
            {
                target.Write(Reading.Workbooks.Workbook.Guarded(() => Unpacked(entry), file));
            }
        }
    }

    private static byte[] Unpacked(ZipArchiveEntry entry)
    {
        using Stream packed = entry.Open();
        byte[] bytes = new byte[entry.Length];
        packed.ReadExactly(bytes);
        return bytes;
    }
}
