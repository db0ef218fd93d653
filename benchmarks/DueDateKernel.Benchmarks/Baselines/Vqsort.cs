using System.Runtime.InteropServices;

namespace DueDateKernel.Benchmarks;

/// <summary>Highway's vqsort, through the optional library that benchmarks/vqsort builds.</summary>
internal sealed unsafe class Vqsort(int count)
{
    private static readonly nint Export = Load();

    // Pinned, with a spare word so that the pairs can start on a 16-byte boundary.
    private readonly double[] _memory = GC.AllocateArray<double>((2 * count) + 1, pinned: true);

    public static bool IsBuilt => Export != 0;

    private double* Pairs => (double*)((Marshal.UnsafeAddrOfPinnedArrayElement(_memory, 0) + 15) & ~15);

    /// <summary>The bits of a double that is not negative sort as an integer.</summary>
    public void Fill(ReadOnlySpan<double> keys)
    {
        double* pairs = Pairs;
        for (int index = 0; index < count; index++)
        {
            (pairs[2 * index], pairs[(2 * index) + 1]) = (BitConverter.Int64BitsToDouble(index), keys[index]);
        }
    }

    /// <summary>Returns the least key.</summary>
    public double Sort()
    {
        ((delegate* unmanaged<double*, nuint, void>)Export)(Pairs, (nuint)count);
        return Pairs[1];
    }

    private static nint Load()
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "DueDateKernel.sln")))
            {
                return NativeLibrary.TryLoad(Path.Combine(folder.FullName, "artifacts", "libvqsort_pairs.so"), out nint library)
                    ? NativeLibrary.GetExport(library, "sort_pairs")
                    : 0;
            }
        }

        return 0;
    }
}
