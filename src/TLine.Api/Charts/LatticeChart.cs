using TLine.Domain.TimeDomain;

namespace TLine.Api.Charts;

internal static class LatticeChart
{
    public static byte[] Draw(Lattice lattice, IReadOnlyList<LatticeWave> waves, (double Voltage, double Current) final, double stop) => throw new NotSupportedException();
}
