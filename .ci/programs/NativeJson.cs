// Published as native AOT. Solves the request in a file and prints the answer, after a round trip of both through JSON.
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using DueDateKernel;

Quote.WarmUp();
DueDates.WarmUp<Rational>();
if (Quote.Solve([3, 4, 6, 9, 14, 18, 20], new Schedule<double>(7)).Objective != 2664)
{
    throw new InvalidOperationException("The generated code is wrong.");
}

// The tool leaves the signs of a notation unescaped.
Formats formats = new(new JsonSerializerOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
(var requests, var answers) = (formats.ProblemRational, formats.PlanRational);
Problem<Rational> problem = JsonSerializer.Deserialize(File.ReadAllText(args[0]), requests)!;
problem = JsonSerializer.Deserialize(JsonSerializer.Serialize(problem, requests), requests)!;
Plan<Rational> plan = JsonSerializer.Deserialize(JsonSerializer.Serialize(DueDates.Solve(problem), answers), answers)!;
Console.WriteLine(JsonSerializer.Serialize(plan, answers));

[JsonSerializable(typeof(Problem<Rational>))]
[JsonSerializable(typeof(Plan<Rational>))]
partial class Formats : JsonSerializerContext;

[DueDateProblem<double>("1 | d_j := d | sum(11 E_j + 18 T_j + 5 d)", MaxJobs = 8)]
static partial class Quote;
