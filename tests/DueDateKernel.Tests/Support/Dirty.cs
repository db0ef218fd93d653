namespace DueDateKernel.Tests.Support;

internal static class Dirty
{
    /// <summary>
    /// Fixed memory of exactly the stated size, full of junk: it exposes a size that is too small and a read before a write.
    /// </summary>
    public static Scratch<T> Scratch<T>(WorkspaceSize size)
        where T : struct, INumber<T> =>
        new(Enumerable.Repeat(0x5EED_BAD_5EED_BAD0, (int)size.Words).ToArray(), Enumerable.Repeat(
            T.CreateChecked(77), (int)size.Numbers).ToArray());
}
