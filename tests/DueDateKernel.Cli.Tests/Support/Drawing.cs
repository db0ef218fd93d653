using System.Xml;
using System.Xml.Linq;

namespace DueDateKernel.Cli.Tests.Support;

/// <summary>Reads back what a chart shows.</summary>
internal static class Drawing
{
    public static XElement Draw(this Folder folder, string command, string input = "", string file = "a.svg")
    {
        folder.Ddk($"{command} --gantt {file}", input).Succeeded();
        return XElement.Parse(folder.Read(file).Replace("<!DOCTYPE html>", ""));
    }

    public static XElement[] Shapes(this XElement within, string style) =>
        [.. within.Descendants().Where(shape => shape.Attribute("class")?.Value.Split(' ').Contains(style) == true)];

    public static XElement[] Bars(this XElement chart) => [.. chart.Shapes("row").SelectMany(row => row.Parent.Shapes("bar"))];

    public static string[] Texts(this XElement chart, string style) => [.. chart.Shapes(style).Select(text => text.Value)];

    public static (double From, double To) Span(this XElement rect) =>
        ((double)rect.Attribute("x"), (double)rect.Attribute("x") + (double)rect.Attribute("width"));

    public static (double X, double Y)[] Points(this XElement path) =>
    [
        .. path.Attribute("d").Value.Trim('M', 'Z').Split('L').Select(step => step.Split(' '))
            .Select(pair => (XmlConvert.ToDouble(pair[0]), XmlConvert.ToDouble(pair[1]))),
    ];
}
