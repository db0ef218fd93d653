using System.Runtime.CompilerServices;

namespace DueDateKernel.Quoting;

/// <summary>A family, which need not be one that the table of set-ups knows.</summary>
/// <param name="Name">Its name, or <see langword="null"/> for none.</param>
/// <param name="Index">Its index in the shop, or <see cref="Families.None"/>.</param>
internal readonly record struct Family(string? Name, int Index)
{
    public static Family Of<T>(string? name, Shop<T> shop)
        where T : struct, INumber<T> => new(name, shop.Families.Find(name));

    /// <summary>The set-up from this family to that of an order with the given set-up of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T SetupTo<T>(Family next, T? own, Shop<T> shop)
        where T : struct, INumber<T> => next.Index != Families.None
            ? shop.SetupBetween(Index, next.Index, own ?? shop.DefaultSetup)
            : next.Name is not null && next.Name == Name ? T.Zero : own ?? shop.DefaultSetup;
}
