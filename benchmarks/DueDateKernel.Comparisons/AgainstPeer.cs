using System.Text.Json;

namespace DueDateKernel.Comparisons;

/// <summary>Cases with known optima, against the times that were recorded for Tanaka's SiPS and SiPSi.</summary>
internal static class AgainstPeer
{
    private static readonly TimeSpan ProofLimit = TimeSpan.FromSeconds(10);

    /// <summary>False if an optimum is missed or not proved, or a mean time is above the peer's.</summary>
    public static bool Run(string path, string[] kinds)
    {
        ILookup<string, RecordedCase> cases = File.ReadLines(path).Select(RecordedCase.Parse).ToLookup(each => each.Kind);
        kinds = Table.Choose(kinds, [.. cases.Select(kind => kind.Key)]);
        Console.WriteLine("The peer's times were recorded on one Zen 4 core. It is not run beside ours.\n");
        Table.Header("cases", "optima found", "proved", "mean time", "worst time", "peer's mean", "peer's worst", "peer / ours");
        bool held = true;
        foreach (string kind in kinds)
        {
            held &= Compare(kind, [.. cases[kind]]);
        }

        return held;
    }

    private static bool Compare(string kind, RecordedCase[] cases)
    {
        // The hardest case makes the JIT compile every stage of the search. The peer's times include no compiling either.
        Attempt.OfKernel(cases.MaxBy(each => each.PeerSeconds)!.Problem);
        Attempt[] ordinary = [.. cases.Select(each => Attempt.OfKernel(each.Problem))];
        Attempt[] proofs =
            [.. cases.Zip(ordinary, (each, attempt) => attempt.IsProved ? attempt : Attempt.OfKernel(each.Problem, ProofLimit))];
        int found = cases.Zip(ordinary).Count(pair => pair.First.Optimum == pair.Second.Cost);
        int Proved(Attempt[] attempts) =>
            cases.Zip(attempts).Count(pair => pair.Second.IsProved && pair.First.Optimum == pair.Second.Cost);
        (double mean, double? peerMean) = (proofs.Average(attempt => attempt.Seconds), cases.Average(each => each.PeerSeconds));
        Table.Row(
            $"`{kind}`",
            $"{found} of {cases.Length}",
            Proved(proofs) > Proved(ordinary) ? $"{Proved(ordinary)}, and {Proved(proofs)} in 10 s" : $"{Proved(ordinary)}",
            Milliseconds(mean),
            Milliseconds(proofs.Max(attempt => attempt.Seconds)),
            Milliseconds(peerMean),
            Milliseconds(cases.Max(each => each.PeerSeconds)),
            $"{peerMean / mean:0.0}");
        return found == cases.Length && Proved(proofs) == cases.Length && !(mean > peerMean);
    }

    private static string Milliseconds(double? seconds) => seconds is null ? "" : $"{1000 * seconds:N0} ms";

    private sealed record RecordedCase(string Kind, double Optimum, double? PeerSeconds, Problem<double> Problem)
    {
        public static RecordedCase Parse(string line)
        {
            JsonElement fields = JsonElement.Parse(line);
            return new(
                fields.GetProperty("kind").ToString(),
                double.Parse(fields.GetProperty("optimum").ToString(), null),
                fields.TryGetProperty("peerSeconds", out JsonElement seconds) ? seconds.GetDouble() : null,
                fields.GetProperty("request").Deserialize<Problem<double>>() ?? throw new FormatException("A request is null."));
        }
    }
}
