using static DueDateKernel.ProblemFeatures;

namespace DueDateKernel.Vocabulary;

/// <summary>The features that machines, set-ups and agreed windows add to a class, and how the notation shows them.</summary>
internal static class ShopFeatures
{
    /// <summary>Whatever one plain machine without set-ups has not.</summary>
    public const ProblemFeatures Any = Machines | Speeds | ReadyTimes | Eligibility | Setups;

    /// <summary>What a family of classes may take without saying so. The notation of an answer names those in use.</summary>
    public const ProblemFeatures Optional = Any | AgreedWindows;

    public static (ProblemFeatures Feature, string Item)[] Items { get; } =
        [(ReadyTimes, "a_i"), (Eligibility, "M_j"), (Setups, "s_ij"), (AgreedWindows, "due-from")];

    /// <summary>Adds the <see cref="Optional"/> features to a notation. Its first field is replaced.</summary>
    public static string AddTo(string notation, ProblemFeatures features)
    {
        string machines = features.HasFlag(Speeds)
            ? features.HasFlag(Machines) ? "Q" : "Q1"
            : features.HasFlag(Machines) ? "P" : "1";
        string items = string.Concat(
            Items.Where(row => features.HasFlag(row.Feature) && !notation.Contains(row.Item)).Select(row => row.Item + ", "));
        return $"{machines} | {items}{notation[(notation.IndexOf('|') + 2)..]}";
    }
}
