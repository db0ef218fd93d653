namespace DueDateKernel.Files.Reading.Shops;

/// <summary>A length of time as a <see cref="SideTable"/> has it. A part without a unit counts in that of the jobs.</summary>
internal sealed record Length((Rational Amount, TimeUnit? Unit)[] Parts, Place Place)
{
    public bool IsZero => Array.TrueForAll(Parts, part => part.Amount == 0);

    public T In<T>(TimeScale scale)
        where T : struct, INumber<T>
    {
        try
        {
            Rational sum = 0;
            foreach ((Rational amount, TimeUnit? unit) in Parts.Where(part => part.Amount != 0))
            {
                sum += unit is not { } own ? amount
                    : scale.Unit is { } known ? amount * scale.Ratio(own, known)
                    : throw new InputException(
                        Fault.Ambiguous,
                        $"This is in {Spelling.Of(own)}, but the jobs' times have no unit. Give it with --unit.");
            }

            return NumberText.Narrow<T>(sum, sum.ToString());
        }
        catch (InputException error)
        {
            throw error.At(Place);
        }
    }
}
