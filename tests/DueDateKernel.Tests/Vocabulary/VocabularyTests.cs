using System.Reflection;
using DueDateKernel.Vocabulary;

namespace DueDateKernel.Tests.Vocabulary;

public sealed class VocabularyTests
{
    [Fact]
    public void Every_member_has_its_own_row()
    {
        Assert.All(Enum.GetValues<Setting>(), id => Assert.Equal(id, id.Info().Id));
        Assert.All(Enum.GetValues<JobField>(), id => Assert.Equal(id, id.Info().Id));
        Assert.All(Enum.GetValues<Rule>(), id => Assert.Equal(id, id.Info().Id));
        Assert.All(Enum.GetValues<Objective>(), id => Assert.Equal(id, id.Info().Id));
        Assert.All(Enum.GetValues<Parameter>(), id => Assert.Equal(id, id.Info().Id));
    }

    [Fact]
    public void Every_property_of_a_problem_is_one_setting()
    {
        Problem<double> plain = new() { Jobs = [] };
        PropertyInfo[] properties = typeof(Problem<double>).GetProperties();
        string[] named = [.. Settings.All.Where(setting => !setting.IsOfCalendar).Select(setting => $"{setting.Id}")];
        string[] others = ["Jobs", "Machines", "Setups", "Unit", "Calendar"];
        Assert.Equivalent(named.Concat(others), properties.Select(each => each.Name), strict: true);
        foreach (SettingInfo setting in Settings.All.Where(
            setting => setting.Kind.IsNumber() || setting.Kind == ValueKind.Switch))
        {
            Problem<double> changed = setting.Kind.IsNumber() ? plain.With(setting.Id, 7) : plain.Turn(setting.Id, on: true);
            PropertyInfo property = Assert.Single(properties, each => !Equals(each.GetValue(plain), each.GetValue(changed)));
            Assert.Equal($"{setting.Id}", property.Name);

            Problem<double> initialised = plain with { };
            property.SetValue(initialised, property.GetValue(changed));
            Assert.Equal(changed, initialised);
            Assert.NotEqual(plain, initialised);
            Assert.Equal(changed, changed.ConvertTo<Rational>().ConvertTo<double>() with { Jobs = plain.Jobs });
        }
    }

    [Fact]
    public void Every_property_of_a_job_is_one_field()
    {
        PropertyInfo[] properties = typeof(Job<double>).GetProperties();
        Assert.Equivalent(Enum.GetNames<JobField>(), properties.Select(each => each.Name), strict: true);
        Assert.Equivalent(
            Enum.GetNames<JobField>(), typeof(DatedJob<double>).GetProperties().Select(each => each.Name), strict: true);
        foreach (JobField field in JobFields.Numbers)
        {
            Job<double> job = default(Job<double>).With(field, 7);
            Assert.Equal($"{field}", Assert.Single(properties, each => Equals(each.GetValue(job), 7.0)).Name);
            Assert.Equal(job, JobTable<double>.Of([job])[0]);
        }
    }

    [Fact]
    public void The_fields_of_a_request_fit_the_word_in_which_a_reader_marks_them() =>
        Assert.InRange(DueDateKernel.Formats.RequestNames.Standard.Request.Length, 1, 32);

    [Fact]
    public void A_change_to_a_rare_field_leaves_the_original_job_alone()
    {
        Job<double> red = new(1) { Family = "red", Setup = 2 };
        Job<double> blue = red with { Family = "blue", Setup = null };
        Assert.Equal(("red", 2), (red.Family, red.Setup));
        Assert.Equal(new Job<double>(1) { Family = "blue" }, blue);
        Assert.NotEqual(red, red with { Family = "blue" });
        Assert.Equal(72, System.Runtime.CompilerServices.Unsafe.SizeOf<Job<double>>());
    }

    [Fact]
    public void A_value_at_its_default_is_no_value()
    {
        Problem<double> plain = new() { Jobs = [] };
        Assert.Equal(plain, plain with { KCost = 3, Eta = 1 } with { KCost = 0, Eta = null, CMax = 4 });
        Assert.Equal(0, (plain with { Eta = 0 }).Eta);
        Assert.Equal(new Job<double>(1), new Job<double>(1) { Release = 0, Due = null });
        Assert.NotEqual(new Job<double>(1), new Job<double>(1) { Due = 0 });
    }
}
