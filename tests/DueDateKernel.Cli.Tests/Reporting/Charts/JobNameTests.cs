using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;

namespace DueDateKernel.Cli.Tests.Reporting.Charts;

public sealed class JobNameTests
{
    [Theory]
    [InlineData("Gearbox housing for order 10471|Gearbox housing for order 10472",
        "Gearbox housin…10471|Gearbox housin…10472")]
    [InlineData("Gearbox housing, left side, painted|Gearbox housing, right side, painted",
        "Gearbox housin…left…|Gearbox housi…right…")]
    [InlineData("Gearbox housing for order 10471|Shaft", "Gearbox housing for…|Shaft")]
    public void What_differs_is_kept(string names, string shortened) =>
        Assert.Equal(shortened.Split('|'), JobName.AllOf(names.Split('|')).Select(name => name.Within(20)));

    [Fact]
    public void Names_that_differ_in_several_places_stay_apart_and_within_their_room()
    {
        string[] texts =
        [
            .. from customer in new[] { "Müller", "Möller", "歯車工業" }
               from side in new[] { "left", "right" }
               from batch in new[] { "", " batch 1", " batch 12" }
               select $"Special order for {customer}, hardened housing, {side} side, with all fittings{batch}",
        ];
        JobName[] names = JobName.AllOf(texts);
        for (int cells = 1; cells < 100; cells++)
        {
            string[] labels = [.. names.Select(name => name.Within(cells))];
            Assert.All(labels, label => Assert.InRange(SafeText.Width(label), 1, cells));
            Assert.True(cells < 16 || labels.Distinct().Count() == texts.Length, string.Join('\n', labels));
        }
    }
}
