namespace DueDateKernel;

/// <summary>
/// Reusable scratch memory. It grows on demand and never shrinks, so a warm one makes a solve allocate nothing.
/// </summary>
/// <remarks>
/// It carries nothing from one solve to the next. One solve at a time may use it, and a second one throws an
/// <see cref="InvalidOperationException"/>: give each thread its own, or rent from a <see cref="WorkspacePool{T}"/>.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Workspace<T>
    where T : struct, INumber<T>
{
    private int _claims;

    /// <summary>Creates an empty workspace, which the first solve sizes.</summary>
    public Workspace()
    {
    }

    /// <summary>Creates a workspace that is warm from the start.</summary>
    public Workspace(WorkspaceSize size) => Reserve(size);

    /// <summary>What the workspace holds now.</summary>
    public WorkspaceSize Size => new(Words.Length, Numbers.Length);

    internal long[] Words { get; private set; } = [];

    internal T[] Numbers { get; private set; } = [];

    /// <summary>One while a solve holds a <see cref="WorkspaceClaim"/>, and otherwise zero.</summary>
    internal ref int Claims => ref _claims;

    /// <summary>Grows the workspace to at least <paramref name="size"/>.</summary>
    public void Reserve(WorkspaceSize size)
    {
        if (size.Words > Words.Length)
        {
            Words = GC.AllocateUninitializedArray<long>(Grown(Words.Length, size.Words));
        }

        if (size.Numbers > Numbers.Length)
        {
            Numbers = GC.AllocateUninitializedArray<T>(Grown(Numbers.Length, size.Numbers));
        }
    }

    // Growing by at least a quarter keeps a run of slowly rising sizes from allocating every time.
    internal static int Grown(int length, long size)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, Array.MaxLength);
        return (int)Math.Clamp(length + (length / 4L), size, Array.MaxLength);
    }
}
