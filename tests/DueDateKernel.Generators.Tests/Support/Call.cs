using System.Linq.Expressions;
using System.Reflection;

namespace DueDateKernel.Generators.Tests.Support;

/// <summary>
/// Calls a generated <c>Solve</c> and its <c>Verify</c> with the data of a problem, by the names of their parameters.
/// </summary>
internal sealed class Call<T>(Problem<T> problem, MethodInfo solve, MethodInfo verify)
    where T : struct, INumber<T>
{
    public Schedule<T> Schedule { get; } = new(problem.Jobs.Count, preemptive: true);

    /// <summary>One call for spans, and one for the job type if there is one.</summary>
    public static IEnumerable<Call<T>> AllOf(Type declared, Problem<T> problem)
    {
        MethodInfo[] Overloads(string name) =>
        [
            .. declared.GetMethods().Where(method => method.Name == name).OrderBy(method => method.GetParameters()[0].Name)
                .Select(method => method.IsGenericMethod ? method.MakeGenericMethod(typeof(T)) : method),
        ];

        Call<T>[] calls =
            [.. Overloads("Solve").Zip(Overloads("Verify"), (solve, verify) => new Call<T>(problem, solve, verify))];
        Assert.NotEmpty(calls);
        return calls;
    }

    public object Solve() => Invoke(solve, null);

    public Verdict<T> Verify(object result) => (Verdict<T>)Invoke(verify, result);

    // Reflection cannot pass spans, but an expression can convert an array to one.
    private object Invoke(MethodInfo method, object result)
    {
        IEnumerable<Expression> arguments = method.GetParameters().Select(parameter => ValueOf(parameter, result) is { } value
            ? Expression.Convert(Expression.Constant(value), parameter.ParameterType)
            : (Expression)Expression.Default(parameter.ParameterType));
        return Expression.Lambda<Func<object>>(Expression.Convert(Expression.Call(method, arguments), typeof(object)))
            .Compile()();
    }

    private object ValueOf(ParameterInfo parameter, object result) => parameter.Name switch
    {
        "durations" => Column(job => job.Duration),
        "releases" => Column(job => job.Release),
        "dueDates" => Column(job => job.Due.GetValueOrDefault()),
        "hasDueDate" => problem.Jobs.Select(job => job.Due.HasValue).ToArray(),
        "earlinessCosts" => Column(job => job.EarlinessCost.Value),
        "tardinessCosts" => Column(job => job.TardinessCost.Value),
        "tardyJobCosts" => Column(job => job.TardyJobCost.Value),
        "dueFroms" => Column(job => job.DueFrom ?? job.Due.GetValueOrDefault()),
        "shop" => new Shop<T>(problem),
        "jobs" => Orders(parameter.ParameterType.GenericTypeArguments[0]),
        "precedence" => new PrecedenceGraph(
            problem.Jobs.Count,
            [.. problem.Jobs.SelectMany((job, index) => job.After.Select(id => new Arc(id[0] - 'A', index)))]),
        "schedule" => Schedule,
        "workspace" => new Workspace<T>(),
        "result" => result,
        "options" or "tolerance" => null,
        string setting => typeof(Problem<T>)
            .GetProperty(setting, BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase)
            .GetValue(problem),
    };

    private T[] Column(Func<Job<T>, T> field) => [.. problem.Jobs.Select(field)];

    private Array Orders(Type order)
    {
        ConstructorInfo constructor = order.GetConstructors().Single();
        Array orders = Array.CreateInstance(order, problem.Jobs.Count);
        for (int job = 0; job < orders.Length; job++)
        {
            object[] fields = [.. constructor.GetParameters().Select(
                field => typeof(Job<T>).GetProperty(field.Name).GetValue(problem.Jobs[job])
                    ?? (field.Name == "DueFrom" ? problem.Jobs[job].Due : null))];
            orders.SetValue(constructor.Invoke(fields), job);
        }

        return orders;
    }
}
