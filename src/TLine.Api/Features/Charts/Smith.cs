namespace TLine.Api.Features.Charts;

internal static class Smith
{
    public static Route Route { get; } = new("POST", "/v1/charts/smith", "drawSmithChart", null, _ => throw new NotSupportedException())
    {
        Group = Groups.Pictures,
        Summary = "Draw a Smith chart",
        Formats = [Format.Svg],
    };
}
