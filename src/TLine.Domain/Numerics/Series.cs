using MathNet.Numerics;

namespace TLine.Domain.Numerics;

/// <summary>Taylor coefficients, long enough for full precision where the argument is below ¼.</summary>
internal static class Series
{
    public static readonly double[] ExpM1OverX = Of(13, n => 1 / SpecialFunctions.Factorial(n + 1));

    /// <summary>cosh θ, in powers of θ².</summary>
    public static readonly double[] Cosh = Of(9, n => 1 / SpecialFunctions.Factorial(2 * n));

    /// <summary>sinh θ/θ, in powers of θ².</summary>
    public static readonly double[] Sinhc = Of(9, n => 1 / SpecialFunctions.Factorial(2 * n + 1));

    /// <summary>(cosh θ − sinh θ/θ)/θ², in powers of θ².</summary>
    public static readonly double[] CoshLessSinhc = Of(9, n => (2 * n + 2) / SpecialFunctions.Factorial(2 * n + 3));

    public static double[] Of(int count, Func<int, double> term) => [.. Enumerable.Range(0, count).Select(term)];
}
