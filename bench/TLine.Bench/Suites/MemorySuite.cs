namespace TLine.Bench.Suites;

/// <summary>The peak resident memory of a fresh process that serves one sweep.</summary>
internal static class MemorySuite
{
    public static void Run(Options options)
    {
        var (small, large) = (Peak(options, Reference.Million), Peak(options, 10 * Reference.Million));
        Report.Figure("peak memory, a million rows", small, "MB");
        Report.AtMost("peak memory, 10 million rows", large, 200, unit: "MB");
        Report.AtMost("  against a million", large / small, 1.25);
    }

    private static double Peak(Options options, int rows)
    {
        using var server = new Server(options);
        using var connection = server.Connect();
        connection.Drain(Reference.Sweep(rows));
        return server.PeakMegabytes;
    }
}
