namespace DueDateKernel.Files.Reading;

/// <summary>The letters by which an answer names the parameters of a rule.</summary>
internal static class RuleParameters
{
    public static string[] Of(Rule rule) => rule switch
    {
        Rule.Con => ["d"],
        Rule.Slk => ["q"],
        Rule.Twk => ["k"],
        Rule.TwkPower => ["k", "c"],
        Rule.Ppw => ["k", "q"],
        _ => [],
    };

    public static T Named<T>(this Parameters<T> parameters, string letter)
        where T : struct, INumber<T> => letter switch
        {
            "d" => parameters.D,
            "k" => parameters.K,
            "q" => parameters.Q,
            _ => parameters.C,
        };
}
