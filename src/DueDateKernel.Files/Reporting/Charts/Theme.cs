using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>
/// The look of a chart. Early is hollow, on time solid and tardy hatched, so that none of it rests on colour. The chart
/// paints its own ground, and so reads on any page.
/// </summary>
/// <remarks>Colours are written out, because drawing programs do not know CSS variables.</remarks>
internal sealed record Theme(
    string Ground, string Ink, string Faint, string Rule,
    string Blue, string PaleBlue, string Green, string Orange, string PaleOrange, string Violet)
{
    private const string Font =
        """font-family: system-ui, -apple-system, "Segoe UI", "Liberation Sans", Helvetica, Arial, sans-serif""";

    private const string Layout = $$"""
        text { {{Font}}; font-size: 12px; }
        .middle { text-anchor: middle; }
        .end { text-anchor: end; }
        .label { font-size: 11px; font-weight: 600; letter-spacing: 1.2px; }
        .figure { font-weight: 700; }
        .lead { font-size: 17px; font-weight: 400; }
        .heading { font-size: 14px; font-weight: 700; }
        .name, .machine { font-size: 13px; }
        .name, .machine, .load { stroke-width: 3px; stroke-linejoin: round; paint-order: stroke; }
        .name, .closed, .arc, .window { pointer-events: none; }
        .on-early, .on-ontime, .on-tardy, .plate-early, .plate-ontime, .plate-tardy { pointer-events: none; }
        .lane { fill-opacity: 0.04; }
        .unready { fill-opacity: 0; stroke-dasharray: 3 3; }
        .window { fill-opacity: 0.16; stroke-width: 0.75px; }
        .arc { stroke-width: 1.1px; fill: none; }
        .closed { fill-opacity: 0.72; }
        .pilltext, .new, .machine { font-weight: 700; }
        .tick, .load, .on-early, .on-ontime, .on-tardy { font-size: 11px; }
        .bar, .release, .due { stroke-width: 1.25px; stroke-linejoin: round; }
        .dueline, .overrun, .lead-time { stroke-width: 1.5px; }
        .lead-time { stroke-dasharray: 4 4; }
        .paused { stroke-width: 2.5px; stroke-dasharray: 0.1 5; stroke-linecap: round; }
        .front { stroke-width: 2px; fill: none; }
        .hatch { stroke-width: 1.6px; stroke-opacity: 0.7; }
        .shade { opacity: 0.8; }
        .fine { stroke-width: 0.6px; }
        .due.fine { stroke-width: 0; }
        .row { fill-opacity: 0; }
        .row.banded { fill-opacity: 0.04; }
        .item:hover .row { fill-opacity: 0.12; }
        .item:hover .bar { stroke-width: 2.5px; }
        """;

    private static readonly Theme Light =
        new("#ffffff", "#1c2430", "#5d6978", "#e2e7ed", "#1f66c1", "#dcebfd", "#17795a", "#bf4d0c", "#feeadb", "#7456c9");
    private static readonly Theme Dark =
        new("#151b24", "#e8edf3", "#9ba7b6", "#2b3441", "#6cb0ff", "#1b3453", "#4fd1a1", "#ff9e5e", "#452a18", "#ad96f5");

    public static string ChartStyle => Both(Layout, theme => theme.ChartColours);

    public static string PageStyle => Both(
        $$"""
        body { {{Font}}; font-size: 14px; max-width: 1100px; margin: 24px auto; padding: 0 16px; }
        svg { display: block; width: 100%; height: auto; }
        .styles { width: 0; height: 0; }
        .narrow { display: none; max-width: 540px; margin: auto; }
        section { margin-top: 24px; }
        table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: 6px 10px; text-align: right; border-bottom: 1px solid; }
        th { position: sticky; top: 0; font-size: 12px; }
        th:nth-child(2), td:nth-child(2) { text-align: left; overflow-wrap: anywhere; }
        td:nth-child(n + 3):not(.long) { white-space: nowrap; }
        @media screen and (max-width: 820px) {
        body { margin: 8px auto; padding: 0 8px; }
        .wide { display: none; }
        .narrow { display: block; }
        section { overflow-x: auto; }
        td { white-space: nowrap; }
        td:nth-child(2) { white-space: normal; min-width: 9em; }
        }
        """,
        theme => $$"""
        body, th { background: {{theme.Ground}}; color: {{theme.Ink}}; }
        th, p { color: {{theme.Faint}}; }
        th, td { border-color: {{theme.Rule}}; }
        """);

    public static XElement Hatching => Svg.Element("defs", null, Svg.Element(
        "pattern",
        null,
        new XAttribute("id", "hatching"),
        Svg.At("width", 6),
        Svg.At("height", 6),
        new XAttribute("patternUnits", "userSpaceOnUse"),
        new XAttribute("patternTransform", "rotate(45)"),
        Svg.Rect("hatch-ground", 0, 0, 6, 6),
        Svg.Line("hatch", 3, 0, 3, 6)));

    private string ChartColours => $$"""
        text, .pill, .row, .lane, .busy { fill: {{Ink}}; }
        .label, .small, .tick, .lead, .load, .setup { fill: {{Faint}}; }
        .card { fill: {{Ground}}; stroke: {{Rule}}; }
        .grid { stroke: {{Rule}}; }
        .track, .closed { fill: {{Rule}}; }
        .name, .machine, .load { stroke: {{Ground}}; }
        .window { fill: {{Green}}; stroke: {{Green}}; }
        .arc { stroke: {{Violet}}; }
        .arrowhead { fill: {{Violet}}; }
        .axis, .waiting, .paused, .unready { stroke: {{Faint}}; }
        .early { fill: {{PaleBlue}}; stroke: {{Blue}}; }
        .ontime { fill: {{Green}}; stroke: {{Green}}; }
        .packed .ontime { stroke: {{Ground}}; }
        .tardy { fill: url(#hatching); stroke: {{Orange}}; }
        .shade { stroke: none; }
        .hatch-ground, .plate-tardy { fill: {{PaleOrange}}; }
        .plate-early { fill: {{PaleBlue}}; }
        .hatch, .overrun { stroke: {{Orange}}; }
        .lead-time, .front { stroke: {{Blue}}; }
        .say-early, .solid-early, .point { fill: {{Blue}}; }
        .say-ontime, .solid-ontime, .plate-ontime { fill: {{Green}}; }
        .say-tardy, .solid-tardy { fill: {{Orange}}; }
        .on-ontime, .pilltext { fill: {{Ground}}; }
        .term0 { fill: {{Violet}}; stroke: {{Violet}}; }
        .term1 { fill: {{Faint}}; stroke: {{Faint}}; }
        .due { fill: {{Ink}}; stroke: {{Ground}}; }
        .dueline { stroke: {{Ink}}; }
        .release { fill: {{Ground}}; stroke: {{Violet}}; }
        """;

    private static string Both(string layout, Func<Theme, string> colours) =>
        $"\n{layout}\n{colours(Light)}\n@media (prefers-color-scheme: dark) {{\n{colours(Dark)}\n}}\n";
}
