using Islet.Results;

namespace Islet.Components;

/// <summary>One of the three components that share a <see cref="HydrogenStage"/>.</summary>
internal abstract class HydrogenModel(Component component, PlantBuilder plant) : ComponentModel(component, plant)
{
    protected const string Withdrawn = "hydrogen_withdrawn";

    protected HydrogenStage Stage { get; } = HydrogenStage.In(plant);

    protected LedgerEntry Gas(string name, string from, string to, double kwh) => new()
    {
        Name = name,
        Label = Label,
        Component = Id,
        Carrier = Carriers.Hydrogen,
        From = from,
        To = to,
        Kwh = kwh,
        Kg = kwh / Stage.KwhPerKg,
    };
}
