namespace TLine.Domain.Numerics;

/// <summary>The constants of the contract. μ0 is the classical 4π·10⁻⁷, not the measured value.</summary>
public static class Physics
{
    public const double SpeedOfLight = 299_792_458;
    public const double Mu0 = 4e-7 * Math.PI;
    public const double Epsilon0 = 1 / (Mu0 * SpeedOfLight * SpeedOfLight);
    public const double Eta0 = Mu0 * SpeedOfLight;
    public const double DecibelsPerNeper = 8.685889638065036553;
    public const double DegreesPerRadian = 180 / Math.PI;

    /// <summary>The reference impedance, in ohms, where nothing else gives one.</summary>
    public const double StandardImpedance = 50;

    /// <summary>A complex number from its size and angle; exact at every multiple of 90°.</summary>
    public static Complex Polar(double magnitude, double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new(magnitude * cos + 0.0, magnitude * sin + 0.0);
    }
}
