using TLine.Domain.Lines;
using TLine.Domain.Networks;

namespace TLine.Domain.Circuits.Loads;

/// <summary>Any one-port.</summary>
public abstract class Load : Component
{
    public abstract PortState At(in Point point);

    /// <summary>Warns if the load delivers power at either end of the band.</summary>
    protected void InspectPassivity(Inspection inspection)
    {
        if ((At(inspection.Ends).Power.Re < 0.0).Any) inspection.Warn(Warning.NonPassive, "its resistance is negative, so it delivers power");
    }
}
