using DueDateKernel.Search;

namespace DueDateKernel.Tests.Search;

/// <summary>The audit recomputes the cost and checks the times after every move that is kept.</summary>
public sealed class MoveTests
{
    public static TheoryData<string> Kinds => [.. Enum.GetNames<SegmentMoves.MoveKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_kind_of_move_keeps_a_schedule_and_its_cost(string kind)
    {
        int changed = 0;
        Assert.All(Enumerable.Range(3 * AnyShop.Cycle / 4, AnyShop.Cycle / 2), seed =>
        {
            // The last quarter of a cycle has machines and set-ups, and the first has neither.
            bool needsShop = kind is "MoveBatch" or "Join" or "Transfer";
            Problem<double> problem =
                AnyShop.Draw(needsShop ? (seed % (AnyShop.Cycle / 4)) + (3 * AnyShop.Cycle / 4) : seed, 24, 10, true, 3)
                .ConvertTo<double>();
            if (Searches.Begin(problem, Searches.Audited<double>()) is { } search
                && (search.Problem.Machines.HasSetups || !needsShop))
            {
                SequenceNeighbourhood neighbourhood = search.InDoubles.Neighbourhood;
                neighbourhood.Begin(search.Best.Sequence);
                neighbourhood.BeginRun(explores: false);
                foreach (int distance in (int[])[2, 6, 24, 2, 6, 24])
                {
                    neighbourhood.Moves.TryBatch(Enum.Parse<SegmentMoves.MoveKind>(kind), distance, 10 * neighbourhood.CostScale);
                }

                int[] reached = [.. neighbourhood.Evaluator.Sequence()];
                Assert.Equal(search.Best.Sequence.ToArray().Order(), reached.Order());
                changed += reached.AsSpan().SequenceEqual(search.Best.Sequence) ? 0 : 1;
            }
        });
        Assert.InRange(changed, AnyShop.Cycle / 4, AnyShop.Cycle);
    }

    // Without idle time the quick tests are exact, so they may turn no good move away.
    [Fact]
    public void An_exchange_is_kept_exactly_if_it_costs_no_more_than_is_allowed()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            Random random = new(seed);
            Problem<double> problem = new()
            {
                Rule = Rule.Given,
                EarlinessCost = 0,
                Setup = 3,
                SetupCost = seed % 3,
                Machines = [new("1"), new("2") { Speed = 1 + (seed % 2) }],
                Jobs = [.. Enumerable.Range(0, 9).Select(_ => new Job<double>(2 * random.Next(1, 6))
                {
                    Due = random.Next(30), TardinessCost = random.Next(5), Family = $"{random.Next(3)}",
                })],
            };
            GeneralSearch<double> search = Searches.Begin(problem, Searches.Audited<double>());
            (SearchProblem<double> lowered, int[] start) = (search.Problem, [.. search.Best.Sequence]);
            MoveEvaluator evaluator = new(lowered, search.Best.Budget);
            lowered.Jobs.Select(job => job.At(default)).ToArray().CopyTo(evaluator.Costs, 0);
            evaluator.Load(start);
            Segment[] segments =
            [
                .. from machine in (int[])[0, 1]
                   from first in Enumerable.Range(0, evaluator[machine].Count + 1)
                   from end in Enumerable.Range(first, evaluator[machine].Count + 1 - first)
                   select new Segment(machine, first, end),
            ];
            foreach ((Segment one, Segment other) in segments.SelectMany(_ => segments, ValueTuple.Create))
            {
                if (one.Machine < other.Machine || (one.Machine == other.Machine && one.End <= other.Start))
                {
                    Assert.True(evaluator.TryExchange(one, other, double.PositiveInfinity));
                    double change = search.Pricer.Price(evaluator.Sequence()).Value.Cost - search.Best.Cost;
                    evaluator.Load(start);
                    Assert.False(evaluator.TryExchange(one, other, change - 0.5));
                    Assert.True(evaluator.TryExchange(one, other, change));
                    evaluator.Load(start);
                }
            }
        }
    }

    // The jobs lie on a hidden tour without set-ups, and only that tour has every job on time.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Large_steps_find_a_hidden_tour(int machines)
    {
        Random random = new(machines);
        int[] tour = [.. Enumerable.Range(0, 24).OrderBy(_ => random.Next())];
        Problem<double> problem = new()
        {
            Rule = Rule.Given,
            EarlinessCost = 0,
            Machines = Machine<double>.Identical(machines),
            Jobs = [.. tour.Select((_, job) => new Job<double>(5) { Family = $"{job}", Due = 120 / machines })],
            Setups =
            [
                .. from before in tour.Index()
                   from after in tour.Index()
                   where before != after
                   select new Changeover<double>($"{before.Item}", $"{after.Item}", after.Index == before.Index + 1 ? 0 : 3),
            ],
        };
        GeneralSearch<double> search = Searches.Begin(problem, Searches.Audited<double>());
        SequenceNeighbourhood neighbourhood = search.InDoubles.Neighbourhood;
        neighbourhood.Begin(search.Best.Sequence);
        neighbourhood.BeginRun(explores: false);
        (SetupNeighbours neighbours, double least) = (new(search.Scaled.Problem, neighbourhood.Evaluator), neighbourhood.Cost);
        LargeSteps steps = new(
            search.Scaled.Problem, neighbourhood.Evaluator, neighbours, () => least = Math.Min(least, neighbourhood.Cost));
        Assert.True(least > 0);
        for (int step = 0; step < 4000 && least > 0; step++)
        {
            if (step % 50 == 0)
            {
                steps.BeginRun();
                neighbours.Find();
            }

            steps.TryMoves(temperature: 2);
        }

        Assert.Equal(0, least);
    }

    [Fact]
    public void Sliding_blocks_keeps_the_arcs_and_finds_the_optimum()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            HardCase<long> c = new(HardClass.ConPrecedence, 10, seed);
            long optimum = c.Solve().Objective;
            Budget budget = Budget.Start(Searches.Audited<long>(optimum, effort: 0.002), 0, 0);
            CommonDueDate<long> problem =
                new(c.Data.Durations, c.Alphas.As<long>(), c.Betas.As<long>(), (long)(10 * c.Gamma), budget, null);
            PrecedenceGraph graph = new(10, c.Data.Arcs);
            problem.Offer(graph.TopologicalOrder);
            new ConPrecedenceSearch<long>(problem, graph).Improve(budget.Remaining);
            int[] places = Sequences.Ranks(problem.Best.Sequence);
            Assert.All(c.Data.Arcs, arc => Assert.True(places[arc.Before] < places[arc.After]));
            Assert.Equal(optimum, problem.Best.Cost);
        }
    }
}
