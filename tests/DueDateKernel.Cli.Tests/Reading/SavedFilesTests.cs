using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>One table, saved in every way that people save it, gives one answer.</summary>
public sealed class SavedFilesTests
{
    private const string Options = "--rule slk --objective max-tardiness --preemption --q-cost 0.5 --format json --exact";

    private const string Clean = """
        id,duration,release,after
        Gehäuse,1250.5,0,
        Café table,3.25,2,
        Rush,1,1700,Gehäuse
        Paint,6,4,Café table

        """;

    private static readonly string Semicolons = Clean.Replace(',', ';');

    private static readonly Dictionary<string, string> Texts = new()
    {
        ["semicolons"] = Semicolons,
        ["tabs"] = Clean.Replace(',', '\t'),
        ["bars"] = Clean.Replace(',', '|'),
        ["sep line"] = "sep=;\n" + Semicolons,
        ["quoted sep line"] = "\"sep=,\"\r\n" + Clean,
        ["decimal commas"] = Semicolons.Replace('.', ','),
        ["quoted decimal commas"] = Clean.Replace("1250.5", "\"1250,5\"").Replace("3.25", "\"3,25\""),
        ["thousands commas"] = Clean.Replace("1250.5", "\"1,250.5\"").Replace("1700", "\"1,700\""),
        ["thousands points"] = Semicolons.Replace('.', ',').Replace("1250", "1.250").Replace("1700", "1.700"),
        ["thousands spaces"] = Semicolons.Replace('.', ',').Replace("1250", "1\u00A0250").Replace("1700", "1 700"),
        ["thousands apostrophes"] = Semicolons.Replace("1250", "1'250"),
        ["exponents and fractions"] = Clean.Replace("1700", "1.7E+03").Replace("3.25", "13/4"),
        ["windows line ends"] = Clean.ReplaceLineEndings("\r\n"),
        ["old mac line ends"] = Clean.ReplaceLineEndings("\r"),
        ["doubled line ends"] = Clean.ReplaceLineEndings("\r\r\n"),
        ["no last line end"] = Clean.TrimEnd(),
        ["ctrl-z"] = Clean + "\x1A",
        ["two marks"] = "\uFEFF\uFEFF" + Clean,
        ["title"] = "Orders, week 12\n" + Clean,
        ["title that names a column"] = "Processing time;;;\n;;;\n" + Semicolons,
        ["title with a quote"] = "The 12\" line\n\n" + Clean,
        ["comments"] = "# exported, at noon\n" + Clean.Replace("Rush,", "# checked, twice\nRush,"),
        ["group names above the header"] = "Order,Time,,\n" + Clean,
        ["blank rows"] = "\n\n" + Clean.Replace("\n", "\n,,,\n \n"),
        ["trailing empty columns"] = Clean.Replace("\n", ",,,\n"),
        ["leading empty column"] = Regex.Replace(Clean, "(?m)^(?=.)", ","),
        ["short rows"] = Clean.Replace(",\n", "\n"),
        ["every cell quoted"] = Regex.Replace(Clean, "[^,\n]+", "\"$0\""),
        ["spaces round cells"] = Regex.Replace(Clean, "[^,\n]+", " \"$0\" "),
        ["no-break spaces"] = Clean.Replace("Café table,", "Café\u00A0table,\u00A0"),
        ["capitals"] = Clean.Replace("id,duration,release,after", "ID,DURATION,Release,After"),
        ["usual names"] = Clean.Replace("id,duration,release,after", "Job, Processing  Time ,ready,Predecessors"),
        ["letters"] = Clean.Replace("id,duration,release,after", "name,p_j,r,pred"),
        ["reversed columns"] = string.Join('\n', Clean.Split('\n').Select(line => string.Join(',', line.Split(',').Reverse()))),
        ["dashes for no predecessor"] = Clean.Replace(",\n", ",-\n"),
    };

    public static TheoryData<string> Ways => [.. Texts.Keys];

    private static string Expected => field ??= Run.Solve("clean.csv", Clean, Options).Succeeded().Output;

    [Fact]
    public void The_clean_file_is_read_right()
    {
        JsonElement answer = JsonElement.Parse(Expected);
        Assert.Equal(["Gehäuse", "Café table", "Paint", "Rush"], answer.GetProperty("jobs").EnumerateArray()
            .OrderBy(job => Rational.Parse(job.Text("start"), null)).Select(job => job.Text("id")));
        Assert.Equal("37/8", answer.Text("objective"));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void The_layout_changes_nothing(string way) =>
        Assert.Equal(Expected, Run.Solve("orders.csv", Texts[way], Options).Succeeded().Output);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16be", true)]
    [InlineData("utf-16be", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_changes_nothing(string name, bool marked)
    {
        Encoding encoding = Encodings.Named(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)];
        Assert.Equal(Expected, Run.Solve("ORDERS.TXT", bytes, Options).Succeeded().Output);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_locale_changes_nothing(string locale)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        string table = Run.Solve("orders.csv", Clean, "--keep-order --ignore-column after").Succeeded().Output;
        try
        {
            CultureInfo.CurrentCulture = new(locale);
            Assert.Equal(Expected, Run.Solve("orders.csv", Texts["capitals"], Options).Output);
            Assert.Equal(table, Run.Solve("orders.csv", Clean, "--keep-order --ignore-column after").Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Cyrillic_is_recognised_and_the_guess_is_stated()
    {
        Run run = Run.Solve("a.csv", Encodings.Named("1251").GetBytes("Заказ;Длительность, ч\nВал №1;1,5\nКорпус;2\n"));
        Assert.Equal("Вал №1=3/2 Корпус=2", run.Durations);
        Assert.Contains("Read as windows-1251", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("windows-1251", "Б-1")]
    [InlineData("gbk", "齿轮箱")]
    [InlineData("shift_jis", "歯車")]
    public void An_uncertain_code_page_is_asked_for(string name, string id)
    {
        byte[] bytes = Encodings.Named(name).GetBytes($"id,p\n{id},3\n");
        Run.Solve("a.csv", bytes).Refused("a.csv, line 2, column 1", "--encoding");
        Assert.Equal($"{id}=3", Run.Solve("a.csv", bytes, $"--encoding {name} --format json --exact").Durations);
    }

    [Fact]
    public void Damaged_text_is_refused()
    {
        Run.Solve("a.csv", [.. "id,p\nÄö,3\nB"u8, 0xE9, .. ",4"u8]).Refused("line 3, column 2", "0xE9");
        Run.Solve("a.csv", [0xFF, 0xFE, (byte)'p', 0, 10, 0, (byte)'3']).Refused("utf-16");
        Run.Solve("a.csv", "id,p\nA\0,3").Refused("line 2", "binary");
        Run.Solve("a.csv", " \n\n").Refused("empty");
    }

    [Fact]
    public void A_character_may_straddle_two_reads()
    {
        string table = Samples.Table("id,p", 9000, (number, _) => $"😀{number}😀,1");
        Assert.Equal(
            Run.Solve("a.csv", table).Durations, Run.Solve("a.csv", Encoding.Unicode.GetBytes("\uFEFF" + table)).Durations);
    }
}
