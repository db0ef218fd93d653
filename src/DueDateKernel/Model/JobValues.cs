using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>
/// The optional fields of a job. One word says which it has, so a plain job is known at a glance. The rarer ones stand behind
/// one reference, because reading the jobs is much of a large solve, and so its time grows with their size.
/// </summary>
internal struct JobValues<T> : IEquatable<JobValues<T>>
    where T : struct, INumber<T>
{
    private const int UsualCount = (int)JobField.Requested;

    private uint _given;
    private UsualNumbers _usual;
    private Rare? _rare;

    public readonly bool IsEmpty => _given == 0;

    public readonly bool HasRareFields => _given >> UsualCount != 0;

    public T? this[JobField which]
    {
        readonly get => !Has(which) ? null
            : (int)which < UsualCount ? _usual[(int)which]
            : _rare!.Numbers[(int)which - UsualCount];
        set
        {
            if ((int)which < UsualCount)
            {
                _usual[(int)which] = value.GetValueOrDefault();
            }
            else if (value is { } number)
            {
                OwnRare().Numbers[(int)which - UsualCount] = number;
            }

            Mark(which, value is not null);
        }
    }

    /// <summary>A text or a list. The id and the predecessors are not here.</summary>
    public readonly object? Reference(JobField which) => Has(which) ? _rare!.References[which - JobField.Family] : null;

    public void SetReference(JobField which, object? value)
    {
        if (value is not null)
        {
            OwnRare().References[which - JobField.Family] = value;
        }

        Mark(which, value is not null);
    }

    public readonly bool Equals(JobValues<T> other)
    {
        bool areEqual = _given == other._given;
        for (uint left = _given; areEqual && left != 0; left &= left - 1)
        {
            JobField field = (JobField)BitOperations.TrailingZeroCount(left);
            areEqual = field < JobField.Duration
                ? Nullable.Equals(this[field], other[field])
                : Equals(Reference(field), other.Reference(field));
        }

        return areEqual;
    }

    public override readonly bool Equals(object? obj) => obj is JobValues<T> other && Equals(other);

    public override readonly int GetHashCode() => HashCode.Combine(_given, _usual[0], _usual[1], _usual[2], _usual[3]);

    private readonly bool Has(JobField which) => (_given & (1u << (int)which)) != 0;

    private void Mark(JobField which, bool isGiven) =>
        _given = isGiven ? _given | (1u << (int)which) : _given & ~(1u << (int)which);

    // Copies of a job share the object, so a change is made in a new one.
    private Rare OwnRare() => _rare = _rare is null ? new() : new() { Numbers = _rare.Numbers, References = _rare.References };

    [InlineArray(UsualCount)]
    private struct UsualNumbers
    {
        private T _first;
    }

    [InlineArray(JobFields.OptionalNumbers - UsualCount)]
    private struct RareNumbers
    {
        private T _first;
    }

    private sealed class Rare
    {
        public RareNumbers Numbers;
        public InlineArray4<object?> References;
    }
}
