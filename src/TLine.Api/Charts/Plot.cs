using TLine.Domain.Sweeps;

namespace TLine.Api.Charts;

internal static class Plot
{
    public static byte[] Draw(Table table, Block block, IReadOnlyList<Warning> warnings) => throw new NotSupportedException();
}
