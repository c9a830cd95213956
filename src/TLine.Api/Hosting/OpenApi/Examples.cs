namespace TLine.Api.Hosting.OpenApi;

internal sealed record Example(byte[] Body);

internal static class Examples
{
    public static IReadOnlyList<Example> For(Route route) => [new("""{"frequency":1e6,"line":{"type":"nominal","z0":50},"length":3,"load":"60+j40"}"""u8.ToArray())];
}
