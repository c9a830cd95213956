namespace TLine.Api.Tests.Domain.Circuits;

/// <summary>Signs and conjugates that a real reference, a real target or a phase of 0 would hide.</summary>
public class ComplexImpedanceTests
{
    [Fact]
    public async Task Against_a_complex_reference_the_mismatch_follows_from_the_reflection()
    {
        var (load, reference) = (new Complex(30, 400), new Complex(50, 20));
        var reflection = ((load - reference) / (load + reference)).Magnitude;
        var reply = await Service.Shared.OkAsync("/v1/circuits/solve", new { load = Draw.Given(load), reference = Draw.Given(reference) });
        Near.Equal((1 + reflection) / (1 - reflection), reply.Number("input.vswr"), 1e-12);
        Near.Equal(-10 * Math.Log10(1 - reflection * reflection), reply.Number("input.mismatchLossDb"), 1e-12);
    }

    [Fact]
    public async Task An_L_network_reaches_a_complex_target()
    {
        var target = new Complex(40, 25);
        var request = new { frequency = 1e7, line = new { type = "nominal", z0 = 50 }, load = "200-j80", method = "lNetwork", target = Draw.Given(target) };
        var designs = (await Service.Shared.OkAsync("/v1/matching", request))["designs"].AsArray();
        Assert.Equal(2, designs.Count);
        foreach (var design in designs)
        {
            var reply = await Service.Shared.OkAsync("/v1/circuits/solve", new { request.frequency, elements = design["elements"], request.load });
            Near.Equal(target, reply.Complex("input.impedance"), 1e-10);
        }
    }

    [Fact]
    public async Task A_sine_keeps_its_phase_along_a_matched_line()
    {
        var source = new { waveform = new { type = "sine", frequency = 1e7, phaseDeg = 60 } };
        var request = new { line = new { type = "nominal", z0 = 50, velocity = 2e8 }, length = 2, load = 50, source, stop = 2e-7, points = 101, fields = new[] { "load.voltage" } };
        var rows = (await Service.Shared.OkAsync("/v1/circuits/transient", request)).Rows;
        Assert.Equal(101, rows.Length);
        Assert.All(rows[8..], row => Assert.InRange(row[1] - Math.Cos(Math.Tau * 1e7 * (row[0] - 1e-8) + Math.PI / 3) / 2, -1e-4, 1e-4));
    }
}
