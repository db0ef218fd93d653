using DueDateKernel.Files;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Json;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>
/// Seeded mutations of good files: a reader gives sound jobs or an <see cref="InputException"/>, and nothing else.
/// </summary>
public sealed class FuzzTests
{
    private static readonly ReadOptions Options = new() { Notice = (_, _) => { } };

    private static readonly ReadOptions Dated = Options with { Overrides = [new(Setting.Start, "2027-03-01")] };

    private static readonly byte[][] Splinters =
    [
        [0], [0xFF], [0xE9], [0xFF, 0xFE], [0xEF, 0xBB, 0xBF], [0xC2, 0xA0],
        .. ("\"~\"\"~,~;~\t~|~ ~\n~\r~.~:~/~-~#~[~]~{~}~(~)~\\~\\ud800~null~e~e999~e-999~0~1,234~1:30~ h~99999999999999999999"
            + "~sep=;\n~//~/*~Total~p~after~\"jobs\":~é~😀").Split('~').Select(Encoding.UTF8.GetBytes),
    ];

    private static readonly Dictionary<string, byte[]> Seeds = new()
    {
        ["full.csv"] =
            [.. "Orders\n\nid,p (h),r,after,beta\nA,1:30,0,,$2\n\"B, C\",\"1,234.5\",2 h,A,3\nD,7/3,4,\"A;B, C\",1.250\n"u8],
        ["german.csv"] = [.. "sep=;\r\nAuftrag;Dauer\r\n;min\r\nGeh"u8, 0xE4, .. "use;1.234,5\r\nWelle;2\r\n;\r\n"u8],
        ["dated.csv"] = Encoding.UTF8.GetBytes(
            "id,Qty,min/pc,release,Due date,after,Outline level,Machine\nF,,,,31.03.2027,,1,\n"
            + "A,5,2h 30m,3 Mar 2027 2:30 PM +01:00,24.11,,2,x\nB,2,PT1H,2027-03-02T08:00,3/4/27,AFS+0d,2,y\n"),
        ["a.xls"] = File.ReadAllBytes(
            Path.Join(Folder.Repository, "tests/DueDateKernel.Cli.Tests/Reading/Exports/old-format.xls")),
        ["list.txt"] = [.. "3, 4.5, 6\n"u8],
        ["column.txt"] = [.. "3,5\n1 000\n6\n"u8],
        ["wide.txt"] = Encoding.Unicode.GetBytes("\uFEFFid\tp\r\nA\t3\r\n"),
        ["sch2.txt"] = [.. " 2\n 2\n 5 4 9\n 3 2 7\n 1\n 8 1 1\n"u8],
        ["a.sch"] = [.. "1\n2\n5 4 9\n3 2 7\n"u8],
        ["a.json"] = Encoding.UTF8.GetBytes("""
            {"rule": "slk", /* c */ "qCost": "7/3", "keepOrder": true, "jobs": [{"id": "A", "duration": 1.5, "after": [2]}, 4,]}
            """),
        ["many.json"] = [.. """[{"jobs": [1]}, {"jobs": [{"duration": "1:30", "due": 0}]}]"""u8],
        ["a.jsonl"] = [.. "{\"jobs\": [1]}\r\n{\"eta\": 0.5, \"jobs\": [{\"duration\": 2}]}\n"u8],
        ["a.xlsx"] = Xlsx.Of(["id", "p"], ["A", 0], ["B", Xlsx.TimeOfDay(0.5)]),
    };

    public static TheoryData<string> Files => [.. Seeds.Keys];

    private static int Rounds => int.TryParse(Environment.GetEnvironmentVariable("DDK_FUZZ_ROUNDS"), out int rounds)
        ? rounds
        : 1500;

    [Theory]
    [MemberData(nameof(Files))]
    public void A_mutated_request_is_read_soundly_or_refused(string name) => Fuzz(name, Seeds[name], (file, round) =>
    {
        if (round % 2 == 0)
        {
            ReadAll<double>(file);
        }
        else
        {
            ReadAll<Rational>(file);
        }
    });

    [Fact]
    public void A_mutated_answer_is_read_or_refused() => Fuzz(
        "a.json",
        Encoding.UTF8.GetBytes("""
            {"status": "optimal", "objective": "7/3", "parameters": {"q": 1},
             "jobs": [{"id": "A", "due": 3, "pieces": [[0, 1], [2, 3]]}]}
            """),
        (file, _) => Assert.All(
            [.. JsonFile.Read(file, InputFormat.Json).Items.Select(item => new JsonAnswerReader<Rational>(item(), null).Read())],
            Assert.NotNull));

