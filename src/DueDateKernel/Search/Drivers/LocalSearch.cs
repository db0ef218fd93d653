namespace DueDateKernel.Search;

/// <summary>A current solution, and random moves from it.</summary>
internal interface IMoves
{
    double Cost { get; }

    /// <summary>Tries a batch of moves by the Metropolis rule, and returns their work.</summary>
    long TryMoves(double temperature);
}

/// <summary>Moves together with the best solution that they have met.</summary>
internal interface INeighbourhood : IMoves
{
    int JobCount { get; }

    /// <summary>About what it costs to swap two neighbours.</summary>
    double CostScale { get; }

    /// <summary>The work of <see cref="EndStage"/>.</summary>
    long StageWork { get; }

    /// <summary>Whether the best solution is known to be optimal.</summary>
    bool IsAtBound { get; }

    /// <summary>Whether a run builds on the results of others, so that many short ones do better than ever longer ones.</summary>
    bool Recombines => false;

    /// <summary>Goes back to the best solution. A run that <paramref name="explores"/> may vary what the moves cannot.</summary>
    void BeginRun(bool explores);

    /// <summary>Keeps the current solution if it is the best. At a progress of 1 it offers the best to the incumbent.</summary>
    void EndStage(double progress);
}

/// <summary>The one local search: simulated annealing with restarts, and plain descent as its case of no temperature.</summary>
internal sealed class LocalSearch(INeighbourhood neighbourhood, Budget budget)
{
    private const int MostStages = 24;
    private const double Cooling = 0.01;

    // The work for each pair of jobs at which a run can afford to melt the solution.
    private const double WorkPerPair = 2000;
    private const double WorkPerPairOfChild = 900;

    // Jobs further apart than this seldom change places.
    private const int MostPartners = 300;

    private RandomBits _random;
    private int _runs;

    /// <summary>
    /// Takes moves that cost nothing more, until the turn ends or <paramref name="patience"/> work has gained nothing.
    /// </summary>
    public static void Descend(IMoves moves, Budget budget, double patience)
    {
        for (double idle = 0, cost = moves.Cost; idle < patience && cost > 0;)
        {
            long work = moves.TryMoves(0);
            (idle, cost) = moves.Cost < cost * (1 - 1e-12) ? (0, moves.Cost) : (idle + work, cost);
            idle = budget.Spend(work) ? idle : patience;
        }
    }

    /// <summary>One short run, whose temperature falls evenly to zero over so much work.</summary>
    public static void Cool(IMoves moves, Budget budget, double temperature, double work)
    {
        for (double left = temperature > 0 ? work : 0; left > 0;)
        {
            long step = moves.TryMoves(temperature * left / work);
            left = budget.Spend(step) ? left - step : 0;
        }
    }

    /// <summary>Anneals until the turn ends. Many short runs suit few jobs, and one long run many.</summary>
    public void Run()
    {
        while (budget.Spend(0) && !neighbourhood.IsAtBound)
        {
            double left = budget.TurnLength * (1 - budget.TurnProgress);
            double pairs = (double)neighbourhood.JobCount * Math.Min(neighbourhood.JobCount, MostPartners);
            double thorough = pairs * (neighbourhood.Recombines ? WorkPerPairOfChild : WorkPerPair);
            double wanted = neighbourhood.Recombines ? thorough : thorough * (1 + (_runs / 8));
            double work = left < 2 * wanted ? left : wanted;
            Anneal(work, Math.Min(1, work / thorough));
        }
    }

    // A short run cannot undo much disorder, so it starts cooler. Runs differ, since no one temperature suits all data.
    private void Anneal(double work, double thoroughness)
    {
        bool explores = _runs++ > 0 && thoroughness == 1;
        double factor =
            !explores ? 3 : neighbourhood.Recombines ? Math.Pow(30, _random.Share()) : 0.1 * Math.Pow(200, _random.Share());
        double first = neighbourhood.CostScale * thoroughness * factor;
        long end = budget.Remaining - (long)work;
        int stages = (int)Math.Clamp(work / (100 * neighbourhood.StageWork), 2, MostStages);
        budget.Spend(neighbourhood.StageWork);
        neighbourhood.BeginRun(explores);
        for (int stage = 1; stage <= stages; stage++)
        {
            double temperature = stage < stages ? first * Math.Pow(Cooling, (stage - 1.0) / stages) : 0;
            long stageEnd = end + ((budget.Remaining - end) * (stages - stage) / (stages - stage + 1));
            bool goesOn = budget.Spend(0);
            while (goesOn && budget.Remaining > stageEnd && neighbourhood.Cost > 0)
            {
                goesOn = budget.Spend(neighbourhood.TryMoves(temperature));
            }

            stage = goesOn ? stage : stages;
            neighbourhood.EndStage((double)stage / stages);
        }
    }
}
