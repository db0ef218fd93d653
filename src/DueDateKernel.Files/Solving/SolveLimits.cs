using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>
/// Refuses at once a request that could be read but would not finish. docs/file-formats.md states the same figures.
/// </summary>
internal static class SolveLimits
{
    private const int DenominatorDigits = 2_000;
    private const long DigitsOverAllJobs = 200_000_000;

    public static void Check<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        CheckDenominators(request);
        request.Ask(problem =>
        {
            QuadraticWork.ThrowIfTooLarge(problem);
            return problem;
        });
    }

    public static void CheckDenominators<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        if (request.Problem is Problem<Rational> exact)
        {
            JobField[] fields = [.. JobFields.All.Where(field => field.Kind.IsNumber()).Select(field => field.Id)];
            IEnumerable<Rational> numbers = exact.Jobs.SelectMany(_ => fields, (job, field) => job.Number(field) ?? 0);
            IEnumerable<Rational> ofShop = (exact.Setups ?? []).Select(entry => entry.Duration).Append(exact.Setup)
                .Concat((exact.Machines ?? []).SelectMany(machine => new[] { machine.Ready, Pace(machine.Speed) }));
            CheckDenominators(exact.Jobs.Count, numbers.Concat(ofShop), request.Place);
        }
    }

    /// <summary>A sum of fractions is as long as their common denominator, which can grow with every job.</summary>
    public static void CheckDenominators(int jobCount, IEnumerable<Rational> numbers, Place place, int digits = DenominatorDigits)
    {
        long limit = Math.Min(digits, DigitsOverAllJobs / Math.Max(1, jobCount));
        BigInteger common = BigInteger.One;
        foreach (Rational number in numbers.Where(number => !Rational.IsInteger(number)))
        {
            if (!(common % number.Denominator).IsZero)
            {
                common *= number.Denominator / BigInteger.GreatestCommonDivisor(common, number.Denominator);
                Limits.Check(
                    (long)BigInteger.Log10(common) + 1, limit, "digits in the common denominator of these fractions", place);
            }
        }
    }

    // The library refuses a speed of 0, with a better message.
    private static Rational Pace(Rational speed) => speed == 0 ? 1 : 1 / speed;
}