    [Fact]
    public void A_mutated_export_is_inspected_or_refused() => Fuzz(
        "a.csv",
        Encoding.UTF8.GetBytes(
            "Order,Op,Machine,Status,Setup (min),Qty,Run (min/pc),Done,Price,Due date,Due time,Material\n"
            + "A,10,\"x, y\",Open,5,9,1:30,50%,1.25,KW12,,46452\nA,20,y,Closed,2,4,2,0%,9.99,5.3.27,14:00,\n"
            + "B,,,Open,0,1,3,,,TBD,,"),
        (file, round) =>
        {
            string formula = round % 2 == 0 ? "[Setup (min)]+[Qty]*[Run (min/pc)]/60" : "Run (min/pc)";
            ProblemFileOptions options = new()
            {
                ForQuote = true,
                Settings = new Dictionary<string, string> { ["start"] = "2027-03-01" },
                Columns = new Dictionary<string, string> { [formula] = "duration" },
            };
            Inspection inspection = ProblemReader.Inspect(new MemoryStream([.. file.ReadBytes()]), "a.csv", options);
            Assert.NotEmpty(inspection.Error is { } error ? throw error : inspection.Columns);
        });

    [Theory]
    [InlineData("machines", "Machine,Speed,Ready (h),Family\nL1,1/2,3.3.2027 10:00,red\nL2,50%,2,")]
    [InlineData("setups", "Title\nFrom \\ To (min);red;white\nred;-;1h 30m\nwhite;0:15;x")]
    public void A_shop_is_read_or_refused(string name, string text) => Fuzz(name, Encoding.UTF8.GetBytes(text), (file, _) =>
    {
        ProblemFileOptions options = new()
        {
            Settings = new Dictionary<string, string> { ["start"] = "2027-03-01", [name] = name },
            OpenFile = _ => new MemoryStream([.. file.ReadBytes()]),
        };
        Problem<double> problem = ProblemReader.Read<double>(new MemoryStream([.. "p (h)\n1"u8]), "a.csv", options).Problem;
        Assert.True(problem.Machines?.All(machine => machine.Speed > 0) ?? problem.Setups.All(entry => entry.Duration >= 0));
    });

    private static void ReadAll<T>(InputFile file)
        where T : struct, System.Numerics.INumber<T>
    {
        ReadOptions options = file.Place.File == "dated.csv" ? Dated : Options;
        foreach (Request<T> request in RequestReader.Read<T>(file, options).Items.Select(item => item()))
        {
            foreach ((int index, Job<T> job) in request.Problem.Jobs.Index())
            {
                Assert.True(
                    T.IsFinite(job.Duration + job.Release) && job.Duration >= T.Zero && request.PlaceOfJob(index).Line > 0);
            }
        }
    }

    private static void Fuzz(string name, byte[] seed, Action<InputFile, int> read)
    {
        int refused = 0;
        for (int round = 0; round < Rounds; round++)
        {
            byte[] bytes = round == 0 ? seed : Mutate(seed, new(round));
            Exception error = Record.Exception(() => read(new(name, new MemoryStream(bytes), Options), round));
            if (error is not null && (round == 0 || error is not InputException { Place: not null }))
            {
                Assert.Fail($"Round {round}: {Encoding.Latin1.GetString(bytes)}\n{error}");
            }

            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, Rounds / 100, Rounds - (Rounds / 100));
    }

    private static byte[] Mutate(byte[] seed, Random random)
    {
        byte[] bytes = seed;
        for (int edits = random.Next(1, 5); edits > 0; edits--)
        {
            int from = random.Next(bytes.Length + 1);
            int to = Math.Min(bytes.Length, from + random.Next(8));
            bytes = random.Next(12) switch
            {
                0 => bytes[..from],
                1 or 2 => [.. bytes[..from], .. bytes[to..]],
                3 or 4 => [.. bytes[..to], .. bytes[from..]],
                5 or 6 when from < bytes.Length => [.. bytes[..from], (byte)random.Next(256), .. bytes[(from + 1)..]],
                7 => [.. bytes[..from], .. Splinters[random.Next(Splinters.Length)], .. bytes[to..]],
                _ => [.. bytes[..from], .. Splinters[random.Next(Splinters.Length)], .. bytes[from..]],
            };
        }

        return bytes;
    }
}
