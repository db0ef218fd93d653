namespace DueDateKernel.Generators.Tests.Writing;

/// <summary>Generated code must compile wherever a type may stand and whatever names are around it.</summary>
public sealed class HostTests
{
    private const string Con = "DueDateKernel.Rule.Con, DueDateKernel.Objective.EarlinessTardiness";
    private const string Open = $"[DueDateKernel.DueDateProblem({Con})]";
    private const string Double = $"[DueDateKernel.DueDateProblem<double>({Con})]";
    private const string Jobs = $"[DueDateKernel.DueDateProblem({Con}, MaxJobs = 4, JobType = typeof(";

    [Theory]
    [InlineData(
        $"{Double} partial class A; {Double} partial struct B; {Open} partial record C; "
        + $"{Open} readonly partial record struct D;")]
    [InlineData($"{Double} ref partial struct A; {Double} abstract partial class B(int x) {{ public int X => x; }}")]
    [InlineData(
        $"namespace A.B {{ partial interface I {{ partial record R<X> {{ partial struct S {{ {Open} private partial class Quote; "
        + $"}} }} }} }}")]
    [InlineData(
        $"namespace A {{ {Double} partial class Quote; }} namespace B {{ {Double} partial class Quote; "
        + $"{Double} partial class QUOTE; }}")]
    [InlineData(
        $"{Open} partial class Quote; {Open} partial class Quote<T>; {Open} partial class Quote<T, TNumber>; "
        + $"{Open} partial class T;")]
    [InlineData(
        $"namespace @namespace.@int {{ partial class @class<@struct> {{ {Open} partial class @event; "
        + $"{Open} partial class @record; }} }}")]
    [InlineData(
        $"{Double} partial class Срок; {Double} partial class Quote {{ public static int Solve() => 0; }} partial class Quote;")]
    [InlineData($"class Base {{ public int Result => 0; public int Solve => 0; }} {Double} partial class Quote : Base;")]
    [InlineData(
        $"{Double} partial class Rule; {Open} partial class Problem; {Double} partial class ConSolver; "
        + $"{Open} partial class Solution<Span>;")]
    [InlineData(
        $"namespace A {{ class System; class Declared; class MethodImplAttribute; enum Objective; class INumber<T>; "
        + $"{Open} partial class Quote; }}")]
    [InlineData(
        $"{Double} partial class Quote {{ public const int Rule = 1; public static string Verifier => \"\"; "
        + $"class Scratch<T>; }}")]
    [InlineData($"global using Other; namespace Other {{ class Rule; class Verdict<T>; }} {Double} partial class Quote;")]
    [InlineData($"using Declare = DueDateKernel.DueDateProblemAttribute<double>; [Declare({Con})] partial class Quote;")]
    public void Any_partial_type_can_declare_a_class(string source)
    {
        Consumer consumer = new(source);
        consumer.Emit();
        Assert.Equal(source.Split(Con).Length - 1, consumer.Generated.Length);
    }

    [Theory]
    [InlineData($"record struct @class([JobDuration] int @int); {Jobs}@class))] partial class Quote;")]
    [InlineData($"record Order([property: JobDuration] long Hours); {Jobs}Order))] public partial class Quote;")]
    [InlineData($"record Order([field: JobDuration] byte Hours); {Jobs}Order))] partial class Quote;")]
    [InlineData(
        $"{Jobs}Order))] public partial class Quote {{ private struct Order {{ [JobDuration] public int Hours => 1; }} }}")]
    [InlineData(
        $"public partial class Shop {{ private record Order([JobDuration] int Hours); "
        + $"{Jobs}Order))] internal partial class Quote; }}")]
    [InlineData($"record Result([JobDuration] int Hours); {Jobs}global::Result))] partial class Quote;")]
    [InlineData($"record T([JobDuration] int Hours); {Jobs}T))] partial class Quote;")]
    [InlineData(
        $"interface IWork {{ [JobDuration] int Hours {{ get; }} }} interface IOrder : IWork; "
        + $"{Jobs}IOrder))] partial class Quote;")]
    [InlineData($"class Work {{ [JobDuration] public int Hours = 1; }} class Order : Work; {Jobs}Order))] partial class Quote;")]
    [InlineData($"class Order([JobDuration] int hours) {{ public int Hours => hours; }} {Jobs}Order))] partial class Quote;")]
    [InlineData(
        $"namespace A {{ record Order<X>(X Tag, [JobDuration] int Hours); }} {Jobs}A.Order<string>))] partial class Quote;")]
    [InlineData(
        $"{Jobs}Quote<>.Order))] partial class Quote<N> where N : struct, INumber<N> "
            + "{ public record Order([JobDuration] N Hours); "
        + $"}}")]
    [InlineData($"{Jobs}Order))] partial record Order([JobDuration] int Hours);")]
    public void Any_job_type_can_be_bound(string source) => Check.Accepts(source);

    [Fact]
    public void A_type_parameter_that_is_a_number_becomes_the_number_type()
    {
        Rational cost = Consumer.Of($$"""
            static partial class Shop<TNumber> where TNumber : struct, INumber<TNumber>
            {
                [DueDateProblem({{Con}}, MaxJobs = 7, DueDateCost = 5)] public static partial class Quote<TTag>;
            }
            public static class Test
            {
                public static Rational Run() =>
                    Shop<Rational>.Quote<string>.Solve([3, 4, 6, 9, 14, 18, 20], 11, 18, new Schedule<Rational>(7)).Objective;
            }
            """).Run<Rational>();

        Assert.Equal(2664, cost);
    }

    [Theory]
    [InlineData("float", "1e-5")]
    [InlineData("decimal", "1e17")]
    [InlineData("double", "1.0 / 3")]
    [InlineData("double", "1e300")]
    [InlineData("Int128", "1e17")]
    [InlineData("BigInteger", "1")]
    [InlineData("Int128", "4000000000")]
    [InlineData("nint", "0")]
    public void Constants_compile_in_every_number_type(string number, string cost) =>
        Check.Accepts($"[DueDateProblem<{number}>(Rule.Slk, Objective.Earliness, EarlinessCost = {cost}, QCost = {cost}, "
            + "MaxJobs = 2)] partial class Quote;");
}
