using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Reporting;

internal static class Pending
{
    extension<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        public string? Group => null;
    }
}
