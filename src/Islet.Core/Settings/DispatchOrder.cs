namespace Islet.Projects;

/// <summary>Who serves the load first while a generator runs under load following.</summary>
public enum DispatchOrder
{
    /// <summary>It gives only what storage cannot.</summary>
    [Allows(Proofs.LinearAndBoxes)]
    BatteryFirst,

    /// <summary>It serves the load before storage does.</summary>
    [Allows(Proofs.LinearAndBoxes)]
    GeneratorFirst,

    /// <summary>It goes first if its fuel for one more kWh costs less than the battery's wear.</summary>
    [Allows(Proofs.LinearAndBoxes)]
    Cheapest,
}
