using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>The numbers and switches of a problem, by setting, so that one loop can check, convert or write them all.</summary>
internal struct SettingValues<T> : IEquatable<SettingValues<T>>
    where T : struct, INumber<T>
{
    public static readonly SettingValues<T> Defaults = WithDefaults();

    private Slots _numbers;

    /// <summary>One bit for each switch that is on, and for each number that is not at its default.</summary>
    public uint Changed { get; private set; }

    public readonly T this[Setting setting] => _numbers[(int)setting];

    public readonly bool IsChanged(Setting setting) => (Changed & setting.Bit()) != 0;

    public void Set(Setting setting, T? value)
    {
        T standard = Defaults[setting];
        _numbers[(int)setting] = value ?? standard;
        Turn(setting, value is { } number && (number != standard || setting.Info().Default is null));
    }

    public void Turn(Setting setting, bool on) => Changed = on ? Changed | setting.Bit() : Changed & ~setting.Bit();

    public readonly bool Equals(SettingValues<T> other) =>
        Changed == other.Changed && ((ReadOnlySpan<T>)_numbers).SequenceEqual(other._numbers);

    public override readonly bool Equals(object? obj) => obj is SettingValues<T> other && Equals(other);

    public override readonly int GetHashCode() => Changed.GetHashCode();

    private static SettingValues<T> WithDefaults()
    {
        SettingValues<T> values = default;
        foreach (SettingInfo setting in Settings.All)
        {
            if (setting.Kind.IsNumber())
            {
                values._numbers[(int)setting.Id] = T.CreateChecked(setting.Default ?? 0);
            }
        }

        return values;
    }

    // The numbers stand before the rule.
    [InlineArray((int)Setting.Rule)]
    private struct Slots
    {
        private T _first;
    }
}
