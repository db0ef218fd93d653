using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>A bitonic sorting network for 32-bit words, laid out as a table in which each row is one vector.</summary>
/// <remarks>
/// The sorted order runs down each column in turn. Most comparators are then between whole rows and need no shuffle; only the
/// last merges, between columns, cross lanes. No branch depends on the data.
/// </remarks>
internal static class SortingNetwork<TVector>
    where TVector : struct, IVector<TVector, uint>
{
    public const int LeastRows = 8;

    /// <summary>Sorts a table whose number of rows is a power of two, and at least <see cref="LeastRows"/>.</summary>
    public static void Sort(Span<TVector> rows)
    {
        SortEights(rows);
        for (int height = 2 * LeastRows; height <= rows.Length; height *= 2)
        {
            for (int top = 0; top < rows.Length; top += height)
            {
                MirrorRows(rows.Slice(top, height));
            }

            Clean(rows, height / 2);
        }

        for (uint columns = 2; columns <= TVector.Count; columns *= 2)
        {
            MirrorColumns(rows, columns);
            Clean(rows, rows.Length);
        }
    }

    // The 19 comparators that sort eight rows.
    [MethodImpl(Simd.Kernel)]
    private static void SortEights(Span<TVector> rows)
    {
        for (int top = 0; top < rows.Length; top += LeastRows)
        {
            Eight r = new(ref rows[top], 1);
            Order(ref r.A, ref r.B, ref r.C, ref r.D, ref r.E, ref r.F, ref r.G, ref r.H);
            Order(ref r.A, ref r.C, ref r.B, ref r.D, ref r.E, ref r.G, ref r.F, ref r.H);
            Order(ref r.B, ref r.C);
            Order(ref r.F, ref r.G);
            Order(ref r.A, ref r.E, ref r.B, ref r.F, ref r.C, ref r.G, ref r.D, ref r.H);
            Order(ref r.C, ref r.E);
            Order(ref r.D, ref r.F);
            Order(ref r.B, ref r.C);
            Order(ref r.D, ref r.E);
            Order(ref r.F, ref r.G);
            r.Store(ref rows[top], 1);
        }
    }

    // Compares two sorted halves from the outside in. That leaves each half bitonic, and the lesser words in the first.
    [MethodImpl(Simd.Kernel)]
    private static void MirrorRows(Span<TVector> rows)
    {
        for (int low = 0, high = rows.Length - 1; low < high; low++, high--)
        {
            Order(ref rows[low], ref rows[high]);
        }
    }

    // The same for each group of neighbouring columns, followed by the cleaning steps that stay within a row.
    [MethodImpl(Simd.Kernel)]
    private static void MirrorColumns(Span<TVector> rows, uint columns)
    {
        unchecked
        {
            TVector mirrored = TVector.Indices ^ TVector.Create(columns - 1);
            TVector secondHalf = TVector.LessThan(mirrored, TVector.Indices);
            ref TVector first = ref rows[0];
            for (nint low = 0, high = rows.Length - 1; low < high; low++, high--)
            {
                (TVector top, TVector bottom) = (Unsafe.Add(ref first, low), Unsafe.Add(ref first, high).Permute(mirrored));
                TVector ordered = OrderLanes(top, bottom, secondHalf);
                (top, bottom) = (ordered, (top ^ bottom ^ ordered).Permute(mirrored));
                if (TVector.Count > 8 && columns > 8)
                {
                    OrderLanes(ref top, ref bottom, 4);
                }

                if (columns > 4)
                {
                    OrderLanes(ref top, ref bottom, 2);
                }

                if (columns > 2)
                {
                    OrderLanes(ref top, ref bottom, 1);
                }

                (Unsafe.Add(ref first, low), Unsafe.Add(ref first, high)) = (top, bottom);
            }
        }
    }

    // Sorts bitonic runs of the given height by comparing at half the height, a quarter and so on: three steps for each pass over
    // memory, after any that do not make up a three.
    [MethodImpl(Simd.Kernel)]
    private static void Clean(Span<TVector> rows, int height)
    {
        unchecked
        {
            ref TVector first = ref rows[0];
            for (; BitOperations.Log2((uint)height) % 3 != 0; height /= 2)
            {
                for (nint row = 0, half = height / 2; row < rows.Length; row = ((row | half) + 1) & ~half)
                {
                    Order(ref Unsafe.Add(ref first, row), ref Unsafe.Add(ref first, row + half));
                }
            }

            for (nint stride = height / 8; stride > 0; stride /= 8)
            {
                for (nint row = 0; row < rows.Length; row = ((row | (7 * stride)) + 1) & ~(7 * stride))
                {
                    Eight r = new(ref Unsafe.Add(ref first, row), stride);
                    Order(ref r.A, ref r.E, ref r.B, ref r.F, ref r.C, ref r.G, ref r.D, ref r.H);
                    Order(ref r.A, ref r.C, ref r.B, ref r.D, ref r.E, ref r.G, ref r.F, ref r.H);
                    Order(ref r.A, ref r.B, ref r.C, ref r.D, ref r.E, ref r.F, ref r.G, ref r.H);
                    r.Store(ref Unsafe.Add(ref first, row), stride);
                }
            }
        }
    }

    // Orders the lanes that are a distance apart, in each of two rows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void OrderLanes(ref TVector top, ref TVector bottom, uint distance)
    {
        TVector partners = TVector.Indices ^ TVector.Create(distance);
        TVector isSecond = TVector.LessThan(partners, TVector.Indices);
        top = OrderLanes(top, top.Permute(partners), isSecond);
        bottom = OrderLanes(bottom, bottom.Permute(partners), isSecond);
    }

    // Flipping every bit reverses the order, so one minimum serves both kinds of lane.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector OrderLanes(TVector row, TVector other, TVector takesGreater) =>
        TVector.Min(row ^ takesGreater, other ^ takesGreater) ^ takesGreater;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Order(ref TVector low, ref TVector high)
    {
        (TVector first, TVector second) = (low, high);
        low = TVector.Min(first, second);
        high = TVector.Max(first, second);
    }

    // Four pairs.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Order(
        ref TVector a, ref TVector b, ref TVector c, ref TVector d, ref TVector e, ref TVector f, ref TVector g, ref TVector h)
    {
        Order(ref a, ref b);
        Order(ref c, ref d);
        Order(ref e, ref f);
        Order(ref g, ref h);
    }

    // Eight rows, which the compiler keeps in registers.
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Eight(ref TVector first, nint stride)
    {
        public TVector A = Row(ref first, stride, 0);
        public TVector B = Row(ref first, stride, 1);
        public TVector C = Row(ref first, stride, 2);
        public TVector D = Row(ref first, stride, 3);
        public TVector E = Row(ref first, stride, 4);
        public TVector F = Row(ref first, stride, 5);
        public TVector G = Row(ref first, stride, 6);
        public TVector H = Row(ref first, stride, 7);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref TVector first, nint stride)
        {
            (Row(ref first, stride, 0), Row(ref first, stride, 1), Row(ref first, stride, 2), Row(ref first, stride, 3)) =
                (A, B, C, D);
            (Row(ref first, stride, 4), Row(ref first, stride, 5), Row(ref first, stride, 6), Row(ref first, stride, 7)) =
                (E, F, G, H);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref TVector Row(ref TVector first, nint stride, nint row) =>
            ref Unsafe.Add(ref first, unchecked(row * stride));
    }
}
