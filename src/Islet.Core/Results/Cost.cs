namespace Islet.Results;

/// <summary>Present values in the project's currency, and the costs per kWh that follow from them.</summary>
public sealed record Cost
{
    /// <summary>Paid at the start.</summary>
    public double Capital { get; init; }

    /// <summary>Units bought again.</summary>
    public double Replacement { get; init; }

    /// <summary>Operation and maintenance.</summary>
    public double Om { get; init; }

    /// <summary>Fuel and bought hydrogen.</summary>
    public double Fuel { get; init; }

    /// <summary>Credit for the life left at the end, as a positive figure.</summary>
    public double Salvage { get; init; }

    /// <summary>Net present cost: capital + replacement + O&amp;M + fuel − salvage.</summary>
    public double Npc { get; init; }

    /// <summary>The price put on energy not served.</summary>
    public double LostLoad { get; init; }

    /// <summary>NPC + lost load: what a search minimizes.</summary>
    public double Total { get; init; }

    /// <summary>NPC per discounted kWh served; null where nothing is served.</summary>
    public double? Lcoe { get; init; }

    /// <summary>NPC as an equal payment at the end of every year.</summary>
    public double Annualized { get; init; }

    /// <summary>O&amp;M and fuel as an equal payment at the end of every year; 0 in a stored result that lacks it.</summary>
    public double OpexPerYear { get; init; }

    /// <summary>NPC per discounted kWh demanded.</summary>
    public double? PerKwhDemanded { get; init; }

    /// <summary>NPC per discounted kWh from the sources, fuel, the grid and bought hydrogen.</summary>
    public double? PerKwhGenerated { get; init; }

    /// <summary>The real rate at which payments are discounted.</summary>
    public double DiscountRate { get; init; }
}
