namespace DueDateKernel.Quoting;

/// <summary>Tells which waiting orders keep their places, because they start soon.</summary>
internal sealed class FrozenZone<T>(ShopPlan<T> plan)
    where T : struct, INumber<T>
{
    private readonly HashSet<OrderKey> _noted = [];
    private bool _isNoted;

    /// <summary>How many of a machine's first orders are frozen.</summary>
    public int CountOn(MachinePlan<T> machine)
    {
        plan.Update();
        if (!_isNoted)
        {
            return T.IsZero(plan.Settings.Frozen) ? 0 : machine.CountStartingBefore(plan.Now.Time + plan.Settings.Frozen);
        }

        int count = 0;
        for (OrderNode<T>? node = machine.Waiting.First; node is not null && _noted.Contains(node.Key); node = node.Next)
        {
            count++;
        }

        return count;
    }

    /// <summary>
    /// Until <see cref="Forget"/>, only the orders that are frozen now count, and not those that a trial moves up.
    /// </summary>
    public void Note()
    {
        if (T.IsZero(plan.Settings.Frozen))
        {
            return;
        }

        Forget();
        foreach (MachinePlan<T> machine in plan.Machines)
        {
            for (OrderNode<T>? node = machine.Before(CountOn(machine)).Last; node is not null; node = node.Previous)
            {
                _noted.Add(node.Key);
            }
        }

        _isNoted = true;
    }

    public void Forget()
    {
        _noted.Clear();
        _isNoted = false;
    }
}
