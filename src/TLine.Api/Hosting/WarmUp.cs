using System.Diagnostics;
using System.Text;
using TLine.Api.Hosting.OpenApi;

namespace TLine.Api.Hosting;

/// <summary>Runs the examples, with their replies thrown away, until the runtime has compiled the hot paths in full.</summary>
internal sealed class WarmUp(IReadOnlyList<Route> routes, Workers workers)
{
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(1.5);

    // Long enough for several blocks, so that the code between them is warm too.
    private static readonly byte[] LongSweep = Encoding.UTF8.GetBytes("""
        {"line": {"type": "rlgc", "r": 0.1, "l": 3e-7, "c": 1e-10, "rSkin": 1e-4, "gDielectric": 1e-13},
         "length": 20, "load": "30+j20", "sweep": {"start": 1e6, "stop": 1e9, "points": 30000}}
        """);

    public async Task RunAsync(CancellationToken cancellation)
    {
        // Its own limits, so that neither callers nor a strict configuration can refuse it.
        var limits = new Limits();
        using var admission = new Admission(limits);
        var quiet = workers with { Limits = limits, Admission = admission, Metrics = null };
        var (sweep, solve) = (routes.First(route => route.Id == "sweepCircuit"), routes.First(route => route.Id == "solveCircuit"));
        foreach (var route in routes.Where(route => route.Request is not null && !cancellation.IsCancellationRequested))
            await RunAsync(route, Examples.For(route)[0].Body, "", quiet);

        var body = Examples.For(solve)[0].Body;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Duration && !cancellation.IsCancellationRequested;)
        {
            await RunAsync(sweep, LongSweep, "", quiet);
            await RunAsync(sweep, LongSweep, "?format=arrow", quiet);
            for (var n = 0; n < 30; n++) await RunAsync(solve, body, "", quiet);

            // The runtime recompiles in the background, and only after a lull in new work.
            await Task.Delay(20, CancellationToken.None);
        }
    }

    private static Task RunAsync(Route route, byte[] body, string query, Workers workers) => route.ServeAsync(
        new DefaultHttpContext { Request = { Method = route.Method, QueryString = new(query), Body = new MemoryStream(body), ContentLength = body.Length } }, workers);
}
