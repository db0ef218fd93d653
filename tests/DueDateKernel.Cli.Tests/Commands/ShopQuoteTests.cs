namespace DueDateKernel.Cli.Tests.Commands;

public class ShopQuoteTests
{
    [Fact]
    public void The_lines_of_an_order_share_a_date_and_each_names_its_machine()
    {
        const string Request = """
            {"machines": ["Saw", "Paint"], "setup": 1, "jobs": [{"id": "old", "duration": 2, "due": 3, "machines": ["Saw"]},
            {"id": "cut", "duration": 3, "order": "W", "machines": ["Saw"]},
            {"id": "coat", "duration": 2, "order": "W", "machines": ["Paint"], "after": ["cut"]}]}
            """;
        using Folder folder = new();
        Assert.Equal(
            [
                "New order  Promise  Machine  Reason",
                "cut              9  Saw      limited by old",
                "coat             9  Paint    limited by old",
            ],
            folder.Ddk("quote -", Request).Succeeded().Lines[..3]);
    }
}
