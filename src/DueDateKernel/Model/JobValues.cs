using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>The optional numbers of a job, by field. One word says which it has, so a plain job is known at a glance.</summary>
internal struct JobValues<T> : IEquatable<JobValues<T>>
    where T : struct, INumber<T>
{
    private uint _given;
    private Slots _numbers;

    public readonly bool IsEmpty => _given == 0;

    public T? this[JobField which]
    {
        readonly get => (_given & BitOf(which)) != 0 ? _numbers[(int)which] : null;
        set
        {
            _numbers[(int)which] = value.GetValueOrDefault();
            _given = value is null ? _given & ~BitOf(which) : _given | BitOf(which);
        }
    }

    public readonly bool Equals(JobValues<T> other) =>
        _given == other._given && ((ReadOnlySpan<T>)_numbers).SequenceEqual(other._numbers);

    public override readonly bool Equals(object? obj) => obj is JobValues<T> other && Equals(other);

    public override readonly int GetHashCode()
    {
        HashCode hash = default;
        foreach (T number in _numbers)
        {
            hash.Add(number);
        }

        return hash.ToHashCode();
    }

    private static uint BitOf(JobField which) => 1u << (int)which;

    [InlineArray(JobFields.OptionalNumbers)]
    private struct Slots
    {
        private T _first;
    }
}
