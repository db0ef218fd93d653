namespace DueDateKernel.Benchmarks;

/// <summary>Seeded inputs of one size, one after another in one array, so that the state of the heap plays no part.</summary>
internal sealed class FlatInputs<T>
{
    private readonly T[] _values;

    public FlatInputs(int size, Func<Random, T[]> make)
    {
        _values = [.. Inputs.Rotation(size, make).SelectMany(input => input)];
        (Size, Count) = (size, _values.Length / size);
    }

    public int Size { get; }

    public int Count { get; }

    public ReadOnlySpan<T> this[int input] => _values.AsSpan(input * Size, Size);
}
