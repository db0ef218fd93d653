namespace DueDateKernel.Files.Reading;

/// <summary>The requests or answers of one file. Each is parsed when it is called, so that a bad one spoils no other.</summary>
/// <param name="Items">The entries, in order. Call each before moving to the next.</param>
/// <param name="IsMany">Whether the file is of a kind that holds several, however many it does hold.</param>
/// <param name="Place">The file.</param>
internal sealed record Batch<TItem>(IEnumerable<Func<TItem>> Items, bool IsMany, Place Place)
{
    public static Batch<TItem> Of(Place place, params IReadOnlyList<TItem> items) =>
        new(items.Select(item => (Func<TItem>)(() => item)), items.Count > 1, place);

    public Batch<TResult> Select<TResult>(Func<TItem, TResult> convert) =>
        new(Items.Select(item => (Func<TResult>)(() => convert(item()))), IsMany, Place);

    /// <summary>Only the entry with this number, counted from 1.</summary>
    public Batch<TItem> Only(int number)
    {
        int count = 0;
        foreach (Func<TItem> item in Items)
        {
            if (++count == number)
            {
                return Of(Place, item());
            }
        }

        throw new InputException(Fault.InvalidOption, $"There is no instance {number}: the file holds {count}.", Place);
    }

    /// <summary>The same entries, provided that there is no more than one.</summary>
    public Batch<TItem> AtMostOne(string why) => Of(
        Place,
        [.. Items.Select((item, index) => index == 0 ? item() : throw new InputException(Fault.InvalidOption, why, Place))]);
}
