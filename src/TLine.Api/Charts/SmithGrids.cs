using System.Xml.Linq;

namespace TLine.Api.Charts;

internal enum SmithGrid
{
    Impedance,
    Admittance,
    Both,
    Carter,
}

/// <summary>The lines of a chart and their labels. Γ stays where it is under every grid, so a short is always on the left.</summary>
internal sealed class SmithGrids(SmithFace face, SmithLabels labels)
{
    private const string AdmittanceInk = "#9c4a3c";

    // As good as infinite on a page.
    private const double Far = 1e9;

    private static readonly double[] Main = [1, 0.5, 2, 0.2, 5, 10];
    private static readonly double[] Lesser = [0.1, 0.3, 0.4, 0.6, 0.8, 1.5, 3, 4, 20];

    // As on paper, finer lines stop where they would crowd: each step fills the square of r and |x| up to its limit.
    private static readonly (double Step, double Limit)[] Meshes = [(0.05, 0.5), (0.1, 2), (0.5, 5), (1, 10), (10, 50)];

    public static string Meaning(SmithGrid grid) => grid switch
    {
        SmithGrid.Impedance => "Grid: resistance and reactance",
        SmithGrid.Admittance => "Grid: conductance and susceptance",
        SmithGrid.Both => "Grids: resistance and reactance (solid), conductance and susceptance (dashed)",
        _ => "Grid: size of the impedance (solid) and its angle (dashed)",
    };

    public XElement Draw(SmithGrid grid)
    {
        var isFine = !face.IsSmall && grid != SmithGrid.Both;
        XElement[] parts = grid switch
        {
            SmithGrid.Impedance => [Rectangular(1, isFine, null)],
            SmithGrid.Admittance => [Rectangular(-1, isFine, null)],
            SmithGrid.Both => [Rectangular(1, isFine, null), Rectangular(-1, isFine, "3 4")],
            _ => [Carter(isFine)],
        };

        // No line may strike through a label of the other grid.
        var texts = parts.SelectMany(part => part.Elements(Svg.Namespace + "g")).ToList();
        texts.Remove();
        return Svg.Group("grid", parts, Svg.Path(Svg.Through(face.Place(-1), face.Place(1)), new(Ink.Rule)), texts);
    }

    private static string Number(double value) => Si.Format(value, Unit.None);

    /// <param name="side">1 for impedance; −1 for admittance, which is the same grid turned by half a turn.</param>
    private XElement Rectangular(int side, bool isFine, string? dashes)
    {
        var (ink, main, faint) = side > 0 ? (Ink.Muted, Ink.Rule, Ink.Faint) : (AdmittanceInk, "#c9958b", "#f0dcd8");
        var mesh = Meshes.SelectMany(mesh => Enumerable.Range(1, (int)Math.Round(mesh.Limit / mesh.Step)).Select(n => Lines(n * mesh.Step, mesh.Limit)));
        return Svg.Group(
            side > 0 ? "impedance" : "admittance",
            isFine ? Svg.Path(string.Concat(mesh), new(faint, 0.7)) : null,
            Svg.Path(string.Concat(Main.Select(value => Lines(value, Far))), new(main, 0.9, dashes)),
            (isFine ? [.. Main, .. Lesser] : Main).SelectMany(Labels).ToList());

        Complex At(double real, double imaginary) => Place(new(real, imaginary), side);

        string Lines(double value, double limit) => string.Concat(((int[])[1, -1]).Select(sign =>
            Svg.Arc(At(value, 0), At(value, sign * Math.Min(limit / 2, value + 1)), At(value, sign * limit))
            + Svg.Arc(At(0, sign * value), At(Math.Min(limit / 2, value + 1), sign * value), At(limit, sign * value))));

        XElement?[] Labels(double value) =>
        [
            labels.At(AboutAxis(At(value, 0), side), Number(value), ink),
            labels.At(FromRim(real => At(real, value), value), $"+j{Number(value)}", ink),
            labels.At(FromRim(real => At(real, -value), value), $"−j{Number(value)}", ink),
        ];
    }

    private XElement Carter(bool isFine)
    {
        double[] sizes = isFine ? [1, 0.5, 2, 0.2, 5, 0.1, 10, 0.3, 3, 0.7, 1.5] : [1, 0.5, 2, 0.2, 5];
        double[] angles = [15, -15, 30, -30, 45, -45, 60, -60, 75, -75];
        var fineSizes = Enumerable.Range(1, 9).SelectMany(n => (double[])[n / 10.0, n + 1, 1 + n / 10.0]);
        return Svg.Group(
            "carter",
            isFine ? Svg.Path(string.Concat([.. fineSizes.Select(OfSize), .. Enumerable.Range(-17, 35).Select(n => OfAngle(5 * n))]), new(Ink.Faint, 0.7)) : null,
            Svg.Path(string.Concat(sizes.Select(OfSize)), new(Ink.Rule, 0.9)),
            Svg.Path(string.Concat(angles.Select(OfAngle)), new("#c9958b", 1, "4 4")),
            sizes.Select(size => labels.At(AboutAxis(At(size, 0), 1), Number(size), Ink.Muted)).ToList(),
            angles.Select(angle => labels.At([At(1, angle), At(0.8, angle), At(1.25, angle)], $"{(angle > 0 ? '+' : '−')}{Number(Math.Abs(angle))}°", AdmittanceInk)).ToList());

        Complex At(double size, double degrees) => Place(Complex.FromPolarCoordinates(size, double.DegreesToRadians(degrees)), 1);

        string OfSize(double size) => Svg.Arc(At(size, -90), At(size, 0), At(size, 90));

        string OfAngle(double degrees) => Svg.Arc(At(0, degrees), At(1, degrees), At(Far, degrees));
    }

    private Complex Place(Complex normalised, int side) => face.Place(side * (normalised - 1) / (normalised + 1));

    private static Complex[] AboutAxis(Complex crossing, int side) => [.. ((double[])[-8, 8, -17, 17]).Select(rise => crossing + new Complex(0, side * rise))];

    // Places along a line of constant reactance, from the rim inward, some 4 pixels apart.
    private IEnumerable<Complex> FromRim(Func<double, Complex> at, double reactance) => Enumerable.Range(2, 12).Select(n => at(n * 2 * (1 + reactance * reactance) / face.Radius));
}
