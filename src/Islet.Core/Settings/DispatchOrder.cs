namespace Islet.Projects;

/// <summary>Who serves the load first while a generator runs under load following.</summary>
public enum DispatchOrder
{
    /// <summary>It gives only what storage cannot.</summary>
    [Allows(Proofs.Linear)]
    BatteryFirst,

    /// <summary>It serves the load before storage does.</summary>
    [Allows(Proofs.Linear)]
    GeneratorFirst,

    /// <summary>It goes first if its fuel for one more kWh costs less than the battery's wear.</summary>
    [Allows(Proofs.Linear)]
    Cheapest,
}
